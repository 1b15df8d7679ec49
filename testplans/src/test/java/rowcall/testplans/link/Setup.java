package rowcall.testplans.link;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import rowcall.framework.engine.Part;
import rowcall.framework.engine.Progress;
import rowcall.framework.engine.Tester;
import rowcall.framework.plan.Plan;
import rowcall.framework.plan.Plans;
import rowcall.framework.program.Program;
import rowcall.framework.program.Selection;
import rowcall.framework.program.Sweep;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Point;
import rowcall.framework.result.Unstored;
import rowcall.framework.station.Site;
import rowcall.simulator.board.Boards;
import rowcall.simulator.rack.Lineup;
import rowcall.simulator.rack.Rack;
import rowcall.simulator.twin.Model;

/** A plan's rows, a part and the instruments. {@code defect} is a {@code --sim} pair, or empty for the nominal part. */
record Setup(String planName, Instruments instruments, String defect, List<String> only) {
    private static final Map<String, Plan> PLANS = new ConcurrentHashMap<>();

    /** Between them, these hold every driver that has a twin. */
    enum Instruments implements Function<String, Model> {
        REFERENCE,
        MIXED,
        /** The mixed station with a Rigol scope. */
        RIGOL,
        /** That, with a Red Pitaya: only for a part that takes 400 kHz. */
        RED_PITAYA;

        @Override
        public Model apply(String name) {
            if (name.equals("scope") && compareTo(RIGOL) >= 0) {
                return Model.RIGOL_MSO8104;
            }
            if (name.equals("i2c") && this == RED_PITAYA) {
                return Model.RED_PITAYA;
            }
            return (this == REFERENCE ? Lineup.REFERENCE : Lineup.MIXED).apply(name);
        }
    }

    static Setup of(String plan, Instruments instruments, String defect, String... only) {
        return new Setup(plan, instruments, defect, List.of(only));
    }

    Plan plan() {
        return PLANS.computeIfAbsent(planName, Plans::open);
    }

    Program program() {
        return new Program(plan(), new Selection(only, List.of()), Sweep.NONE, 0, false);
    }

    WatchedBoard board() {
        Map<String, String> parameters =
                defect.isEmpty() ? Map.of() : Map.of(defect.split("=", 2)[0], defect.split("=", 2)[1]);
        return new WatchedBoard(
                Boards.create(plan().device().name(), 1, parameters).orElseThrow());
    }

    Rack rack() {
        return new Rack(board().board(), 1, instruments);
    }

    Results inProcess() {
        return run(Site.of(rack(), plan().device(), ""));
    }

    Results run(Site site) {
        return run(program(), site, null);
    }

    static Results run(Program program, Site site, Consumer<String> trace) {
        try (Tester tester = new Tester(program, site, trace)) {
            tester.connect("test");
            Attempt attempt = tester.test(new Part("1", true), List.of(Point.NOMINAL), new Unstored(), Progress.NONE)
                    .get(0);
            return new Results(program.plan(), attempt, tester.unconfirmed());
        }
    }
}
