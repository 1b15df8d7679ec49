package rowcall.testplans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import rowcall.framework.engine.Tester;
import rowcall.framework.junit.PlanTests;
import rowcall.framework.plan.Plan;
import rowcall.framework.plan.Plans;
import rowcall.framework.program.Program;
import rowcall.framework.result.RowRecord;
import rowcall.framework.station.Site;
import rowcall.limits.Origin;

/** Files as users wrote them for a release. They are never edited: a later format gets a folder of its own. */
class ReleasedFilesTest {
    private static final String FOLDER = "src/test/resources/released/format-1/";

    @Test
    void aPlanOfFormat1OpensWholeAndStillJudges() {
        assertThat(PlanTests.of(FOLDER + "plan.yaml").rows())
                .hasSize(72)
                .allSatisfy(row -> row.getExecutable().execute());
        assertThatThrownBy(PlanTests.of(FOLDER + "plan.yaml")
                        .sim("gain.G", "0.7")
                        .rows()
                        .filter(row -> row.getDisplayName().startsWith("Gv"))
                        .findFirst()
                        .orElseThrow()
                        .getExecutable()::execute)
                .hasMessageContaining("17.1 to 19.4 dB");
    }

    @Test
    void aSiblingOfFormat1KeepsItsChanges() {
        Plan plan = Plans.open(FOLDER + "sibling.yaml");

        assertThat(plan.symbols()).hasSize(71).startsWith("Icc1", "Icc2", "Vdc").doesNotContain("ΔTr");
        assertThat(plan.record().rows()).map(RowRecord::origin).startsWith(Origin.PRINTED, Origin.BORROWED);
        assertThat(plan.record().rows().get(0).channels().get(0).limits().max()).isEqualTo(120);
        assertThat(plan.record().rows().get(plan.symbols().indexOf("Tf")).bin().name())
                .isEqualTo("Speed");
    }

    @Test
    void aStationOfFormat1OpensWhole() {
        Plan plan = Plans.open(FOLDER + "plan.yaml");

        Site site = Site.of(Path.of(FOLDER + "station.yaml"), plan.device());

        new Tester(Program.of(plan), site, null).close();
        assertThat(site.station().instruments())
                .containsKeys("scope", "gen1", "rf", "psu1", "meter", "switch", "i2c", "chamber");
        assertThat(site.station().drives().size() + site.station().probes().size())
                .isEqualTo(site.station()
                        .text()
                        .lines()
                        .filter(line -> line.contains("{pin:"))
                        .count());
    }
}
