package rowcall.station.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rowcall.framework.engine.Tester;
import rowcall.framework.plan.Plan;
import rowcall.framework.program.Program;
import rowcall.framework.program.Sweep;
import rowcall.framework.station.Site;
import rowcall.reports.content.Figures;
import rowcall.station.lot.ExitStatus;

@Command(
        name = "validate",
        description = "Checks a plan, and a station or limits file with it, without connecting to anything.",
        footer = "  rowcall validate plan.yaml --station station.yaml")
final class ValidateCommand extends Subcommand {
    @Mixin
    private PlanArgument plan = new PlanArgument();

    @Option(names = "--station", paramLabel = "FILE", description = "A station file to check too.")
    private @Nullable Path station;

    @Mixin
    private LimitsOption limits = new LimitsOption();

    @Mixin
    private RowOptions rows = new RowOptions();

    @Override
    ExitStatus run() {
        Plan opened = limits.applyTo(plan.open(), terminal());
        Program program = new Program(opened, rows.selection(), Sweep.NONE, 0, false);
        if (station != null) {
            new Tester(program, Site.of(station, opened.device()), null).close();
        }
        terminal()
                .say(opened.record().name() + " is valid: "
                        + Figures.count(program.order().size(), "row") + " for "
                        + opened.device().name() + "."
                        + (station == null
                                ? ""
                                : " So is " + station
                                        + "; 'rowcall check' finds out whether its instruments can do them."));
        return ExitStatus.PASSED;
    }
}
