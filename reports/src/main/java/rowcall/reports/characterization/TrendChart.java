package rowcall.reports.characterization;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Limits;
import rowcall.limits.stats.Summary;
import rowcall.reports.chart.ChartStyle;
import rowcall.reports.chart.Figure;
import rowcall.reports.content.Wording;

/** One row against one variable: each channel's mean, the parts' range, the limits, and a cross on what is outside. */
final class TrendChart {
    static final String KEY = "Lines are each channel's mean over the parts, bars run from the lowest part to the"
            + " highest, and dashed lines are the limits. A cross marks a reading outside them or, at the foot of a"
            + " plot, a part that gave none.";

    private static final int MOST_MARKED = 12;
    private static final int MOST_IN_LEGEND = 4;
    private static final double PADDING = 0.12;

    private TrendChart() {}

    /** A {@code small} plot leaves its axes' labels to its caption and to the heading above it. */
    static Figure of(ChartStyle style, RowRecord row, Variable variable, List<Trend> trends, boolean small) {
        boolean sparse = variable.values().size() <= MOST_MARKED;
        XYSeriesCollection means = new XYSeriesCollection();
        YIntervalSeriesCollection ranges = new YIntervalSeriesCollection();
        for (Trend trend : trends) {
            XYSeries mean = new XYSeries(
                    style.legible(row.channels().get(trend.channel()).name()), false);
            YIntervalSeries range = new YIntervalSeries(trend.channel());
            for (Trend.Spread point : trend.points()) {
                Summary readings = point.readings();
                mean.add(point.x(), readings == null ? Double.NaN : readings.mean(), false);
                if (readings != null && readings.n() > 1) {
                    range.add(point.x(), readings.mean(), readings.min(), readings.max());
                }
            }
            means.addSeries(mean);
            ranges.addSeries(range);
        }
        XYLineAndShapeRenderer lines = style.lines(trends.size(), true, sparse);
        String label = small ? "" : variable.label();
        ValueAxis x = variable.logarithmic() ? style.logAxis(label) : style.axis(label);
        ValueAxis y = style.axis(small ? "" : row.unit().symbol());
        JFreeChart chart = style.chart(means, x, y, lines, trends.size() > 1 && trends.size() <= MOST_IN_LEGEND);
        XYPlot plot = chart.getXYPlot();
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.REVERSE);
        plot.setDataset(2, ranges);
        plot.setRenderer(2, bars(lines, trends.size(), sparse));
        List<Double> limits = limits(row);
        limits.forEach(limit -> plot.addRangeMarker(style.limit(limit, "")));
        Range span = span(trends, limits);
        y.setRange(span);
        cross(plot, row, trends, span.getLowerBound() + span.getLength() * PADDING / 3);
        String many = trends.size() > MOST_IN_LEGEND ? ", " + trends.size() + " channels" : "";
        return new Figure(Units.labelled(row.symbol(), row.unit()), Wording.shortened(row.name(), 60) + many, chart);
    }

    private static List<Double> limits(RowRecord row) {
        return row.channels().stream()
                .flatMap(channel ->
                        Stream.of(channel.limits().min(), channel.limits().max()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static XYErrorRenderer bars(XYLineAndShapeRenderer lines, int count, boolean sparse) {
        XYErrorRenderer bars = new XYErrorRenderer();
        bars.setDrawXError(false);
        bars.setDefaultShapesVisible(false);
        bars.setDefaultSeriesVisibleInLegend(false);
        bars.setCapLength(sparse ? 4 : 0);
        bars.setErrorStroke(new BasicStroke(sparse ? 0.5f : 0.2f));
        for (int i = 0; i < count; i++) {
            bars.setSeriesPaint(i, sparse ? lines.getSeriesPaint(i) : Color.LIGHT_GRAY);
        }
        return bars;
    }

    /** Every reading and every limit, with some room. */
    private static Range span(List<Trend> trends, List<Double> limits) {
        var all = DoubleStream.concat(
                        limits.stream().mapToDouble(limit -> limit),
                        trends.stream()
                                .flatMap(trend -> trend.points().stream())
                                .map(Trend.Spread::readings)
                                .filter(Objects::nonNull)
                                .flatMapToDouble(readings -> DoubleStream.of(readings.min(), readings.max())))
                .summaryStatistics();
        if (all.getCount() == 0) {
            return new Range(0, 1);
        }
        double room = Math.max(PADDING * (all.getMax() - all.getMin()), 1e-4 * Math.abs(all.getMax()));
        return room == 0 ? new Range(-1, 1) : new Range(all.getMin() - room, all.getMax() + room);
    }

    private static void cross(XYPlot plot, RowRecord row, List<Trend> trends, double foot) {
        XYSeries crosses = new XYSeries("outside", false);
        for (Trend trend : trends) {
            Limits limits = row.channels().get(trend.channel()).limits();
            // A cross on each of hundreds of points would hide the curve, so a run of them gets only some.
            int apart = 1 + (trend.points().size() - 1) / MOST_MARKED;
            int run = 0;
            for (Trend.Spread point : trend.points()) {
                run = point.outside() > 0 ? run + 1 : 0;
                if (run == 0 || (run - 1) % apart != 0) {
                    continue;
                }
                Summary readings = point.readings();
                if (readings != null) {
                    DoubleStream.of(readings.min(), readings.max())
                            .filter(value -> limits.margin(value).orElse(0) < 0)
                            .forEach(value -> crosses.add(point.x(), value, false));
                }
                if (point.missing() > 0) {
                    crosses.add(point.x(), foot, false);
                }
            }
        }
        XYLineAndShapeRenderer marks = new XYLineAndShapeRenderer(false, true);
        marks.setDefaultSeriesVisibleInLegend(false);
        marks.setDrawOutlines(false);
        marks.setSeriesPaint(0, Color.BLACK);
        marks.setSeriesShape(0, ShapeUtils.createDiagonalCross(2.2f, 0.2f));
        plot.setDataset(1, new XYSeriesCollection(crosses));
        plot.setRenderer(1, marks);
    }
}
