package rowcall.framework.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import rowcall.framework.bench.Bench;
import rowcall.framework.plan.Plan;
import rowcall.framework.plan.Plans;
import rowcall.framework.program.Program;
import rowcall.framework.program.Selection;
import rowcall.framework.program.Sweep;
import rowcall.framework.result.Point;
import rowcall.framework.station.Site;

class RowcallEngineTest {
    @Test
    void discoversPlanPartAndRowsWithStableIdsAndTheirLines() {
        Plan plan = Plans.open("LDO33");
        Program program = new Program(plan, new Selection(List.of("Iq"), List.of()), Sweep.NONE, 0, false);
        Bench unconnected =
                new Bench(Site.simulated(plan.device(), 1, Map.of()), plan.device(), (name, message, reply) -> {
                    throw new AssertionError("discovery touched " + name);
                });
        PartRun run = new PartRun(program, unconnected, new Part("A7", true), Point.NOMINAL, true, null);

        TestDescriptor root = new RowcallEngine()
                .discover(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(new PartSelector(run))
                                .build(),
                        UniqueId.forEngine("rowcall"));

        TestDescriptor row = root.getDescendants().stream()
                .filter(TestDescriptor::isTest)
                .findFirst()
                .orElseThrow();
        assertThat(root.getDescendants()).hasSize(3);
        assertThat(row.getUniqueId()).hasToString("[engine:rowcall]/[plan:LDO33]/[part:A7]/[row:Iq]");
        ClasspathResourceSource source =
                (ClasspathResourceSource) row.getSource().orElseThrow();
        assertThat(plan.record()
                        .files()
                        .get(source.getClasspathResourceName())
                        .lines()
                        .toList()
                        .get(source.getPosition().orElseThrow().getLine() - 1))
                .contains("symbol: Iq");
    }
}
