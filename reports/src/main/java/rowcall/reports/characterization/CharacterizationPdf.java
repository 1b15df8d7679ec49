package rowcall.reports.characterization;

import static rowcall.reports.pdf.PdfColumn.centre;
import static rowcall.reports.pdf.PdfColumn.left;
import static rowcall.reports.pdf.PdfColumn.right;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import rowcall.limits.Limits;
import rowcall.limits.stats.Summary;
import rowcall.reports.chart.ChartStyle;
import rowcall.reports.chart.Figure;
import rowcall.reports.content.Fact;
import rowcall.reports.content.Figures;
import rowcall.reports.content.Wording;
import rowcall.reports.pdf.PdfCell;
import rowcall.reports.pdf.PdfColumn;
import rowcall.reports.pdf.PdfReport;

/** A sweep's PDF: the worst corners, the shmoos, the trends as small multiples, the coefficients and the proposals. */
final class CharacterizationPdf {
    private static final double PAGE_WIDTH = 523;
    private static final double CAPTION = 40;

    private final Synopsis synopsis;
    private final Findings findings;
    private final PdfReport pdf;
    private final ChartStyle style = new ChartStyle();

    private CharacterizationPdf(Synopsis synopsis, PdfReport pdf) {
        this.synopsis = synopsis;
        this.findings = synopsis.findings();
        this.pdf = pdf;
    }

    static void write(Synopsis synopsis, OutputStream out) {
        try (PdfReport pdf = new PdfReport(out, Synopsis.TITLE, synopsis.subject(), synopsis.provenance())) {
            CharacterizationPdf pages = new CharacterizationPdf(synopsis, pdf);
            pdf.headline(synopsis.headline(), synopsis.cautions());
            pdf.facts(synopsis.facts());
            pages.gaps();
            if (!pages.findings.rows().isEmpty()) {
                pages.corners();
                pages.shmoos();
                pages.findings.sweep().varied().forEach(pages::trends);
                pages.coefficients();
                pages.proposals();
            }
            pdf.equipment();
        }
    }

    private void gaps() {
        List<Fact> gaps = synopsis.gaps();
        if (!gaps.isEmpty()) {
            pdf.heading("Rows without readings");
            pdf.table(
                    List.of(left("Rows", 200), left("Why", 323)),
                    table -> gaps.forEach(gap -> table.row(gap.label(), gap.value())));
        }
    }

    private void corners() {
        pdf.heading("Worst corner of each row", 90);
        pdf.text(Synopsis.CORNERS);
        List<PdfColumn> columns = List.of(
                left("Symbol", 50),
                left("Limits", 78),
                right("Lowest", 39),
                right("Highest", 39),
                left("Worst corner", 138),
                left("Part, channel", 62),
                right("Reading", 41),
                right("Margin", 41),
                centre("Outside", 54));
        pdf.table(columns, table -> {
            for (Findings.Row row : findings.rows()) {
                WorstCorner corner = row.corner();
                Measurement worst = corner.worst();
                Summary range = corner.range();
                Limits limits = worst.limits();
                table.row(
                        PdfCell.strong(row.record().symbol()),
                        limits.judges() ? limits : Units.labelled("none", limits.unit()),
                        range == null ? "" : Figures.reading(range.min(), limits),
                        range == null ? "" : Figures.reading(range.max(), limits),
                        worst.corner().describe(findings.sweep().varied()),
                        Wording.joined(
                                ", ",
                                worst.serial(),
                                row.record().channels().get(worst.channel()).name()),
                        worst.hasValue() ? Figures.reading(worst.value(), limits) : "none",
                        Figures.number(worst.margin().orElse(Double.NaN)),
                        corner.outside() == 0
                                ? ""
                                : PdfCell.toned(corner.outside() + " of " + corner.measurements(), corner.tone()));
            }
        });
    }

    private void shmoos() {
        for (Shmoo overall : findings.shmoos()) {
            double side = 190;
            pdf.heading(
                    "Shmoo: " + overall.up().name() + " against "
                            + overall.across().name(),
                    side + 2 * CAPTION);
            pdf.text(Wording.joined(" ", synopsis.holding(overall.across(), overall.up()), ShmooChart.KEY));
            pdf.charts(List.of(new Figure("All rows", "", ShmooChart.of(style, overall, side))), 2, side);
            double small = 100;
            pdf.charts(
                    findings.rows().stream()
                            .flatMap(row -> row.shmoos().stream()
                                    .filter(overall::hasAxesOf)
                                    .map(own ->
                                            new Figure(row.record().symbol(), "", ShmooChart.of(style, own, small))))
                            .toList(),
                    4,
                    small);
        }
    }

    /** A few rows get large plots, and a whole datasheet gets small ones. */
    private void trends(Variable variable) {
        int count = findings.rows().size();
        int across = count == 1 ? 1 : count <= 6 ? 2 : count <= 15 ? 3 : 4;
        List<Figure> figures = findings.rows().stream()
                .map(row -> TrendChart.of(style, row.record(), variable, row.along(variable), across > 3))
                .toList();
        double height = Math.min(220, 0.68 * PAGE_WIDTH / across);
        pdf.heading("Against " + variable.label(), height + 2 * CAPTION);
        pdf.text(Wording.joined(" ", synopsis.holding(variable), TrendChart.KEY));
        pdf.charts(figures, across, height);
    }

    private void coefficients() {
        List<Variable> variables = findings.sweep().varied();
        if (findings.coefficients().isEmpty()) {
            return;
        }
        pdf.heading("Coefficients and sensitivities", 90);
        pdf.text(Synopsis.COEFFICIENTS
                + " Those in bold are more than three standard errors from zero. All are in coefficients.csv too.");
        List<PdfColumn> columns = new ArrayList<>(List.of(left("Symbol", 55), left("Channel", 58)));
        variables.forEach(variable -> columns.add(right(variable.name(), 380.0 / variables.size())));
        columns.add(right("R²", 30));
        pdf.table(columns, table -> {
            for (Findings.Row row : findings.rows()) {
                List<List<Object>> lines = row.coefficients().stream()
                        .collect(Collectors.groupingBy(Coefficient::channel, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(channel -> coefficientLine(channel, variables))
                        .toList();
                if (!lines.isEmpty()) {
                    table.group(List.of(PdfCell.strong(row.record().symbol())), lines);
                }
            }
        });
    }

    private static List<Object> coefficientLine(List<Coefficient> channel, List<Variable> variables) {
        List<Object> line = new ArrayList<>(List.of(channel.get(0).channelName()));
        for (Variable variable : variables) {
            line.add(channel.stream()
                    .filter(one -> one.variable().equals(variable))
                    .map(one -> one.standsOut() ? PdfCell.strong(one.toString()) : PdfCell.of(one.toString()))
                    .findAny()
                    .orElse(PdfCell.of("")));
        }
        line.add(Figures.fixed(channel.get(0).explained().orElse(Double.NaN), 2));
        return line;
    }

    private void proposals() {
        pdf.heading(synopsis.proposalsTitle(), 70);
        pdf.text(synopsis.proposalsNote());
        if (findings.sweep().parts() < Summary.FEWEST_PARTS) {
            return;
        }
        List<PdfColumn> columns = List.of(
                left("Symbol", 66),
                left("Present limits", 86),
                right("Cpk now", 42),
                right("Parts", 30),
                right("Min", 46),
                right("Typ", 46),
                right("Max", 46),
                left("Unit", 30),
                left("Remark", 131));
        pdf.table(columns, table -> {
            for (Proposal one : findings.proposals()) {
                Limits proposed = one.proposedOrNone();
                table.row(
                        PdfCell.strong(one.symbol()),
                        one.present(),
                        Figures.fixed(one.cpk().orElse(Double.NaN), 2),
                        one.parts(),
                        Figures.limit(proposed.min()),
                        Figures.limit(proposed.typ()),
                        Figures.limit(proposed.max()),
                        proposed.unit(),
                        one.remark());
            }
        });
    }
}
