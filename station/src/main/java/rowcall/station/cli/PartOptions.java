package rowcall.station.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rowcall.limits.BadInput;
import rowcall.station.lot.Labels;

/** Which parts to test. */
final class PartOptions {
    private static final int MOST_PARTS = 100_000;
    private static final int MOST_REPEATS = 1000;

    @Option(
            names = "--parts",
            paramLabel = "N",
            description = "Test N more parts. A station asks for each serial; the simulator numbers them.")
    private @Nullable Integer count;

    @Option(
            names = "--serial",
            paramLabel = "S",
            description = "Test this part; again, if the lot has it. May be repeated.")
    private List<String> serials = new ArrayList<>();

    @Option(names = "--repeat", paramLabel = "N", description = "Test each part N times, for 'rowcall gauge'.")
    private int repeat = 1;

    @Option(names = "--resume", description = "Go on with an interrupted lot, until it has --parts in all.")
    private boolean resume;

    void check(boolean lotNamed) {
        if (count != null && !serials.isEmpty()) {
            throw new BadInput("--parts and --serial both say which parts to test. Give one of them.");
        }
        if (count != null && (count < 1 || count > MOST_PARTS)) {
            throw new BadInput("--parts " + count + ": give a number from 1 to " + MOST_PARTS + ".");
        }
        if (repeat < 1 || repeat > MOST_REPEATS) {
            throw new BadInput("--repeat " + repeat + ": give a number from 1 to " + MOST_REPEATS + ".");
        }
        if (resume && !lotNamed) {
            throw new BadInput("--resume needs the lot. Add --lot ID; 'rowcall lots' lists them.");
        }
        serials.forEach(serial -> Labels.required("serial", serial));
    }

    @Nullable
    Integer count() {
        return count;
    }

    List<String> serials() {
        return serials.stream()
                .map(serial -> Labels.required("serial", serial))
                .distinct()
                .toList();
    }

    int repeat() {
        return repeat;
    }

    boolean resume() {
        return resume;
    }

    boolean several() {
        return count != null || serials.size() > 1 || repeat > 1;
    }
}
