package rowcall.testplans.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import rowcall.framework.engine.Part;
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

/** A connected tester on the simulator. Every reading comes through the drivers, SCPI and the methods. */
final class SimulatedBench implements AutoCloseable {
    private static final Map<String, Plan> PLANS = new ConcurrentHashMap<>();

    private final Plan plan;
    private final Tester tester;

    /** {@code settings} are {@code --sim} pairs with spaces between them. With no {@code only}, every row runs. */
    SimulatedBench(Plan plan, long seed, String settings, List<String> only) {
        this.plan = plan;
        Map<String, String> parameters = Arrays.stream(settings.split(" +"))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        tester = new Tester(
                new Program(plan, new Selection(only, List.of()), Sweep.NONE, 0, false),
                Site.simulated(plan.device(), seed, parameters),
                null);
        tester.connect("proof");
    }

    static Plan plan(String name) {
        return PLANS.computeIfAbsent(name, Plans::open);
    }

    /** Tests the nominal part, changed by {@code settings}. */
    static Sheet test(String plan, String settings, String... only) {
        return test(plan(plan), 1, settings, List.of(only));
    }

    static Sheet test(Plan plan, long seed, String settings, List<String> only) {
        try (SimulatedBench bench = new SimulatedBench(plan, seed, settings, only)) {
            return bench.test(new Part("1", true));
        }
    }

    /** Tests the part of the seeded population that has this serial number. */
    Sheet draw(String serial) {
        return test(new Part(serial, false));
    }

    private Sheet test(Part part) {
        List<String> order = new ArrayList<>();
        Attempt attempt = tester.test(
                        part, List.of(Point.NOMINAL), new Unstored(), (row, result) -> order.add(row.symbol()))
                .get(0);
        return new Sheet(plan, attempt, order);
    }

    @Override
    public void close() {
        tester.close();
    }
}
