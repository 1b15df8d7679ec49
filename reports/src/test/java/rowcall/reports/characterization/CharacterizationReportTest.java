package rowcall.reports.characterization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rowcall.reports.characterization.Bench.SUPPLY;
import static rowcall.reports.characterization.Bench.TEMPERATURE;
import static rowcall.reports.characterization.Bench.axis;
import static rowcall.reports.characterization.Bench.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rowcall.framework.result.Bin;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Limits;
import rowcall.limits.Origin;
import rowcall.limits.Unit;
import rowcall.limits.stats.TargetCpk;
import rowcall.limits.table.LimitTable;
import rowcall.reports.Reports;
import rowcall.reports.Written;

class CharacterizationReportTest {
    private static final Unit MILLIAMP = Unit.parse("mA");
    private static final List<RowRecord> ROWS = List.of(
            row(1, "VB", "V", 1.8, 2.1, "R", "G"),
            row(2, "ΔIcc", "mA", null, 9.0),
            currents(),
            row(4, "SKV", "V", 9.0, 10.0));

    private static RowRecord currents() {
        Limits source = new Limits(1.0, null, null, MILLIAMP);
        Limits sink = new Limits(null, null, 5.0, MILLIAMP);
        List<RowRecord.Channel> channels = List.of(
                new RowRecord.Channel("DAC1 source", source, source), new RowRecord.Channel("DAC1 sink", sink, sink),
                new RowRecord.Channel("DAC2 source", source, source), new RowRecord.Channel("DAC2 sink", sink, sink));
        return new RowRecord(3, "IAO", "DAC current", "", "", Origin.PRINTED, "", "", channels, Bin.FAIL);
    }

    private static Bench sweep(int parts) {
        return new Bench(ROWS, TEMPERATURE, SUPPLY)
                .skipping("SKV", "the row sets VCC12 itself")
                .test(parts, (part, row, channel, at) -> 2 + 0.01 * part + 0.002 * (at.get("temperature") - 25));
    }

    private static String firstPage(Bench bench) throws IOException {
        return Written.pages(bench).get(0);
    }

    @Test
    void writesProposedLimitsThatReadBackWithTheirSidesAndCases(@TempDir Path folder) throws IOException {
        assertThat(Reports.write(sweep(5), folder, new TargetCpk(2)).failures()).isEmpty();
        // Mean 2.02 and σ 0.015811, so 6σ is 0.094868.
        assertThat(LimitTable.read(folder.resolve("proposed-limits.csv")))
                .map(line -> line.symbol() + " " + line.limits())
                .containsExactly(
                        "VB 1.9251 to 2.1149 V",
                        "ΔIcc at most 2.1149 mA",
                        "IAO:source at least 1.9251 mA",
                        "IAO:sink at most 2.1149 mA");
        String[] black =
                Files.readAllLines(folder.resolve("coefficients.csv")).get(1).split(",", -1);
        assertThat(black).startsWith("VB", "R", "temperature").contains("V/°C", "2 mV/°C");
        assertThat(Double.parseDouble(black[3])).isCloseTo(0.002, within(1e-12));
    }

    @Test
    void thePdfStatesWhatWasSkippedAndMarksEveryPage() throws IOException {
        List<String> pages = Written.pages(sweep(3));
        assertThat(pages).hasSizeGreaterThan(1).allMatch(page -> page.contains("SIMULATED"));
        assertThat(String.join(" ", pages))
                .contains(
                        "Outside the limits only where they were not applied: VB.",
                        "SKV Throughout: the row sets VCC12 itself",
                        "Shmoo: VCC12 against temperature",
                        "Against VCC12",
                        "2 mV/°C",
                        "2 µA/°C",
                        "None are proposed: 3 parts");
    }

    @Test
    void theWorkbookGivesEachReadingsMarginAndMarksEverySheet() throws IOException {
        try (XSSFWorkbook book = Written.workbook(sweep(3))) {
            book.forEach(sheet ->
                    assertThat(sheet.getRow(0).getCell(0).getStringCellValue()).startsWith("SIMULATED"));
            assertThat(Written.column(book.getSheet("Readings"), "Reading"))
                    .hasSize(3 * 9 * 7)
                    .allMatch(Double.class::isInstance);
            assertThat((Double) Written.column(book.getSheet("Worst corners"), "Margin")
                            .get(0))
                    .isCloseTo(-0.01, within(1e-12));
            assertThat(Written.column(book.getSheet("Worst corners"), "Outside"))
                    .containsExactly("OUTSIDE", null, null);
            assertThat(Written.column(book.getSheet("Shmoo"), "temperature\n75 °C"))
                    .startsWith(1.0, 1.0, 1.0);
            assertThat(Written.column(book.getSheet("Proposed limits"), "Max")).containsOnlyNulls();
        }
    }

    @Test
    void theHeadlineIsGoodOnlyForAFinishedSweepWithNothingOutside() throws IOException {
        List<RowRecord> one = ROWS.subList(0, 1);
        assertThat(firstPage(new Bench(one, SUPPLY).test(1, (p, r, c, at) -> 2)))
                .contains("WITHIN");
        assertThat(firstPage(new Bench(one, SUPPLY).test(1, (p, r, c, at) -> 3)))
                .contains("Failed where the limits apply: VB.");
        assertThat(firstPage(new Bench(one, SUPPLY).test(1, (p, r, c, at) -> Double.NaN)))
                .contains("Failed where the limits apply: VB.");
        assertThat(firstPage(new Bench(one, SUPPLY).test(1, at -> at.get("VCC12") < 12, (p, r, c, at) -> 2)))
                .contains("INCOMPLETE: 2 of the 3")
                .doesNotContain("WITHIN");
    }

    @Test
    void writesEveryFileOfAnyShapeOfSweep(@TempDir Path folder) throws IOException {
        List<RowRecord> rows = List.of(row(1, "=1+1", "", null, null), row(2, "Z", "V", 0.0, 0.0));
        List<Bench> shapes = List.of(
                new Bench(rows, TEMPERATURE),
                new Bench(rows, TEMPERATURE).breakingOff().test(1, (p, r, c, at) -> 1),
                new Bench(rows, axis("temperature", "°C", 25, 75)).test(5, (p, r, c, at) -> 0),
                new Bench(rows, TEMPERATURE, SUPPLY).test(1, (p, r, c, at) -> Double.NaN),
                new Bench(rows, axis("f", "Hz", 1e3, 1e3, 1e4, 1e8), SUPPLY)
                        .test(1, at -> at.get("f") == 1e4, (p, r, c, at) -> 0),
                new Bench(
                                rows,
                                axis(
                                        "main",
                                        "",
                                        0,
                                        IntStream.range(0, 256).asDoubleStream().toArray()))
                        .test(2, (p, r, c, at) -> p + at.get("main")),
                new Bench(
                                rows,
                                TEMPERATURE,
                                SUPPLY,
                                axis("SG5.width", "s", 5e-7, 2e-7, 5e-7),
                                axis("duty", "%", 50, 10, 90))
                        .test(1, (p, r, c, at) -> at.get("SG5.width")));
        for (Bench shape : shapes) {
            Reports.Outcome outcome = Reports.write(shape, folder);
            assertThat(outcome.failures()).isEmpty();
            assertThat(outcome.written()).hasSize(6);
        }
        assertThat(Files.readString(folder.resolve("coefficients.csv")))
                .contains("\n'=1+1,,SG5.width,")
                .doesNotContain("\n=");
    }
}
