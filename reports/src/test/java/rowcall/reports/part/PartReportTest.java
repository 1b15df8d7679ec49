package rowcall.reports.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowcall.framework.result.Bin;
import rowcall.framework.result.Curve;
import rowcall.framework.result.Lot;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.limits.Limits;
import rowcall.limits.Origin;
import rowcall.limits.Unit;
import rowcall.limits.Verdict;
import rowcall.reports.Lots;
import rowcall.reports.Written;

class PartReportTest {
    private static Lots single() {
        return Lots.small().kind(Lot.Kind.SINGLE);
    }

    @Test
    void theFirstPageHasTheVerdictItsSourceAndTheFailures() throws IOException {
        List<String> pages = Written.pages(single().test("S1", 101, 16.4, 13.4, 16.6, 200));
        assertThat(pages.get(0))
                .contains(
                        "FAIL",
                        "serial S1",
                        "5f2b".repeat(16),
                        "bench 2",
                        "Acme Components",
                        "MY00000012",
                        "2026-03-04 23:30:00 UTC",
                        "G 13.40 dB (15 to 18 dB)",
                        "signature");
        assertThat(String.join("", pages)).contains("ΔGv: Output pulse", "Time (µs)", "RGB=SG1, main=C8H", "-53 %");
        for (int page = 0; page < pages.size(); page++) {
            assertThat(pages.get(page)).contains("SIMULATED", "Page " + (page + 1) + " of");
        }
    }

    @Test
    void aRealBenchIsNotCalledSimulatedAndItsOverdueInstrumentIsFlagged() throws IOException {
        List<String> pages =
                Written.pages(single().realBench(LocalDate.of(2026, 3, 3)).test("S1", 101, 16, 16, 16, 200));
        assertThat(pages).noneMatch(page -> page.contains("SIMULATED"));
        assertThat(pages.get(0))
                .contains("PASS", "CALIBRATION OVERDUE: meter1 (due 2026-03-03)")
                .doesNotContain("PROVISIONAL", "LOOSER");
    }

    @Test
    void aBorrowedLimitMakesTheVerdictProvisionalOnlyWhereItJudged() throws IOException {
        List<RowRecord> rows = List.of(
                Lots.row(1, "A", "V", 1.0, null, 2.0, Origin.PRINTED, ""),
                Lots.row(2, "B", "V", 1.0, null, 2.0, Origin.BORROWED, ""));
        assertThat(Written.pages(new Lots(rows).kind(Lot.Kind.SINGLE).test("1", 1.5, 1.5))
                        .get(0))
                .contains("PROVISIONAL", "sibling part, in B.");
        Lots skipped = new Lots(rows)
                .kind(Lot.Kind.SINGLE)
                .test(
                        "1",
                        (row, result) -> row.number() == 2 ? RowResult.without(row, Verdict.SKIPPED, "") : result,
                        1.5,
                        1.5);
        assertThat(Written.pages(skipped).get(0)).contains("1 skipped row: B").doesNotContain("PROVISIONAL");
    }

    @Test
    void aLimitLooserThanTheDatasheetsIsFlagged() throws IOException {
        Unit volt = Unit.parse("V");
        RowRecord.Channel channel =
                new RowRecord.Channel("", new Limits(0.5, null, 2.0, volt), new Limits(1.0, null, 2.0, volt));
        RowRecord row = new RowRecord(1, "Vo", "Output", "", "", Origin.OVERRIDE, "", "", List.of(channel), Bin.FAIL);
        List<String> pages =
                Written.pages(new Lots(List.of(row)).kind(Lot.Kind.SINGLE).test("1", 0.7));
        assertThat(pages.get(0)).contains("LOOSER LIMITS");
        assertThat(pages.get(1)).contains("The plan has: 1 to 2 V.");
    }

    @Test
    void anUnfinishedAttemptShowsItsRemarkAndTheRowsThatItNeverReached() throws IOException {
        List<String> pages = Written.pages(single().breakOff("S1", 101));
        assertThat(pages.get(0)).contains("INCOMPLETE", "The scope timed out.");
        assertThat(pages.get(1)).contains("Icc", "ΔGv", "BW", "NOT_RUN");
        assertThat(Written.pages(single()).get(0)).contains("INCOMPLETE", "3 NOT_RUN");
    }

    @Test
    void aCharacteristicIsPlottedOnAPassAndAWaveformIsNot() throws IOException {
        List<Curve> curves = List.of(
                Lots.curve(Curve.Kind.CHARACTERISTIC, "DNL by code"), Lots.curve(Curve.Kind.WAVEFORM, "Output pulse"));
        Lots lot = single().test(
                        "S1",
                        (row, result) -> new RowResult(row.number(), result.readings(), true, null, 0, curves),
                        101,
                        16,
                        16,
                        16,
                        200);
        assertThat(String.join("", Written.pages(lot)))
                .contains("Icc: DNL by code")
                .doesNotContain("Output pulse");
    }

    @Test
    void anEmptySocketLeavesRoomToSignOnTheFirstPage() throws IOException {
        Lots lot = Lots.large()
                .kind(Lot.Kind.SINGLE)
                .test(
                        "S1",
                        (row, result) ->
                                RowResult.without(row, Verdict.FAIL, "No supply current: is the socket empty?"));
        List<String> pages = Written.pages(lot);
        assertThat(pages.get(0)).contains("72 FAIL", "is the socket empty?", "Approved by");
        assertThat(String.join("", pages))
                .contains(
                        lot.lot().plan().rows().stream().map(RowRecord::symbol).toList())
                .contains("Printed: max 20 dB.");
    }

    @Test
    void theWorkbookHoldsRealNumbersAndEachRowsShareOfTheBenchTime() throws IOException {
        try (XSSFWorkbook book = Written.workbook(single().test("S1", 101.23456789, 16.4, 13.4, 16.6, 200))) {
            Sheet results = book.getSheet("Results");
            assertThat(Written.column(results, "Reading")).containsExactly(101.23456789, 16.4, 13.4, 16.6, 200.0);
            assertThat(Written.column(results, "Min")).containsExactly(null, 15.0, 15.0, 15.0, null);
            assertThat(Written.column(results, "Verdict")).containsExactly("PASS", "PASS", "FAIL", "PASS", "INFO");
            assertThat(results.getPaneInformation().getHorizontalSplitPosition())
                    .isEqualTo((short) 2);
            assertThat(book.getSheet("Results").getCTWorksheet().getAutoFilter().getRef())
                    .isEqualTo("A2:O7");
            assertThat((Double) Written.column(book.getSheet("Conditions"), "Share of bench time")
                            .get(3))
                    .isCloseTo(0.5, within(1e-12));
            assertThat(book).hasSize(3).allSatisfy(sheet -> {
                assertThat(sheet.getRow(0).getCell(0).getStringCellValue()).startsWith("SIMULATED");
                assertThat(sheet.getHeader().getRight()).isEqualTo("SIMULATED");
            });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "15,18,15,0",
        "15,18,17.25,0.75",
        "15,18,99,1.25",
        ",130,117,0.9",
        ",-20,-18,1.1",
        "10,,11,0.1",
        "10,,90,0.5",
        "0,,-1,-0.25"
    })
    void theMarginChartPlacesAReadingByItsOwnLimits(Double min, Double max, double value, double position) {
        assertThat(MarginChart.position(value, new Limits(min, null, max, Unit.parse("V"))))
                .isCloseTo(position, within(1e-12));
    }
}
