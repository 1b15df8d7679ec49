package rowcall.station.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import rowcall.framework.bench.PathCheck;
import rowcall.framework.engine.Tester;
import rowcall.framework.plan.Plan;
import rowcall.framework.program.Program;
import rowcall.framework.program.Sweep;
import rowcall.framework.result.Run;
import rowcall.limits.Verdict;
import rowcall.reports.content.Figures;
import rowcall.station.lot.ExitStatus;

@Command(
        name = "check",
        description = "Tests the bench with the socket unpowered, and prints the wiring table.",
        footer = "  rowcall check M52745SP --station bench3.yaml")
final class CheckCommand extends Subcommand {
    @Mixin
    private PlanArgument plan = new PlanArgument();

    @Mixin
    private BenchOptions bench = new BenchOptions();

    @Mixin
    private RowOptions rows = new RowOptions();

    @Mixin
    private TraceOption trace = new TraceOption();

    @Override
    ExitStatus run() {
        Plan opened = plan.open();
        Program program = new Program(opened, rows.selection(), Sweep.NONE, 0, false);
        ExitStatus status = ExitStatus.PASSED;
        try (Tester tester = new Tester(program, bench.site(opened.device(), terminal()), trace.open())) {
            interruption().onStop(tester::stop);
            printInstruments(tester.connect(""));
            try {
                status = printPaths(tester.checkPaths());
            } finally {
                tester.unconfirmed().forEach(line -> terminal().warn("!!! " + line));
            }
            status = tester.fit() ? status : ExitStatus.ERROR;
        } finally {
            status = status.worst(trace.close(terminal()));
        }
        return status;
    }

    private void printInstruments(Run run) {
        TextTable table = new TextTable("Instrument", "Address", "Identity", "Calibration due");
        for (Run.Equipment one : run.equipment()) {
            table.add(
                    one.name(),
                    one.address(),
                    one.identity(),
                    Objects.toString(one.calibrationDue(), "") + (run.overdue().contains(one) ? " OVERDUE" : ""));
        }
        table.print(terminal());
        terminal().say("");
    }

    private ExitStatus printPaths(List<PathCheck> paths) {
        TextTable table = new TextTable("Pin", "Role", "Port", "Relays", "Verdict", "Finding");
        for (PathCheck path : paths) {
            table.add(
                    path.pin(),
                    path.role(),
                    path.port(),
                    path.relays().stream().sorted().map(String::valueOf).collect(Collectors.joining(",")),
                    path.verdict().name(),
                    path.finding());
        }
        table.print(terminal());
        long faults =
                paths.stream().filter(path -> path.verdict() == Verdict.ERROR).count();
        long proven =
                paths.stream().filter(path -> path.verdict() == Verdict.PASS).count();
        terminal()
                .say("\n" + (faults == 0 ? "No fault found" : Figures.count(faults, "fault")) + " in "
                        + Figures.count(paths.size(), "path") + "; a signal went through " + proven + " of them.");
        return faults == 0 ? ExitStatus.PASSED : ExitStatus.ERROR;
    }
}
