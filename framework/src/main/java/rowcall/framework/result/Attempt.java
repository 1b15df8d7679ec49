package rowcall.framework.result;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowcall.limits.Verdict;

/**
 * One pass through the plan by one part at one point. A retest adds an attempt and erases none.
 *
 * @param number counts from 1 for each serial and point
 * @param run the id of its {@link Run}
 * @param rows one for each row of the plan, in the plan's order; those never reached are NOT_RUN
 * @param ending null if the process died before the attempt ended
 */
public record Attempt(
        String serial,
        Point point,
        int number,
        String run,
        Instant started,
        List<RowResult> rows,
        @Nullable Ending ending) {
    /** Ends the remark of an attempt that found a short. Stored attempts are known by it, so it must never change. */
    public static final String SHORTED = ": shorted, and switched off";

    /**
     * How an attempt ended.
     *
     * @param complete whether it ran to a decision, with no bench error or interruption. Stopping at a failure is one.
     * @param remark why it ended early, or what could not be confirmed off; else empty
     */
    public record Ending(
            Instant finished,
            boolean complete,
            Bin bin,
            String remark,
            double benchSeconds,
            int roundTrips,
            int acquisitions) {}

    public boolean complete() {
        return ending != null && ending.complete();
    }

    /** The worst of the rows. An attempt that did not run to a decision may fail the part, but never passes it. */
    public Verdict verdict() {
        Verdict worst = rows.stream().map(RowResult::verdict).reduce(Verdict.SKIPPED, Verdict::worst);
        return complete() ? worst : worst.worst(Verdict.NOT_RUN);
    }

    public Bin bin() {
        return ending == null ? Bin.RETEST : ending.bin();
    }
}
