package rowcall.reports.characterization;

import static rowcall.reports.pdf.PdfColumn.centre;
import static rowcall.reports.pdf.PdfColumn.left;
import static rowcall.reports.pdf.PdfColumn.right;

import java.io.OutputStream;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import rowcall.reports.characterization.GaugeStudy.Line;
import rowcall.reports.chart.ChartStyle;
import rowcall.reports.chart.Figure;
import rowcall.reports.content.Figures;
import rowcall.reports.pdf.PdfCell;
import rowcall.reports.pdf.PdfColumn;
import rowcall.reports.pdf.PdfReport;

/** A gauge study's PDF: the worst rows as bars, then each row's worst channel. */
final class GaugePdf {
    private static final int MOST_BARS = 15;

    private GaugePdf() {}

    static void write(GaugeReport report, OutputStream out) {
        try (PdfReport pdf = new PdfReport(out, GaugeReport.TITLE, report.subject(), report.provenance)) {
            pdf.headline(report.headline(), report.cautions());
            pdf.facts(report.facts());
            List<Line> lines = report.study.worstOfEachRow();
            List<Line> worst = lines.stream()
                    .filter(line -> line.combined().isPresent())
                    .limit(MOST_BARS)
                    .toList();
            if (!worst.isEmpty()) {
                pdf.heading("Rows that use most of their tolerance");
                pdf.charts(List.of(new Figure("", "", bars(worst))), 1, 45 + 11.0 * worst.size());
            }
            pdf.heading("Each row's worst channel, worst first", 90);
            pdf.text(GaugeReport.method() + " The workbook has every channel.");
            List<PdfColumn> columns = List.of(
                    left("Row", 84),
                    left("Limits", 84),
                    right("σ repeat.", 50),
                    right("σ reprod.", 50),
                    right("σ parts", 50),
                    right("Repeat. %", 50),
                    right("Reprod. %", 50),
                    right("R&R %", 42),
                    centre("Rating", 63));
            pdf.table(
                    columns,
                    table -> lines.forEach(line -> table.row(
                            PdfCell.strong(line.name()),
                            line.limits().judges()
                                    ? line.limits()
                                    : Units.labelled("none", line.row().unit()),
                            Figures.number(line.gauge().repeatability()),
                            Figures.number(line.gauge().reproducibility().orElse(Double.NaN)),
                            Figures.number(line.gauge().parts().orElse(Double.NaN)),
                            GaugeReport.percent(line.repeatability()),
                            GaugeReport.percent(line.reproducibility()),
                            PdfCell.strong(GaugeReport.percent(line.combined())),
                            PdfCell.toned(line.rating().label, line.rating().tone))));
            pdf.equipment();
        }
    }

    private static JFreeChart bars(List<Line> lines) {
        ChartStyle style = new ChartStyle();
        XYSeries shares = new XYSeries("share");
        for (int i = 0; i < lines.size(); i++) {
            shares.add(i, lines.get(i).combined().orElseThrow());
        }
        SymbolAxis names = style.nameAxis(lines.stream().map(Line::name).toList());
        names.setInverted(true);
        NumberAxis percent = style.axis("% of the tolerance");
        percent.setRange(0, 1.15 * Math.max(shares.getMaxY(), GaugeStudy.USABLE));
        JFreeChart chart =
                style.chart(new XYBarDataset(new XYSeriesCollection(shares), 0.7), names, percent, style.bars(), false);
        chart.getXYPlot().setOrientation(PlotOrientation.HORIZONTAL);
        chart.getXYPlot().setDomainGridlinesVisible(false);
        chart.getXYPlot().addRangeMarker(style.limit(GaugeStudy.GOOD, ""));
        chart.getXYPlot().addRangeMarker(style.limit(GaugeStudy.USABLE, ""));
        return chart;
    }
}
