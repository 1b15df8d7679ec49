package rowcall.framework.result;

import java.time.Instant;
import java.util.function.Consumer;

/** A recorder for a caller that keeps its own record, such as a build. Each attempt is the part's first. */
public record Unstored(Consumer<RowResult> onRow) implements Recorder, Recorder.Entry {
    public Unstored() {
        this(row -> {});
    }

    @Override
    public String run() {
        return "";
    }

    @Override
    public Recorder.Entry begin(String serial, Point point, Instant started) {
        return this;
    }

    @Override
    public int number() {
        return 1;
    }

    @Override
    public int completedBefore() {
        return 0;
    }

    @Override
    public void add(RowResult row) {
        onRow.accept(row);
    }

    @Override
    public void end(Attempt.Ending ending) {}
}
