package rowcall.reports.characterization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static rowcall.reports.characterization.Bench.row;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rowcall.framework.result.RowRecord;
import rowcall.limits.BadInput;
import rowcall.reports.Reports;
import rowcall.reports.Written;

class GaugeReportTest {
    private static final List<RowRecord> ROWS = List.of(
            row(1, "Wide", "V", 0.0, 30.0),
            row(2, "Free", "V", null, null),
            row(3, "Tight", "V", 9.0, 12.0),
            row(4, "Left", "V", 0.0, 1.0));
    /** By part, appraiser and trial. NumPy gives σ of 0.123322 for repeatability and 0.218184 for reproducibility. */
    private static final double[][][] EXAMPLE = {
        {{10.1, 10.3}, {10.5, 10.4}}, {{11.0, 11.2}, {11.3, 11.6}}, {{9.4, 9.2}, {9.6, 9.7}}
    };

    private static Bench.Truth trial(int appraiser, int trial) {
        return (part, row, channel, at) -> EXAMPLE[part][appraiser][trial];
    }

    private static Bench firstStation() {
        return new Bench(ROWS)
                .skipping("Left", "")
                .test(3, trial(0, 0))
                .by("first shift", "bench 1")
                .test(3, trial(0, 1));
    }

    private static Bench bothStations() {
        return firstStation().by("first shift", "bench 2").test(3, trial(1, 0)).test(3, trial(1, 1));
    }

    @Test
    void severalAppraisersGiveTheWorkedExampleWorstFirst() {
        String text = GaugeReport.of(bothStations().breakingOff().test(3, (p, r, c, at) -> 99))
                .text();
        assertThat(text.replaceAll(" +", " "))
                .containsSubsequence(
                        "12 tests of 3 parts by 2 appraisers",
                        "Tight 0.2506 V 24.7 43.6 50.1 POOR",
                        "Wide 0.2506 V 2.5 4.4 5.0 GOOD",
                        "Free 0.2506 V UNRATED",
                        "SIMULATED",
                        "no repeated reading of Left",
                        "POOR: R&R in 1 of 3 rows");
    }

    @Test
    void oneAppraiserGivesRepeatabilityAlone() {
        // Each pair differs by 0.2 V, so σ is 0.14142 V, and 6σ is 28.3 % of 3 V.
        assertThat(GaugeReport.of(firstStation()).text().replaceAll(" +", " "))
                .contains(
                        "Tight 0.1414 V 28.3 28.3 MARGINAL",
                        "REPEATABILITY ONLY: there is one appraiser",
                        "rest on 3 repeated tests");
    }

    @Test
    void saysWhenAppraisersShareOnlySomeParts() {
        assertThat(GaugeReport.of(firstStation().by("second shift", "bench 1").test(2, trial(1, 0)))
                        .text())
                .contains("compared on the 2 parts that they all tested");
    }

    @Test
    void readingsThatNeverVaryAreNotCalledGood() {
        assertThat(GaugeReport.of(new Bench(ROWS).test(2, trial(0, 0)).test(2, trial(0, 0)))
                        .headline()
                        .word())
                .isEqualTo("NO SPREAD");
    }

    @Test
    void withoutRepeatsItSaysHowToCollectThem() {
        Bench onceEach = new Bench(ROWS)
                .test(3, trial(0, 0))
                .by("second shift", "bench 1")
                .test(3, trial(1, 0));
        for (Bench bench : List.of(new Bench(ROWS), onceEach)) {
            assertThatThrownBy(() -> GaugeReport.of(bench))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("--lot L1 --serial SERIAL");
        }
    }

    @Test
    void writesAPdfAndAWorkbook(@TempDir Path folder) throws IOException {
        assertThat(Reports.writeGauge(GaugeReport.of(bothStations()), folder).failures())
                .isEmpty();
        assertThat(Written.pages(Files.readAllBytes(folder.resolve("gauge.pdf")))
                        .get(0))
                .contains("SIMULATED", "24.7 43.6 50.1 POOR");
        try (XSSFWorkbook book =
                new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("gauge.xlsx"))))) {
            assertThat(Written.column(book.getSheet("Gauge"), "Symbol")).containsExactly("Tight", "Wide", "Free");
            assertThat((Double) Written.column(book.getSheet("Gauge"), "σ reproducibility")
                            .get(0))
                    .isCloseTo(0.218184, within(1e-6));
        }
    }
}
