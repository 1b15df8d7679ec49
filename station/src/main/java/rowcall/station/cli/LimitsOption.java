package rowcall.station.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rowcall.framework.plan.Plan;

/** The lab's own limits. */
final class LimitsOption {
    @Option(
            names = "--limits",
            paramLabel = "FILE",
            description = "Your own limits, as CSV or xlsx. Start from 'rowcall show PLAN --format csv'.")
    private @Nullable Path file;

    Plan applyTo(Plan plan) {
        return file == null ? plan : plan.withLimits(file);
    }
}
