package rowcall.reports.lot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rowcall.framework.result.Bin;
import rowcall.framework.result.RowRecord;
import rowcall.limits.BadInput;
import rowcall.limits.Limits;
import rowcall.limits.Origin;
import rowcall.limits.Unit;
import rowcall.reports.Lots;
import rowcall.reports.ReportFile;
import rowcall.reports.Reports;
import rowcall.reports.Written;

class LotReportTest {
    private static final double[] GOOD = {101, 16.4, 16.5, 16.6, 200};
    private static final double[] BAD = {101, 16.4, 13.4, 16.6, 200};
    private static final List<String> SERIALS = List.of("=1+1", "<b>", "批次七号", "_x0041_", "007");

    private static Lots good(Lots lot, int parts) {
        Random random = new Random(1);
        for (int i = 0; i < parts; i++) {
            lot.test("G" + i, lot.draw(random, 0.02));
        }
        return lot;
    }

    private static Lots withFailures() {
        return good(
                Lots.small().sampling(40, 0).test("R1", BAD).test("R1", GOOD).test("F1", BAD), 38);
    }

    @Test
    void theFirstPageHasTheDispositionTheSignaturesAndBothYields() throws IOException {
        List<String> pages = Written.pages(withFailures());

        assertThat(pages.get(0))
                .containsSubsequence(
                        "REJECT",
                        "1 of 40 sampled parts did not pass",
                        "RETESTED: 1 part passed only on a retest: R1",
                        "Acme Components",
                        "Inspected by",
                        "First-pass yield 95.0 % (38 of 40)",
                        "Final yield 97.5 % (39 of 40)");
        assertThat(String.join("", pages))
                .contains("Failure Pareto", "Operating curve", "Histograms", "ΔGv G 13.40 dB");
        assertThat(pages).allMatch(page -> page.contains("SIMULATED"));
    }

    @Test
    void thePdfDoesNotGrowWithTheGoodParts() throws IOException {
        assertThat(Written.pages(good(Lots.small().test("F1", BAD), 3000)))
                .hasSameSizeAs(Written.pages(good(Lots.small().test("F1", BAD), 40)));
    }

    @Test
    void theSignerIsToldOfBorrowedAndLooserLimitsAndOfOverdueInstruments() throws IOException {
        Unit volt = Unit.parse("V");
        var loose = new RowRecord.Channel("", new Limits(0.5, null, 2.0, volt), new Limits(1.0, null, 2.0, volt));
        Lots lot = new Lots(List.of(
                        Lots.row(1, "A", "V", 1.0, null, 2.0, Origin.BORROWED, ""),
                        new RowRecord(2, "B", "Output", "", "", Origin.OVERRIDE, "", "", List.of(loose), Bin.FAIL)))
                .realBench(LocalDate.of(2026, 3, 3))
                .test("1", 1.5, 0.7);
        List<String> pages = Written.pages(lot);
        String[] cautions = {
            "PROVISIONAL", "sibling part, in A.", "LOOSER LIMITS", "fail, in B.", "CALIBRATION OVERDUE: meter1"
        };

        assertThat(pages.get(0)).contains(cautions);
        assertThat(pages).noneMatch(page -> page.contains("SIMULATED"));
        try (XSSFWorkbook book = Written.workbook(lot)) {
            assertThat(Written.values(book.getSheet("Summary")).toString())
                    .contains(cautions)
                    .doesNotContain("SIMULATED");
        }
    }

    @Test
    void aPartWithinItsLimitsButUnlikeItsLotIsNamed() throws IOException {
        Lots lot = good(Lots.small(), 60).test("stray", 101, 17.9, 16.5, 16.5, 200);

        assertThat(Written.pages(lot).get(0)).contains("OUTLIERS: 1 part", "stray");
    }

    @Test
    void theWorkbookKeepsEveryAttemptAndItsChartsAreNative() throws IOException {
        try (XSSFWorkbook book = Written.workbook(withFailures())) {
            assertThat(Written.column(book.getSheet("Results"), "ΔGv G\n15 to 18 dB"))
                    .hasSize(40)
                    .startsWith(16.5, 13.4);
            assertThat(Written.column(book.getSheet("Failures"), "Attempt is")).containsExactly("retested", "final");
            assertThat(Written.column(book.getSheet("Attempts"), "Serial"))
                    .hasSize(41)
                    .startsWith("R1", "R1", "F1");
            assertThat((Double) Written.column(book.getSheet("Conditions"), "Share of bench time")
                            .get(3))
                    .isCloseTo(0.5, within(1e-12));
            assertThat(book.getSheet("Charts").getDrawingPatriarch().getCharts())
                    .extracting(chart -> chart.getTitleText().getString())
                    .startsWith("Failure Pareto", "Operating curve", "ΔGv G: 15 to 18 dB");
            assertThat(book.getAllPictures()).isEmpty();
            assertThat(book)
                    .allMatch(sheet ->
                            sheet.getRow(0).getCell(0).getStringCellValue().startsWith("SIMULATED"));
        }
    }

    @Test
    void statisticsCountEachPartOnceByItsFinalAttempt() throws IOException {
        Lots lot = Lots.small().test("0", 999, 16, 16, 16, 1).breakOff("never decided", 999);
        for (int i = 0; i < 40; i++) {
            lot.test("" + i, i % 2 == 0 ? 97 : 103, 16, 16, 16, 1);
        }
        double sigma = 3 * Math.sqrt(40.0 / 39);
        try (XSSFWorkbook book = Written.workbook(lot)) {
            Sheet sheet = book.getSheet("Statistics");
            Map.of("n", 40.0, "Mean", 100.0, "σ", sigma, "Highest", 103.0, "Cpk", 10 / sigma)
                    .forEach((heading, value) -> assertThat(
                                    (Double) Written.column(sheet, heading).get(0))
                            .as(heading)
                            .isCloseTo(value, within(1e-9)));
            assertThat(Written.column(sheet, "Cp").get(0)).isNull();
        }
    }

    @Test
    void serialsStayTextEverywhere() throws IOException {
        Lots lot = Lots.small().text("=HYPERLINK(\"x\") &F");
        SERIALS.forEach(serial -> lot.test(serial, BAD));

        assertThat(String.join("", Written.pages(lot)))
                .contains("=1+1", "<b>", "_x0041_", "007")
                .containsAnyOf("批次七号", "[U+6279]");
        try (XSSFWorkbook book = Written.workbook(lot)) {
            for (String sheet : List.of("Results", "Failures", "Attempts")) {
                assertThat(Written.column(book.getSheet(sheet), "Serial")).isEqualTo(SERIALS);
            }
            assertThat(Written.values(book.getSheet("Summary"))).contains("=HYPERLINK(\"x\") &F");
        }
    }

    @Test
    void aMatrixWiderThanASheetGoesOnInAnother() throws IOException {
        String[] channels = IntStream.range(0, 820).mapToObj(i -> "c" + i).toArray(String[]::new);
        Lots lot = new Lots(IntStream.rangeClosed(1, 20)
                .mapToObj(n -> Lots.row(n, "V" + n, "V", null, null, 1e6, Origin.PRINTED, channels))
                .toList());
        lot.test("1", IntStream.range(0, 16_400).asDoubleStream().toArray());

        List<String> sheets = new ArrayList<>();
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(Written.bytes(lot, ReportFile.WORKBOOK)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().matches("xl/worksheets/sheet[23].xml")) {
                    sheets.add(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        assertThat(sheets.get(0).contains("<v>15999") && !sheets.get(0).contains("<v>16000"))
                .isTrue();
        assertThat(sheets.get(1)).contains("Serial", "<v>16000", "<v>16399");
    }

    @Test
    void aLotWithNoPartsStillHasItsReports(@TempDir Path folder) {
        Reports.Outcome outcome = Reports.write(Lots.small().sampling(5, 0), folder);

        assertThat(outcome.failures()).isEmpty();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("report.pdf", "report.xlsx", "results.csv", "junit.xml", "results.stdf");
    }

    @Test
    void aCertificateIsOfOnePartAndOwnsUpToItsRetest(@TempDir Path folder) throws IOException {
        assertThat(Reports.writeCertificate(withFailures(), "R1", folder).failures())
                .isEmpty();

        assertThat(Written.pages(Files.readAllBytes(folder.resolve("report.pdf")))
                        .get(0))
                .contains("Test certificate", "serial R1", "PASS", "attempt 2 of 2. The others gave FAIL");
        assertThatThrownBy(() -> Reports.writeCertificate(withFailures(), "R7", folder))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("R7");
    }

    @Test
    void aReadingOnALimitIsCountedInsideItAndAWildOneInTheEndBar() {
        Limits limits = new Limits(15.0, null, 18.0, Unit.parse("dB"));
        Histogram histogram = Histogram.of(new double[] {15, 18, 1e6}, limits);

        assertThat(histogram.outside(limits)).containsExactly(59);
        assertThat(histogram.edge(0)).isEqualTo(15);
        assertThat(histogram.edge(40)).isCloseTo(18, within(1e-12));
        assertThat(List.of(
                        histogram.counts().get(0),
                        histogram.counts().get(39),
                        histogram.counts().get(59),
                        histogram.beyond()))
                .containsOnly(1);
    }
}
