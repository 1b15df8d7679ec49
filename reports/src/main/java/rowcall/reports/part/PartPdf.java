package rowcall.reports.part;

import static rowcall.reports.pdf.PdfColumn.centre;
import static rowcall.reports.pdf.PdfColumn.left;
import static rowcall.reports.pdf.PdfColumn.right;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Curve;
import rowcall.framework.result.Lot;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Limits;
import rowcall.limits.Verdict;
import rowcall.reports.chart.ChartStyle;
import rowcall.reports.chart.CurveChart;
import rowcall.reports.chart.Figure;
import rowcall.reports.content.Figures;
import rowcall.reports.content.PartHistory;
import rowcall.reports.content.Wording;
import rowcall.reports.pdf.PdfCell;
import rowcall.reports.pdf.PdfColumn;
import rowcall.reports.pdf.PdfReport;

/** One part's PDF: a page to sign, the datasheet's table with the readings, and the plots. */
final class PartPdf {
    /** As many as leave room on the first page for the instruments and the signatures. */
    private static final int TROUBLES_IN_FULL = 10;

    /** A row names its temperature where that is this many °C from the first page's. */
    private static final double SAME_TEMPERATURE = 1;

    private static final int LINES_PER_CHART = 44;
    private static final double LINE_HEIGHT = 14.5;
    private static final double CURVE_HEIGHT = 145;
    private static final List<PdfColumn> COLUMNS = List.of(
            right("No.", 19),
            left("Symbol", 46),
            left("Parameter and conditions", 142),
            left("Origin", 49),
            left("Channel", 50),
            right("Min", 29),
            right("Typ", 29),
            right("Max", 29),
            right("Reading", 41),
            left("Unit", 28),
            right("Margin", 35),
            centre("Verdict", 47));

    private final PartReport part;
    private final PdfReport pdf;
    private final ChartStyle style = new ChartStyle();

    private PartPdf(PartReport part, PdfReport pdf) {
        this.part = part;
        this.pdf = pdf;
    }

    static void write(PartReport part, OutputStream out) {
        String title = part.provenance.lot().kind() == Lot.Kind.SINGLE ? "Test report" : "Test certificate";
        try (PdfReport pdf = new PdfReport(out, title, part.subject(), part.provenance)) {
            PartPdf pages = new PartPdf(part, pdf);
            pdf.headline(part.headline(), part.cautions());
            pdf.facts(part.facts());
            pages.troubles();
            pdf.equipment();
            pdf.signatures("Tested by", "Approved by");
            pdf.newPage();
            pages.readings();
            pdf.notes();
            pages.attempts();
            pages.margins();
            pages.curves();
        }
    }

    private void troubles() {
        List<PartReport.Row> troubles = part.troubles();
        if (troubles.isEmpty()) {
            return;
        }
        pdf.heading("Rows that did not pass");
        pdf.table(
                List.of(
                        left("Symbol", 62),
                        left("Parameter", 160),
                        left("Reading (limits)", 255),
                        centre("Verdict", 46)),
                table -> troubles.stream()
                        .limit(TROUBLES_IN_FULL)
                        .forEach(row -> table.row(
                                PdfCell.strong(row.plan().symbol()),
                                row.plan().name(),
                                Wording.shortened(row.trouble(), 220),
                                row.result().verdict())));
        if (troubles.size() > TROUBLES_IN_FULL) {
            pdf.text("Also "
                    + Wording.some(
                            troubles.stream()
                                    .skip(TROUBLES_IN_FULL)
                                    .map(row -> row.plan().symbol())
                                    .toList(),
                            16)
                    + ": see the table of readings.");
        }
    }

    private void readings() {
        pdf.heading("Electrical characteristics");
        String defaults = part.provenance.lot().plan().defaults();
        pdf.text(
                Wording.joined(
                        "\n",
                        defaults.isEmpty() ? "" : "Unless a row says otherwise: " + defaults + ".",
                        "Margin is the distance to the nearer limit, as a share of the distance from min to max or of the only limit."));
        double chamber = part.temperature().orElse(0);
        pdf.table(COLUMNS, table -> {
            for (PartReport.Row row : part.rows) {
                RowRecord plan = row.plan();
                Double temperature = row.result().temperature();

                String details = Wording.joined(
                        "\n",
                        plan.conditions(),
                        Wording.joined(
                                ", ",
                                plan.method(),
                                temperature == null || Math.abs(temperature - chamber) < SAME_TEMPERATURE
                                        ? ""
                                        : "chamber at " + Figures.fixed(temperature, 1) + " °C"));
                PdfCell origin = Wording.isLoosened(plan)
                        ? PdfCell.strong("override, LOOSER")
                        : PdfCell.of(plan.origin().label());
                table.group(
                        List.of(
                                plan.number(),
                                PdfCell.strong(plan.symbol()),
                                PdfCell.of(plan.name()).over(details),
                                origin.over(Wording.note(plan).isEmpty() ? "" : "see note " + plan.number())),
                        lines(row));
            }
        });
    }

    private static List<List<Object>> lines(PartReport.Row row) {
        List<List<Object>> lines = new ArrayList<>();
        Map<String, List<String>> remarks = new LinkedHashMap<>();
        for (int channel = 0; channel < row.channels(); channel++) {
            Reading reading = row.reading(channel);
            Limits limits = row.limits(channel);
            String value = reading.value() == null ? "—" : Figures.reading(reading.value(), limits);
            lines.add(List.of(
                    reading.channel(),
                    Figures.limit(limits.min()),
                    Figures.limit(limits.typ()),
                    Figures.limit(limits.max()),
                    PdfCell.strong(value),
                    limits.unit(),
                    row.marginShare(channel).map(PartPdf::margin).orElse(""),
                    reading.verdict()));
            if (!reading.remark().isEmpty()) {
                remarks.computeIfAbsent(reading.remark(), remark -> new ArrayList<>())
                        .add(reading.channel());
            }
        }
        remarks.forEach((remark, channels) -> {
            String text = channels.size() == row.channels() ? remark : String.join(", ", channels) + ": " + remark;
            lines.add(List.of(PdfCell.of("").over(text).spanning(8)));
        });
        return lines;
    }

    /** The sign survives rounding: a reading just outside is {@code -0 %}. */
    private static String margin(double share) {
        return (share < 0 ? "-" : "") + (Math.abs(share) > 9.99 ? ">999" : Figures.fixed(100 * Math.abs(share), 0))
                + " %";
    }

    private void attempts() {
        if (part.history.attempts().size() == 1) {
            return;
        }
        pdf.heading("All attempts");
        pdf.table(
                List.of(
                        right("Attempt", 40),
                        left("Started", 100),
                        centre("Verdict", 50),
                        left("Failed or marginal in", 160),
                        left("Remark", 173)),
                table -> {
                    for (Attempt attempt : part.history.attempts()) {
                        List<String> rows = part.provenance.symbols(row -> Set.of(Verdict.FAIL, Verdict.MARGINAL)
                                .contains(attempt.rows().get(row.number() - 1).verdict()));
                        table.row(
                                attempt.number(),
                                Figures.time(attempt.started()),
                                attempt.verdict(),
                                Wording.some(rows, 12),
                                PartHistory.remark(attempt));
                    }
                });
    }

    private void margins() {
        List<PartReport.Row> rows =
                part.rows.stream().filter(MarginChart::shows).toList();
        if (rows.isEmpty()) {
            return;
        }
        int across = rows.size() > 12 ? 2 : 1;
        int lines = Math.min(LINES_PER_CHART, (rows.size() + across - 1) / across);
        List<Figure> charts = new ArrayList<>();
        for (int from = 0; from < rows.size(); from += lines) {
            charts.add(new Figure(
                    "", "", MarginChart.of(style, rows.subList(from, Math.min(rows.size(), from + lines)), lines)));
        }
        double height = 24 + LINE_HEIGHT * lines;
        pdf.heading("Readings between their limits", height + 55);
        pdf.text(MarginChart.KEY);
        pdf.charts(charts, across, height);
    }

    private void curves() {
        List<Figure> evidence = new ArrayList<>();
        List<Figure> characteristics = new ArrayList<>();
        for (PartReport.Row row : part.rows) {
            boolean trouble = Wording.isTrouble(row.result().verdict());
            for (Curve curve : row.result().curves()) {
                if (trouble || curve.kind() == Curve.Kind.CHARACTERISTIC) {
                    String title = Wording.joined(": ", row.plan().symbol(), curve.title());
                    String detail = trouble
                            ? row.result().verdict() + ". " + row.trouble()
                            : row.plan().name();
                    (trouble ? evidence : characteristics).add(new Figure(title, detail, CurveChart.of(style, curve)));
                }
            }
        }
        curves("Behind the rows that did not pass", evidence);
        curves("Characteristics", characteristics);
    }

    private void curves(String heading, List<Figure> figures) {
        if (!figures.isEmpty()) {
            pdf.heading(heading, CURVE_HEIGHT + 60);
            pdf.charts(figures, 2, CURVE_HEIGHT);
        }
    }
}
