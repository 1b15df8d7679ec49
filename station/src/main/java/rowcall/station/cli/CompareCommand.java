package rowcall.station.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rowcall.framework.baseline.ResultTable;
import rowcall.limits.BadInput;
import rowcall.station.lot.ExitStatus;

@Command(
        name = "compare",
        description = "Lists what has changed between two results files.",
        footer = {
            "  rowcall compare baseline.csv out/results.csv --tolerance 1%% --junit changes.xml",
            "",
            "Exit status: 0 nothing moved; 1 something did; 2 bad input."
        })
final class CompareCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "BASELINE",
            description = "An earlier results.csv, or a spreadsheet's copy of it.")
    private Path baseline = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The new results.csv.")
    private Path fresh = Path.of("");

    @Mixin
    private ToleranceOption tolerance = new ToleranceOption();

    @Option(names = "--junit", paramLabel = "FILE", description = "Write JUnit XML too, with a test case for each row.")
    private @Nullable Path junit;

    @Override
    ExitStatus run() {
        if (junit != null && (same(junit, baseline) || same(junit, fresh))) {
            throw new BadInput("--junit " + junit + " would overwrite results. Name another file.");
        }
        return new ChangeReport(ResultTable.read(baseline), tolerance.value(), terminal())
                .tell(ResultTable.read(fresh), junit);
    }

    static boolean same(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }
}
