package rowcall.framework.junit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import rowcall.framework.baseline.Tolerance;
import rowcall.framework.plan.Plan;
import rowcall.framework.plan.Plans;
import rowcall.framework.program.Program;
import rowcall.framework.program.Selection;
import rowcall.framework.program.Sweep;
import rowcall.framework.station.Site;
import rowcall.limits.BadInput;

/**
 * Tests one part, and gives each row of the plan as a JUnit test. Return {@link #rows} from a method that is marked
 * {@code TestFactory}:
 *
 * <pre>{@code
 * return PlanTests.of("plans/regulator.yaml").baseline(Path.of("src/test/resources/regulator.csv")).rows();
 * }</pre>
 *
 * The options are those of {@code rowcall run}. Without a station, the part is the simulator's nominal one.
 */
public final class PlanTests {
    private final Map<String, String> parameters = new LinkedHashMap<>();
    private Plan plan;
    private Selection selection = Selection.ALL;
    private long seed = 1;
    private @Nullable Path station;
    private @Nullable Path baseline;
    private Tolerance tolerance = Tolerance.DEFAULT;

    private PlanTests(Plan plan) {
        this.plan = plan;
    }

    /** Of a resource on the class path, a file, or a bundled plan's name. */
    public static PlanTests of(String plan) {
        return new PlanTests(Plans.open(plan));
    }

    /** Runs only these rows and those that they need. The others show as skipped. */
    public PlanTests only(String... symbols) {
        selection = new Selection(List.of(symbols), selection.skip());
        return this;
    }

    public PlanTests skip(String... symbols) {
        selection = new Selection(selection.only(), List.of(symbols));
        return this;
    }

    /** Judges by the lab's own limits file. */
    public PlanTests limits(Path file) {
        plan = plan.withLimits(file);
        return this;
    }

    /** Tests whatever part is in this station's socket. */
    public PlanTests station(Path file) {
        station = file;
        return this;
    }

    /** Sets a physical parameter of the simulated part. */
    public PlanTests sim(String name, String value) {
        parameters.put(name, value);
        return this;
    }

    /** Seeds the simulator's noise; 1 unless given. */
    public PlanTests seed(long seed) {
        this.seed = seed;
        return this;
    }

    /**
     * Also fails each row that has moved from this results file. With the system property {@code rowcall.renew=true}
     * the file is written instead, provided that every row passes.
     */
    public PlanTests baseline(Path file) {
        baseline = file;
        return this;
    }

    /** How far a value may move from the baseline, as a share of its limit window; {@code "2%"} unless given. */
    public PlanTests tolerance(String percent) {
        tolerance = Tolerance.parse(percent);
        return this;
    }

    /** Tests the part now. It is unpowered again before the first of the tests is looked at. */
    public Stream<DynamicTest> rows() {
        if (station != null && !parameters.isEmpty()) {
            throw new BadInput("sim() sets the built-in simulator, which station() replaces. Leave one of them out.");
        }
        Program program = new Program(plan, selection, Sweep.NONE, 0, false);
        Site site = station == null ? Site.simulated(plan.device(), seed, parameters) : Site.of(station, plan.device());
        Baseline earlier = baseline == null ? null : new Baseline(baseline, tolerance);
        Trial trial = Trial.run(program, site);
        return new RowTests(plan, trial, earlier == null ? List.of() : earlier.check(plan.record(), trial.attempt()))
                .stream();
    }
}
