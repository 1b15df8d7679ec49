package rowcall.station.cli;

import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rowcall.framework.plan.Plan;
import rowcall.framework.program.Program;
import rowcall.framework.program.Sweep;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.station.Site;
import rowcall.framework.store.Store;
import rowcall.reports.Reports;
import rowcall.station.lot.ExitStatus;
import rowcall.station.lot.LotRequest;
import rowcall.station.lot.Sitting;

/** What {@code run} and {@code sweep} share: check all that was given, test the parts, write the reports. */
abstract class TestCommand extends Subcommand {
    @Mixin
    private PlanArgument plan = new PlanArgument();

    @Mixin
    private BenchOptions bench = new BenchOptions();

    @Mixin
    private OutOption out = new OutOption();

    @Mixin
    private RowOptions rows = new RowOptions();

    @Mixin
    private LotOptions lot = new LotOptions();

    @Mixin
    private PartOptions parts = new PartOptions();

    @Mixin
    private LimitsOption limits = new LimitsOption();

    @Mixin
    private StoreOption db = new StoreOption();

    @Mixin
    private TraceOption trace = new TraceOption();

    @Option(names = "--operator", paramLabel = "NAME", description = "Who tests; the login name unless given.")
    private String operator = System.getProperty("user.name", "");

    @Mixin
    private JudgingOptions judging = new JudgingOptions();

    @Mixin
    private BaselineOptions baseline = new BaselineOptions();

    abstract Sweep sweep(Plan plan);

    abstract Reports.Outcome write(LotResults results, Path folder);

    @Override
    ExitStatus run() {
        Thread warmUp = new Thread(Reports::warmUp, "warm-up");
        warmUp.setDaemon(true);
        warmUp.start();

        parts.check(lot.named());
        Plan opened = limits.applyTo(plan.open(), terminal());
        Program program = judging.program(opened, rows.selection(), sweep(opened));
        LotRequest request = lot.request(program, parts);
        Site site = bench.site(opened.device(), terminal());
        Path folder = out.prepare(lot.named() ? request.id() : opened.record().name());
        ExitStatus status = ExitStatus.PASSED;
        try (Store store = db.open()) {
            baseline.prepare(folder, terminal());
            if (parts.resume() && store.lot(request.id()).isEmpty()) {
                terminal().warn(store + " has no lot '" + request.id() + "' to resume, so it is begun.");
            }
            // From here on, a signal waits for the bench to be made safe.
            interruption().onStop(() -> {});
            status = test(store, Sitting.open(store, request, program, site, operator, trace.open()), folder);
        } finally {
            out.discard(folder);
            status = status.worst(trace.close(terminal()));
        }
        return status;
    }

    private ExitStatus test(Store store, Sitting sitting, Path folder) {
        Worklist work;
        Commentary commentary;
        Crew crew;
        ExitStatus status;
        try (sitting) {
            // A served simulator changes its own parts too, unless it is fed serials to rehearse a real station.
            boolean unattended =
                    bench.builtIn() || (sitting.hasHandler() && !terminal().hasInput());
            work = new Worklist(
                    store,
                    sitting,
                    parts,
                    lot.named(),
                    unattended ? null : new Operator(terminal(), interruption(), sitting.hasHandler()));
            commentary = new Commentary(terminal(), sitting, work.size(), work.tests());
            crew = new Crew(work, commentary, terminal(), interruption());
            status = crew.test(
                    sitting,
                    bench.builtIn() && !trace.wanted()
                            ? () -> bench.site(sitting.program().plan().device(), terminal())
                            : null);
        }
        if (status == ExitStatus.BAD_INPUT) {
            return status;
        }
        commentary.end();
        try {
            status = status.worst(report(sitting.results(), folder, commentary));
        } finally {
            // Also when the store has gone, since a lot id that was made up is needed to go on.
            if ((work.unfinished() || crew.failed()) && sitting.lot().kind() != Lot.Kind.SINGLE) {
                terminal()
                        .warn("not every part was finished. To go on, give the same command with"
                                + (lot.named() ? "" : " --lot " + sitting.lot().id()) + work.resumeOptions() + ".");
            }
        }
        return interruption().requested() ? ExitStatus.ERROR : status;
    }

    private ExitStatus report(LotResults results, Path folder, Commentary commentary) {
        Reports.Outcome reports = write(results, folder);
        ExitStatus written = terminal().tell(reports);
        commentary.conclude(results);
        return written.worst(baseline.compare(folder, reports, terminal()));
    }
}
