package rowcall.reports.characterization;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Objects;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;
import rowcall.limits.Quantity;
import rowcall.reports.chart.ChartStyle;
import rowcall.reports.content.Tone;

/** A shmoo in three shades of unlike darkness, so that it loses nothing in a black-and-white print. */
final class ShmooChart {
    static final String KEY =
            "Pale green, ✓: every part is within the limits. Grey: some are outside or gave no reading."
                    + " Black: all are. Blank: not measured. A figure counts the parts outside.";

    private static final Color NONE_OUTSIDE = new Color(0xCDE8D4);
    private static final Color SOME_OUTSIDE = new Color(0x858585);
    /** In points: the side of a cell that holds a figure, and what the axes take from a chart's side. */
    private static final double CELL = 9;

    private static final double AXES = 35;
    private static final double LABEL_SPACING = 21;

    private ShmooChart() {}

    /** For a space about {@code side} points square. */
    static JFreeChart of(ChartStyle style, Shmoo shmoo, double side) {
        double room = side - AXES;
        SymbolAxis across = axis(style, shmoo.across(), room);
        JFreeChart chart = style.chart(
                new XYSeriesCollection(), across, axis(style, shmoo.up(), room), style.lines(0, false, false), false);
        XYPlot plot = chart.getXYPlot();
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        int columns = shmoo.across().values().size();
        int rows = shmoo.up().values().size();
        boolean roomy = Math.max(columns, rows) * CELL <= room;
        for (int y = 0; y < rows; y++) {
            for (int x = 0, end; x < columns; x = end) {
                Shmoo.Count count = shmoo.at(x, y);
                Color shade = shade(count);
                end = x + 1;
                // Fine cells of one shade are drawn as one, which keeps the file small.
                while (!roomy && end < columns && Objects.equals(shade, shade(shmoo.at(end, y)))) {
                    end++;
                }
                if (shade != null) {
                    plot.addAnnotation(
                            new XYBoxAnnotation(
                                    x - 0.5,
                                    y - 0.5,
                                    end - 0.5,
                                    y + 0.5,
                                    new BasicStroke(roomy ? 0.8f : 0.2f),
                                    roomy ? Color.WHITE : shade,
                                    shade),
                            false);
                }
                if (roomy && shade != null) {
                    boolean within = count.outside() == 0;
                    XYTextAnnotation figure =
                            new XYTextAnnotation(within ? "✓" : Integer.toString(count.outside()), x, y);
                    figure.setFont(across.getTickLabelFont());
                    figure.setPaint(within ? new Color(Tone.GOOD.ink()) : Color.WHITE);
                    plot.addAnnotation(figure, false);
                }
            }
        }
        return chart;
    }

    private static @Nullable Color shade(Shmoo.Count count) {
        if (count.parts() == 0) {
            return null;
        }
        return count.outside() == 0 ? NONE_OUTSIDE : count.outside() < count.parts() ? SOME_OUTSIDE : Color.BLACK;
    }

    private static SymbolAxis axis(ChartStyle style, Variable variable, double length) {
        int steps = variable.values().size();
        SymbolAxis axis = style.nameAxis(variable.values().stream()
                .map(value -> Quantity.plain(value, 4))
                .toList());
        axis.setLabel(style.legible(variable.label()));
        axis.setRange(-0.5, steps - 0.5);
        axis.setTickMarksVisible(true);
        axis.setTickUnit(new NumberTickUnit(Math.ceil(steps * LABEL_SPACING / length)));
        return axis;
    }
}
