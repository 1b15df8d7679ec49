package rowcall.reports.lot;

import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import rowcall.framework.result.Curve;
import rowcall.limits.Limits;
import rowcall.limits.stats.SamplingPlan;
import rowcall.reports.chart.ChartStyle;
import rowcall.reports.chart.CurveChart;
import rowcall.reports.inspection.LotSummary;

/** The plots of a lot's PDF. */
final class LotCharts {
    private final ChartStyle style = new ChartStyle();

    /** A bar for each row, from the top. */
    JFreeChart pareto(List<LotSummary.RowCount> rows) {
        NumberAxis names =
                style.nameAxis(rows.stream().map(row -> row.row().symbol()).toList());
        JFreeChart chart =
                bars(-0.5, 1, rows.stream().map(LotSummary.RowCount::parts).toList(), names);
        chart.getXYPlot().setOrientation(PlotOrientation.HORIZONTAL);
        chart.getXYPlot().setDomainGridlinesVisible(false);
        names.setInverted(true);
        return chart;
    }

    JFreeChart histogram(Histogram histogram, Limits limits) {
        NumberAxis values = style.axis(limits.unit().symbol());
        values.setRange(histogram.edge(-2), histogram.edge(histogram.counts().size() + 2));
        JFreeChart chart = bars(histogram.from(), histogram.width(), histogram.counts(), values);
        chart.getXYPlot().getRangeAxis().setUpperMargin(0.2);
        if (limits.min() != null) {
            chart.getXYPlot().addDomainMarker(style.limit(limits.min(), "min"));
        }
        if (limits.max() != null) {
            ValueMarker max = style.limit(limits.max(), "max");
            max.setLabelAnchor(RectangleAnchor.TOP_LEFT);
            max.setLabelTextAnchor(TextAnchor.TOP_RIGHT);
            chart.getXYPlot().addDomainMarker(max);
        }
        return chart;
    }

    JFreeChart operatingCurve(List<SamplingPlan.OperatingPoint> points) {
        JFreeChart chart = CurveChart.of(style, asCurve(points));
        chart.getXYPlot().getDomainAxis().setLowerMargin(0);
        chart.getXYPlot().getRangeAxis().setRange(0, 102);
        return chart;
    }

    static Curve asCurve(List<SamplingPlan.OperatingPoint> points) {
        return new Curve(
                Curve.Kind.CHARACTERISTIC,
                "Operating curve",
                "Nonconforming parts in the lot (%)",
                "Chance of acceptance (%)",
                List.of(new Curve.Series(
                        "",
                        points.stream().map(point -> 100 * point.defectRate()).toList(),
                        points.stream().map(point -> 100 * point.acceptance()).toList())));
    }

    private JFreeChart bars(double from, double width, List<Integer> counts, NumberAxis along) {
        XYIntervalSeries series = new XYIntervalSeries("Parts");
        for (int bar = 0; bar < counts.size(); bar++) {
            int count = counts.get(bar);
            if (count > 0) {
                series.add(from + (bar + 0.5) * width, from + bar * width, from + (bar + 1) * width, count, 0, count);
            }
        }
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(series);
        return style.chart(data, along, style.countAxis("Parts"), style.bars(), false);
    }
}
