package rowcall.reports.part;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import rowcall.framework.result.Reading;
import rowcall.limits.Limits;
import rowcall.limits.Verdict;
import rowcall.reports.chart.ChartStyle;
import rowcall.reports.content.Tone;

/** Where each reading sits between its limits: a line for each row, a marker for each channel. */
final class MarginChart {
    static final String KEY =
            "Each row is scaled to its own limits, and its channels run from top to bottom. ● passes, ■ is marginal, ✕ fails."
                    + " A row marked ≤ or ≥ has one limit, and its readings are drawn no further in than the middle."
                    + " A reading far outside is drawn at the edge.";

    /** How far past a limit the chart reaches, as a share of the window. */
    private static final double OVERHANG = 0.25;

    private MarginChart() {}

    /** Whether the row has a reading and a limit to place it by. */
    static boolean shows(PartReport.Row row) {
        return IntStream.range(0, row.channels())
                .anyMatch(channel -> row.margin(channel).isPresent());
    }

    /** A chart of {@code lines} lines, so that charts side by side keep one pitch. */
    static JFreeChart of(ChartStyle style, List<PartReport.Row> rows, int lines) {
        XYSeriesCollection data = new XYSeriesCollection();
        List<Verdict> kinds = List.of(Verdict.PASS, Verdict.MARGINAL, Verdict.FAIL);
        kinds.forEach(kind -> data.addSeries(new XYSeries(kind.name(), false)));
        List<String> names = new ArrayList<>(Collections.nCopies(lines, ""));
        for (int line = 0; line < rows.size(); line++) {
            PartReport.Row row = rows.get(line);
            names.set(line, row.plan().symbol() + side(row));
            for (int channel = 0; channel < row.channels(); channel++) {
                Reading reading = row.reading(channel);
                if (reading.value() != null && row.limits(channel).judges() && kinds.contains(reading.verdict())) {
                    double y = line + 0.66 * ((channel + 0.5) / row.channels() - 0.5);
                    data.getSeries(reading.verdict().name()).add(position(reading.value(), row.limits(channel)), y);
                }
            }
        }
        XYLineAndShapeRenderer markers = style.lines(kinds.size(), false, true);
        markers.setSeriesPaint(2, ChartStyle.LIMIT);
        markers.setSeriesShape(2, ShapeUtils.createDiagonalCross(2.4f, 0.6f));
        NumberAxis x = style.nameAxis(List.of("min", "max"));
        x.setRange(-OVERHANG - 0.05, 1 + OVERHANG + 0.05);
        SymbolAxis y = style.nameAxis(names);
        y.setInverted(true);
        y.setGridBandsVisible(true);
        y.setGridBandPaint(new Color(Tone.NEUTRAL.fill()));
        y.setGridBandAlternatePaint(Color.WHITE);
        JFreeChart chart = style.chart(data, x, y, markers, false);
        XYPlot plot = chart.getXYPlot();
        plot.setRangeGridlinesVisible(false);
        plot.addDomainMarker(style.limit(0, ""), Layer.BACKGROUND);
        plot.addDomainMarker(style.limit(1, ""), Layer.BACKGROUND);
        return chart;
    }

    /** 0 at the lower limit and 1 at the upper. */
    static double position(double value, Limits limits) {
        double margin = limits.margin(value).orElseThrow();
        double window = limits.window().orElseThrow();
        double inward = window > 0 ? Math.max(-OVERHANG, Math.min(0.5, margin / window)) : margin < 0 ? -OVERHANG : 0.5;
        Double min = limits.min();
        Double max = limits.max();
        boolean nearerMin = min != null && (max == null || value - min < max - value);
        return nearerMin ? inward : 1 - inward;
    }

    private static String side(PartReport.Row row) {
        List<Limits> limits =
                IntStream.range(0, row.channels()).mapToObj(row::limits).toList();
        return limits.stream().allMatch(one -> one.min() == null)
                ? " ≤"
                : limits.stream().allMatch(one -> one.max() == null) ? " ≥" : "";
    }
}
