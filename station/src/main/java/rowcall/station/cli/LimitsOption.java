package rowcall.station.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rowcall.framework.plan.Plan;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Origin;
import rowcall.reports.content.Wording;

/** The lab's own limits. */
final class LimitsOption {
    private static final int MOST_NAMED = 8;

    @Option(
            names = "--limits",
            paramLabel = "FILE",
            description = "Your own limits, as CSV or xlsx. Start from 'rowcall show PLAN --format csv'.")
    private @Nullable Path file;

    Plan applyTo(Plan plan, Terminal terminal) {
        if (file == null) {
            return plan;
        }
        Plan overridden = plan.withLimits(file);
        List<String> adopted = plan.record().rows().stream()
                .filter(row -> isAdopted(row, overridden.record().rows().get(row.number() - 1)))
                .map(RowRecord::symbol)
                .toList();
        if (!adopted.isEmpty()) {
            terminal.warn(
                    file + " repeats the borrowed limits of " + Wording.some(adopted, MOST_NAMED)
                            + ". They now count as your own, and no longer as provisional. Remove their lines unless you mean that.");
        }
        return overridden;
    }

    /** A file from 'show' has every row, so changing one would otherwise lift the caution from the rest unnoticed. */
    private static boolean isAdopted(RowRecord before, RowRecord after) {
        return before.origin() == Origin.BORROWED
                && after.origin() == Origin.OVERRIDE
                && before.channels().equals(after.channels());
    }
}
