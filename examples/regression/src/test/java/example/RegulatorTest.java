package example;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import rowcall.framework.junit.PlanTests;

class RegulatorTest {
    @TestFactory
    Stream<DynamicTest> rows() {
        return PlanTests.of("plans/regulator.yaml")
                .sim("output.voltage", System.getProperty("vout", "3.3")) // -Dvout=3.1 seeds a defect.
                .baseline(Path.of("src/test/resources/baseline.csv"))
                .rows();
    }
}
