package rowcall.reports.chart;

import org.jfree.chart.JFreeChart;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import rowcall.framework.result.Curve;

/** Plots a waveform, a search or a characteristic. */
public final class CurveChart {
    private CurveChart() {}

    public static JFreeChart of(ChartStyle style, Curve curve) {
        XYSeriesCollection data = new XYSeriesCollection();
        for (Curve.Series series : curve.series()) {
            String name = style.legible(series.name());
            while (data.getSeriesIndex(name) >= 0) {
                name += " "; // JFreeChart refuses two series of one name.
            }
            XYSeries points = new XYSeries(name, false);
            for (int i = 0; i < series.x().size(); i++) {
                points.add(series.x().get(i), series.y().get(i), false);
            }
            data.addSeries(points);
        }
        boolean named =
                curve.series().stream().anyMatch(series -> !series.name().isEmpty());
        return style.chart(
                data,
                style.axis(curve.xLabel()),
                style.axis(curve.yLabel()),
                style.lines(curve.series().size(), true, curve.kind() == Curve.Kind.SEARCH),
                named);
    }
}
