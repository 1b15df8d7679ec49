package rowcall.testplans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;
import org.junit.platform.engine.support.descriptor.UriSource;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import rowcall.framework.junit.PlanTests;
import rowcall.framework.yaml.Document;

/** A plan's rows in a user's suite. It is tested here because it needs the simulator. */
class PlanTestsTest {
    @TempDir
    Path folder;

    @Test
    void eachRowIsATestThatLeadsToItsLine() {
        List<DynamicTest> tests = PlanTests.of("LDO33").rows().toList();
        assertThat(tests).hasSize(6);
        assertThat(tests.get(0).getDisplayName()).isEqualTo("Vout Output voltage");
        ClasspathResourceSource source =
                ClasspathResourceSource.from(tests.get(0).getTestSourceUri().orElseThrow());
        assertThat(Document.resourceText(source.getClasspathResourceName())
                        .orElseThrow()
                        .lines()
                        .toList()
                        .get(source.getPosition().orElseThrow().getLine() - 1))
                .contains("symbol: Vout");
        assertThat(troubles(PlanTests.of("LDO33"))).isEmpty();
    }

    @Test
    void aFailureGivesTheReadingTheLimitsAndTheConditions() {
        Map<String, Throwable> troubles =
                troubles(PlanTests.of("LDO33").sim("dropout", "0.6").skip("Iq"));
        assertThat(troubles).containsOnlyKeys("Vdrop", "Iq");
        assertThat(troubles.get("Iq")).isInstanceOf(TestAbortedException.class);
        assertThat(troubles.get("Vdrop"))
                .isInstanceOf(AssertionFailedError.class)
                .message()
                .containsPattern("(59|60)\\d[.\\d]* mV")
                .contains("at most 300 mV", "150 mA", "VIN=5 V", "LDO33.yaml:");
    }

    @Test
    void aShortedPartFailsTheBuild() {
        assertThat(troubles(PlanTests.of("LDO33").sim("supply.short", "true")).get("Vout"))
                .isInstanceOf(AssertionFailedError.class);
    }

    @Test
    void aPlanFileWithNoLimitsDoesNotPass() throws IOException {
        Path plan = Files.writeString(folder.resolve("my plan #1.yaml"), """
                format: 1
                device: LDO33
                defaults: {supplies: {VIN: 5 V}}
                rows:
                  - {symbol: Iq, name: Current, measure: {current: VIN}, limits: {typ: 60, unit: µA}}
                """);
        assertThat(troubles(PlanTests.of(plan.toString())).values())
                .singleElement()
                .asString()
                .contains("has not passed");
        assertThat(UriSource.from(PlanTests.of(plan.toString())
                                .rows()
                                .findFirst()
                                .orElseThrow()
                                .getTestSourceUri()
                                .orElseThrow())
                        .getUri())
                .isEqualTo(plan.toFile().toURI());
    }

    @Test
    void aBaselineCatchesAMoveWithinTheLimits() throws IOException {
        assertThatThrownBy(() -> held().rows()).hasMessageContaining("-Drowcall.renew=true");
        renew(held());
        assertThat(troubles(held())).isEmpty();
        assertThat(troubles(held().only("Vout")).values()).hasSize(5).hasOnlyElementsOfType(TestAbortedException.class);

        assertThat(troubles(held().sim("output.voltage", "3.31")).get("Vout"))
                .hasMessageContainingAll("differs from the baseline", "moved by 0.01", "3.234 to 3.366 V");
        assertThat(troubles(held().sim("output.voltage", "3.31").tolerance("10%")))
                .isEmpty();

        Path file = folder.resolve("new/baseline.csv");
        Files.writeString(file, Files.readString(file).replace("Iq", "Ignd"));
        assertThat(troubles(held())).containsOnlyKeys("Iq", "Ignd");
    }

    @Test
    void aFailingPartRenewsNothing() {
        assertThat(renew(held().sim("dropout", "0.6"))).containsOnlyKeys("Vdrop");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDefectThatCannotBeInjectedIsRefused() {
        assertThatThrownBy(() -> PlanTests.of("LDO33")
                        .station(folder)
                        .sim("dropout", "0.6")
                        .rows())
                .hasMessageContaining("station() replaces");
    }

    private PlanTests held() {
        return PlanTests.of("LDO33").baseline(folder.resolve("new/baseline.csv"));
    }

    private String renewing;

    /** These tests hold when the bundled baselines are being renewed, too. */
    @BeforeEach
    void setRenewalAside() {
        renewing = System.setProperty("rowcall.renew", "false");
    }

    @AfterEach
    void restoreRenewal() {
        System.setProperty("rowcall.renew", String.valueOf(renewing));
    }

    private static Map<String, Throwable> renew(PlanTests plan) {
        System.setProperty("rowcall.renew", "true");
        Map<String, Throwable> troubles = troubles(plan);
        System.setProperty("rowcall.renew", "false");
        return troubles;
    }

    /** What the tests throw, by their first word. */
    private static Map<String, Throwable> troubles(PlanTests plan) {
        Map<String, Throwable> troubles = new LinkedHashMap<>();
        plan.rows().forEach(test -> {
            try {
                test.getExecutable().execute();
            } catch (Throwable trouble) {
                troubles.put(test.getDisplayName().split(" ", 2)[0], trouble);
            }
        });
        return troubles;
    }
}
