package rowcall.station.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rowcall.reports.Reports;
import rowcall.station.lot.LotRequest;

/** Where reports go. */
final class OutOption {
    static final Path RESULTS = Path.of("rowcall-results");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The reports' folder; a new one under rowcall-results/ unless given.")
    private @Nullable Path folder;

    /** The folder, made and found fit for reports. */
    Path prepare(String subject) {
        Path chosen = folder == null ? RESULTS.resolve(LotRequest.madeUpName(subject)) : folder;
        Reports.preflight(chosen);
        return chosen;
    }

    /** A run that never began leaves no empty folder of its own making. */
    void discard(Path prepared) {
        if (folder == null) {
            boolean unused = prepared.toFile().delete();
        }
    }
}
