package rowcall.testplans;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import rowcall.framework.junit.PlanTests;
import rowcall.framework.plan.Plans;

/** Holds each bundled plan's readings of the nominal part. See docs/ci.md for how to renew them. */
class BaselineTest {
    @TestFactory
    Stream<DynamicContainer> noReadingHasMoved() {
        return Plans.bundled().stream()
                .map(plan -> DynamicContainer.dynamicContainer(
                        plan,
                        PlanTests.of(plan)
                                .baseline(Path.of("src/test/resources/baselines", plan + ".csv"))
                                .rows()));
    }
}
