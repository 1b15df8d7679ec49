package rowcall.reports.lot;

import static rowcall.reports.excel.ExcelColumn.READING;
import static rowcall.reports.excel.ExcelColumn.number;
import static rowcall.reports.excel.ExcelColumn.prose;
import static rowcall.reports.excel.ExcelColumn.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rowcall.framework.result.Bin;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Limits;
import rowcall.limits.Verdict;
import rowcall.limits.stats.PartAverageLimits;
import rowcall.limits.stats.Summary;
import rowcall.reports.content.Figures;
import rowcall.reports.content.Tone;
import rowcall.reports.content.Wording;
import rowcall.reports.excel.ExcelChart;
import rowcall.reports.excel.ExcelColumn;
import rowcall.reports.excel.ExcelReport;
import rowcall.reports.excel.FrontSheet;
import rowcall.reports.excel.TableSheet;
import rowcall.reports.excel.Toned;
import rowcall.reports.inspection.LotSummary;

/** A lot's workbook: every part and reading, with the statistics and native charts. */
final class LotWorkbook {
    /** With the matrix's first columns, within a sheet's 16,384. */
    private static final int MATRIX_WIDTH = 16_000;

    private static final int PARETO_ROWS = 20;
    private static final int HISTOGRAMS = 6;

    private final LotReport report;
    private final ExcelReport book;

    private LotWorkbook(LotReport report, ExcelReport book) {
        this.report = report;
        this.book = book;
    }

    static void write(LotReport report, OutputStream out) throws IOException {
        try (ExcelReport book = new ExcelReport("Lot inspection report", report.subject(), report.provenance)) {
            LotWorkbook sheets = new LotWorkbook(report, book);
            sheets.summary();
            for (int from = 0; from < report.measurands.size(); from += MATRIX_WIDTH) {
                sheets.matrix(report.measurands.subList(from, Math.min(report.measurands.size(), from + MATRIX_WIDTH)));
            }
            sheets.statistics();
            sheets.failures();
            sheets.outliers();
            sheets.attempts();
            book.conditions(report.benchSeconds());
            sheets.charts();
            book.write(out);
        }
    }

    private void summary() {
        LotSummary summary = report.summary;
        FrontSheet front = book.front(summary.disposition().headline(), report.cautions(), report.facts());
        front.heading("Yield");
        summary.facts().forEach(fact -> front.line(fact.label(), fact.value(), null));
        front.heading("Parts in each bin");
        summary.bins()
                .forEach(count -> front.line(
                        "Hard " + count.bin().hard() + ", soft " + count.bin().soft(),
                        count.bin().name(),
                        count.parts()));
        if (!summary.pareto().isEmpty()) {
            front.heading("Parts that did not pass each row");
            summary.pareto()
                    .forEach(count ->
                            front.line(count.row().symbol(), count.row().name(), count.parts()));
        }
        front.equipment();
    }

    private void matrix(List<Measurand> measurands) {
        List<ExcelColumn> columns = new ArrayList<>(List.of(
                text("Serial", 16),
                text("Result", 13),
                number("Hard bin", 7, "0"),
                number("Soft bin", 7, "0"),
                number("Attempt", 9, "0")));
        int lead = columns.size();
        for (Measurand measurand : measurands) {
            Limits limits = measurand.limits();
            columns.add(number(measurand.name() + "\n" + (limits.judges() ? limits : limits.unit()), 13, READING));
        }
        TableSheet sheet = book.table("Results", 2, columns);
        for (LotReport.Part part : report.parts) {
            PackedAttempt attempt = part.standing();
            Bin bin = part.outcome().bin();
            Object[] cells = Arrays.copyOf(
                    new Object[] {
                        part.outcome().serial(),
                        new Toned(part.result(), part.tone()),
                        bin.hard(),
                        bin.soft(),
                        attempt.number
                    },
                    columns.size());
            for (int i = 0; i < measurands.size(); i++) {
                double value = attempt.value(measurands.get(i));
                Verdict verdict = attempt.verdict(measurands.get(i));
                cells[lead + i] = Double.isNaN(value)
                        ? verdict
                        : Wording.isTrouble(verdict) ? new Toned(value, Tone.of(verdict)) : value;
            }
            sheet.row(cells);
        }
    }

    private void statistics() {
        TableSheet sheet = book.table(
                "Statistics",
                3,
                List.of(
                        number("No.", 7, "0"),
                        text("Symbol", 12),
                        text("Channel", 13),
                        text("Origin", 13),
                        text("Unit", 8),
                        number("Min", 9, "General"),
                        number("Typ", 9, "General"),
                        number("Max", 9, "General"),
                        number("n", 8, "0"),
                        number("Mean", 11, READING),
                        number("σ", 11, "0.00000"),
                        number("Lowest", 11, READING),
                        number("Highest", 11, READING),
                        number("Cp", 9, "0.00"),
                        number("Cpk", 9, "0.00"),
                        number("Rejects", 9, "0"),
                        number("Median", 11, READING),
                        number("Outlier below", 11, READING),
                        number("Outlier above", 11, READING),
                        number("Outliers", 10, "0")));
        for (ChannelStatistics channel : report.statistics) {
            RowRecord row = channel.measurand().row();
            Limits limits = channel.measurand().limits();
            Double cpk = channel.cpk();
            Optional<PartAverageLimits> usual = channel.usual();
            sheet.row(
                    row.number(),
                    row.symbol(),
                    channel.measurand().channelName(),
                    row.origin().label(),
                    limits.unit(),
                    limits.min(),
                    limits.typ(),
                    limits.max(),
                    channel.n(),
                    channel.figure(Summary::mean),
                    channel.sigma(),
                    channel.figure(Summary::min),
                    channel.figure(Summary::max),
                    channel.cp(),
                    cpk == null
                            ? null
                            : channel.tone()
                                    .<Object>map(tone -> new Toned(cpk, tone))
                                    .orElse(cpk),
                    channel.rejects(),
                    usual.map(PartAverageLimits::median).orElse(null),
                    usual.map(PartAverageLimits::low).orElse(null),
                    usual.map(PartAverageLimits::high).orElse(null),
                    usual.isPresent() ? channel.outliers() : null);
        }
    }

    /** Of every attempt, so that what a retest replaced is still there to see. */
    private void failures() {
        TableSheet sheet = book.table(
                "Failures",
                1,
                List.of(
                        text("Serial", 16),
                        number("Attempt", 9, "0"),
                        text("Attempt is", 12),
                        text("Symbol", 12),
                        text("Channel", 13),
                        number("Min", 9, "General"),
                        number("Max", 9, "General"),
                        number("Reading", 12, READING),
                        text("Unit", 8),
                        text("Verdict", 12),
                        text("Origin", 13),
                        prose("Remark", 60)));
        for (LotReport.Part part : report.parts) {
            for (PackedAttempt attempt : part.attempts()) {
                for (Measurand measurand : report.measurands) {
                    if (attempt.rejects(measurand) || attempt.verdict(measurand) == Verdict.ERROR) {
                        Limits limits = measurand.limits();
                        sheet.row(
                                part.outcome().serial(),
                                attempt.number,
                                role(part, attempt),
                                measurand.row().symbol(),
                                measurand.channelName(),
                                limits.min(),
                                limits.max(),
                                attempt.value(measurand),
                                limits.unit(),
                                attempt.verdict(measurand),
                                measurand.row().origin().label(),
                                attempt.remark(measurand));
                    }
                }
            }
        }
    }

    private void outliers() {
        TableSheet sheet = book.table(
                "Outliers",
                1,
                List.of(
                        text("Serial", 16),
                        text("Symbol", 12),
                        text("Channel", 13),
                        number("Reading", 12, READING),
                        text("Unit", 8),
                        number("Median", 12, READING),
                        number("Outlier below", 12, READING),
                        number("Outlier above", 12, READING)));
        for (LotReport.Outlier outlier : report.outliers) {
            for (ChannelStatistics channel : outlier.channels()) {
                Measurand measurand = channel.measurand();
                PartAverageLimits usual = channel.usual().orElseThrow();
                sheet.row(
                        outlier.part().outcome().serial(),
                        measurand.row().symbol(),
                        measurand.channelName(),
                        outlier.part().standing().value(measurand),
                        measurand.limits().unit(),
                        usual.median(),
                        usual.low(),
                        usual.high());
            }
        }
    }

    private void attempts() {
        TableSheet sheet = book.table(
                "Attempts",
                1,
                List.of(
                        text("Serial", 16),
                        number("Attempt", 9, "0"),
                        text("Attempt is", 12),
                        ExcelColumn.time("Started"),
                        text("Verdict", 12),
                        prose("Remark", 80)));
        report.parts.forEach(part -> part.attempts()
                .forEach(attempt -> sheet.row(
                        part.outcome().serial(),
                        attempt.number,
                        role(part, attempt),
                        attempt.started,
                        attempt.verdict,
                        attempt.remark)));
    }

    private static String role(LotReport.Part part, PackedAttempt attempt) {
        return !attempt.decides ? "unfinished" : attempt.equals(part.standing()) ? "final" : "retested";
    }

    private void charts() {
        List<ExcelChart> charts = new ArrayList<>();
        List<LotSummary.RowCount> pareto =
                report.summary.pareto().stream().limit(PARETO_ROWS).toList();
        if (!pareto.isEmpty()) {
            charts.add(new ExcelChart.Bars(
                    "Failure Pareto",
                    "Row",
                    "Parts",
                    pareto.stream().map(count -> count.row().symbol()).toList(),
                    pareto.stream().map(LotSummary.RowCount::parts).toList(),
                    List.of()));
        }
        if (report.lot.sampling() != null) {
            charts.add(new ExcelChart.Lines(LotCharts.asCurve(report.operatingCurve())));
        }
        for (ChannelStatistics channel : report.worst(HISTOGRAMS)) {
            Measurand measurand = channel.measurand();
            Histogram histogram = report.histogram(measurand);
            List<String> edges = IntStream.range(0, histogram.counts().size())
                    .mapToObj(bar -> Figures.number(histogram.edge(bar)))
                    .toList();
            String axis = Wording.joined(
                    ", ",
                    "Lower edge of the bar",
                    measurand.limits().unit().symbol(),
                    histogram.beyond() == 0 ? "" : histogram.beyond() + " off the scale, in the end bars");
            charts.add(new ExcelChart.Bars(
                    measurand.name() + ": " + measurand.limits(),
                    axis,
                    "Parts",
                    edges,
                    histogram.counts(),
                    histogram.outside(measurand.limits())));
        }
        book.charts(charts);
    }
}
