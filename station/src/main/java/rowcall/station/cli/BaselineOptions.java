package rowcall.station.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rowcall.framework.baseline.ResultTable;
import rowcall.limits.BadInput;
import rowcall.reports.ReportFile;
import rowcall.reports.Reports;
import rowcall.station.lot.ExitStatus;

/** The comparison that follows a run. */
final class BaselineOptions {
    private static final String JUNIT = "baseline-junit.xml";

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Compare with this earlier results.csv, and exit with 1 if results moved.")
    private @Nullable Path file;

    @Mixin
    private ToleranceOption tolerance = new ToleranceOption();

    private @Nullable ChangeReport report;

    /** Reads the baseline, so that a bad one is refused with nothing powered. */
    void prepare(Path folder, Terminal terminal) {
        if (file == null) {
            if (tolerance.given()) {
                throw new BadInput("--tolerance belongs to --baseline. Add that, or leave it out.");
            }
            return;
        }
        report = new ChangeReport(ResultTable.read(file), tolerance.value(), terminal);
        if (CompareCommand.same(file, results(folder))) {
            throw new BadInput("--baseline " + file
                    + " would be overwritten by this run. Copy it elsewhere, or give another --out.");
        }
    }

    ExitStatus compare(Path folder, Reports.Outcome reports, Terminal terminal) {
        if (report == null) {
            return ExitStatus.PASSED;
        }
        try {
            if (reports.written().contains(results(folder))) {
                return report.tell(ResultTable.read(results(folder)), folder.resolve(JUNIT));
            }
            terminal.warn("nothing was compared with the baseline, since results.csv was not written.");
        } catch (BadInput afterTheParts) {
            // Status 2 would say that nothing was powered.
            terminal.complain(afterTheParts);
        }
        return ExitStatus.ERROR;
    }

    private static Path results(Path folder) {
        return folder.resolve(ReportFile.CSV.fileName());
    }
}
