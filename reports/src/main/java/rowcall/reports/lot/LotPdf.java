package rowcall.reports.lot;

import static rowcall.reports.pdf.PdfColumn.centre;
import static rowcall.reports.pdf.PdfColumn.left;
import static rowcall.reports.pdf.PdfColumn.right;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rowcall.limits.Limits;
import rowcall.limits.stats.Summary;
import rowcall.limits.stats.TargetCpk;
import rowcall.reports.chart.Figure;
import rowcall.reports.content.Figures;
import rowcall.reports.content.Wording;
import rowcall.reports.inspection.LotSummary;
import rowcall.reports.pdf.PdfCell;
import rowcall.reports.pdf.PdfColumn;
import rowcall.reports.pdf.PdfReport;

/** A lot's PDF: a page to sign, then the evidence. Every list has a cap, and the workbook has the rest. */
final class LotPdf {
    private static final int PARETO_ROWS = 15;
    private static final int HISTOGRAMS = 12;
    private static final int LISTED_OUTLIERS = 25;
    private static final int LISTED_PARTS = 500;
    private static final int READINGS_PER_PART = 6;
    private static final double CHART_HEIGHT = 135;

    private final LotReport report;
    private final PdfReport pdf;
    private final LotCharts charts = new LotCharts();

    private LotPdf(LotReport report, PdfReport pdf) {
        this.report = report;
        this.pdf = pdf;
    }

    static void write(LotReport report, OutputStream out) {
        try (PdfReport pdf = new PdfReport(out, "Lot inspection report", report.subject(), report.provenance)) {
            LotPdf pages = new LotPdf(report, pdf);
            pdf.headline(report.summary.disposition().headline(), report.cautions());
            pdf.facts(report.facts());
            pdf.signatures("Inspected by", "Approved by");
            pdf.heading("Yield");
            pdf.facts(report.summary.facts());
            pages.bins();
            pages.pareto();
            pages.capability();
            pages.histograms();
            pages.rejectedParts();
            pages.outliers();
            pdf.equipment();
            pdf.notes();
        }
    }

    private void bins() {
        if (report.parts.isEmpty()) {
            return;
        }
        pdf.heading("Bins");
        pdf.table(
                List.of(
                        right("Hard", 30),
                        right("Soft", 30),
                        left("Name", 363),
                        right("Parts", 45),
                        right("Share", 55)),
                table -> report.summary
                        .bins()
                        .forEach(count -> table.row(
                                count.bin().hard(),
                                count.bin().soft(),
                                count.bin().name(),
                                count.parts(),
                                Figures.percent((double) count.parts() / report.parts.size()))));
    }

    private void pareto() {
        List<LotSummary.RowCount> all = report.summary.pareto();
        List<LotSummary.RowCount> rows = all.subList(0, Math.min(all.size(), PARETO_ROWS));
        List<Figure> figures = new ArrayList<>();
        if (!rows.isEmpty()) {
            figures.add(new Figure(
                    "Failure Pareto",
                    "A part counts in each row that it did not pass."
                            + (all.size() > rows.size()
                                    ? " The first " + rows.size() + " of " + all.size() + " rows."
                                    : ""),
                    charts.pareto(rows)));
        }
        if (report.lot.sampling() != null) {
            figures.add(new Figure(
                    "Operating curve",
                    "How often the sampling plan accepts a lot of each quality.",
                    charts.operatingCurve(report.operatingCurve())));
        }
        if (!figures.isEmpty()) {
            double height = Math.max(CHART_HEIGHT, 36 + 11.5 * rows.size());
            pdf.heading(
                    rows.isEmpty() ? "Sampling" : figures.size() == 1 ? "Failures" : "Failures and sampling",
                    height + 42);
            pdf.charts(figures, 2, height);
        }
    }

    private void capability() {
        pdf.heading("Capability, worst first", 200);
        pdf.text(
                "Each decided part counts once, by its final attempt, and a few defective ones can lower a Cpk greatly. Channels with the most rejects (failed or marginal) come first, then those with the lowest Cpk."
                        + " Cp and Cpk need " + Summary.FEWEST_PARTS + " parts, and a Cpk under "
                        + TargetCpk.USUAL.value() + " is marked.");
        List<PdfColumn> columns = List.of(
                left("Row and channel", 78),
                left("Origin", 48),
                left("Unit", 28),
                right("Min", 29),
                right("Max", 29),
                right("n", 28),
                right("Mean", 41),
                right("σ", 43),
                right("Lowest", 41),
                right("Highest", 41),
                right("Cp", 29),
                right("Cpk", 31),
                right("Rejects", 34),
                right("Outliers", 37));
        pdf.table(
                columns,
                table -> report.statistics.stream()
                        .sorted(ChannelStatistics.WORST_FIRST)
                        .forEach(channel -> {
                            Measurand measurand = channel.measurand();
                            Limits limits = measurand.limits();
                            String cpk = index(channel.cpk());
                            table.row(
                                    PdfCell.strong(measurand.name()),
                                    measurand.row().origin().label(),
                                    limits.unit(),
                                    Figures.limit(limits.min()),
                                    Figures.limit(limits.max()),
                                    channel.n(),
                                    Figures.number(channel.figure(Summary::mean)),
                                    Figures.number(channel.sigma()),
                                    Figures.reading(channel.figure(Summary::min), limits),
                                    Figures.reading(channel.figure(Summary::max), limits),
                                    index(channel.cp()),
                                    channel.tone()
                                            .map(tone -> PdfCell.toned(cpk, tone))
                                            .orElse(PdfCell.of(cpk)),
                                    channel.rejects() == 0 ? "" : PdfCell.strong(Integer.toString(channel.rejects())),
                                    channel.outliers() == 0 ? "" : channel.outliers());
                        }));
    }

    private static String index(@Nullable Double value) {
        return value == null ? "" : value > 999 ? ">999" : Figures.fixed(value, Math.abs(value) < 10 ? 2 : 1);
    }

    private void histograms() {
        List<Figure> figures = new ArrayList<>();
        for (ChannelStatistics channel : report.worst(HISTOGRAMS)) {
            Measurand measurand = channel.measurand();
            Histogram histogram = report.histogram(measurand);
            String detail = Wording.joined(
                    ", ",
                    "n " + channel.n(),
                    channel.cpk() == null ? "" : "Cpk " + index(channel.cpk()),
                    Figures.count(channel.rejects(), "reject"),
                    histogram.beyond() == 0 ? "" : histogram.beyond() + " off the scale, in the end bars");
            figures.add(new Figure(
                    measurand.name() + ": " + measurand.row().name(),
                    detail,
                    charts.histogram(histogram, measurand.limits())));
        }
        if (!figures.isEmpty()) {
            pdf.heading("Histograms, worst first", CHART_HEIGHT + 45);
            pdf.charts(figures, 3, CHART_HEIGHT - 15);
        }
    }

    private void rejectedParts() {
        List<LotReport.Part> parts = report.parts.stream()
                .filter(part -> !part.outcome().passed() || part.outcome().suspect())
                .toList();
        if (parts.isEmpty()) {
            return;
        }
        pdf.heading("Failed, marginal and undecided parts");
        pdf.table(
                List.of(
                        left("Serial", 80),
                        centre("Result", 54),
                        left("Bin", 70),
                        right("Attempts", 42),
                        left("Readings", 277)),
                table -> parts.stream()
                        .limit(LISTED_PARTS)
                        .forEach(part -> table.row(
                                PdfCell.strong(part.outcome().serial()),
                                PdfCell.toned(part.result(), part.tone()),
                                part.outcome().bin().soft() + " "
                                        + part.outcome().bin().name(),
                                part.outcome().attempts(),
                                why(part))));
        rest(parts.size() - LISTED_PARTS, "Failures");
    }

    private PdfCell why(LotReport.Part part) {
        PackedAttempt attempt = part.standing();
        List<Measurand> rejected =
                report.measurands.stream().filter(attempt::rejects).toList();
        List<String> open =
                report.provenance.symbols(row -> part.outcome().openFailures().contains(row.number()));
        String remarks = rejected.stream()
                .map(attempt::remark)
                .filter(remark -> !remark.isEmpty())
                .distinct()
                .limit(2)
                .collect(Collectors.joining("\n"));
        return PdfCell.of(Wording.some(rejected.stream().map(attempt::describe).toList(), READINGS_PER_PART))
                .over(Wording.joined(
                        "\n",
                        remarks,
                        attempt.remark,
                        open.isEmpty()
                                ? ""
                                : "Failed in an unfinished attempt: " + Wording.some(open, READINGS_PER_PART) + "."));
    }

    private void outliers() {
        if (report.outliers.isEmpty()) {
            return;
        }
        pdf.heading("Parts that passed, but are unlike the lot", 70);
        pdf.text(
                "These read outside the lot's median ± 6 × IQR/1.35, as a re-marked or stray part does. They count as passed.");
        pdf.table(
                List.of(left("Serial", 80), left("Readings (the lot's usual range)", 443)),
                table -> report.outliers.stream().limit(LISTED_OUTLIERS).forEach(outlier -> {
                    List<String> readings = outlier.channels().stream()
                            .map(channel -> outlier.part().standing().describe(channel.measurand())
                                    + channel.usual()
                                            .map(usual -> " (" + Figures.number(usual.low()) + " to "
                                                    + Figures.number(usual.high()) + ")")
                                            .orElseThrow())
                            .toList();
                    table.row(
                            PdfCell.strong(outlier.part().outcome().serial()),
                            Wording.some(readings, READINGS_PER_PART));
                }));
        rest(report.outliers.size() - LISTED_OUTLIERS, "Outliers");
    }

    private void rest(int parts, String sheet) {
        if (parts > 0) {
            pdf.text("The workbook's " + sheet + " sheet has " + Figures.count(parts, "more part") + ".");
        }
    }
}
