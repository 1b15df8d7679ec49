package rowcall.reports.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYDataset;
import rowcall.reports.content.BundledFont;
import rowcall.reports.content.Tone;
import rowcall.reports.content.Wording;

/** The parts that the reports' charts are made of. Series differ by dash and marker as well as by colour. */
public final class ChartStyle {
    public static final Color DATA = new Color(0x2F5D94);
    public static final Color LIMIT = new Color(Tone.BAD.fill());

    private static final Color TEXT = new Color(0x3C4654);
    private static final Color GRID = new Color(0xDDE2E8);
    private static final List<Color> SERIES =
            List.of(DATA, new Color(0xC46A00), new Color(0x1B7F5C), new Color(0x7B4B9E), new Color(0x555555));
    private static final List<List<Float>> DASHES =
            List.of(List.of(1f, 0f), List.of(4f, 1.5f), List.of(1.2f, 1.2f), List.of(6f, 2f));

    private final Font font;

    /** Fails where Java cannot draw text: on Linux without fontconfig and one font. */
    public ChartStyle() {
        try (InputStream in = BundledFont.REGULAR.open()) {
            font = Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(7f);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (FontFormatException e) {
            throw new IllegalStateException("the bundled font is damaged", e);
        }
    }

    /** Measures a word, which needs the native font libraries that drawing a chart does. */
    public void checkText() {
        if (font.getStringBounds("µA", new java.awt.font.FontRenderContext(null, true, true))
                .isEmpty()) {
            throw new IllegalStateException("text has no size");
        }
    }

    /** The text with each character that the charts' font lacks spelt out. Series' names go through this. */
    public String legible(String text) {
        return Wording.visible(text.replace('\n', ' '), font::canDisplay);
    }

    /** An axis that spans its data, with decimal points in any locale. */
    public NumberAxis axis(String label) {
        return numbered(label, false);
    }

    /** An axis of decades that spans its data, all of which is above zero. */
    public LogAxis logAxis(String label) {
        LogAxis axis = styled(new LogAxis(label.isEmpty() ? null : legible(label)));
        axis.setNumberFormatOverride(tickFormat());
        axis.setTickUnit(new NumberTickUnit(1));
        return axis;
    }

    /** An axis of whole numbers from zero. */
    public NumberAxis countAxis(String label) {
        return numbered(label, true);
    }

    /** An axis with the {@code names} at 0, 1, 2… */
    public SymbolAxis nameAxis(List<String> names) {
        SymbolAxis axis = styled(new SymbolAxis(
                null,
                names.stream().map(name -> legible(Wording.shortened(name, 24))).toArray(String[]::new)));
        axis.setGridBandsVisible(false);
        axis.setAutoTickUnitSelection(false);
        axis.setTickMarksVisible(false);
        axis.setRange(-0.6, names.size() - 0.4);
        return axis;
    }

    /** Draws {@code count} series as lines, markers or both. */
    public XYLineAndShapeRenderer lines(int count, boolean joined, boolean marked) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(joined, marked);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawOutlines(false);
        for (int i = 0; i < count; i++) {
            List<Float> dash = DASHES.get(i % DASHES.size());
            renderer.setSeriesPaint(i, SERIES.get(i % SERIES.size()));
            renderer.setSeriesStroke(
                    i,
                    dash.get(1) == 0
                            ? new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
                            : dashed(dash.get(0), dash.get(1)));
            renderer.setSeriesShape(i, marker(i));
        }
        return renderer;
    }

    /** Draws one series of intervals as flat bars. */
    public XYBarRenderer bars() {
        XYBarRenderer renderer = new XYBarRenderer(0.08);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, DATA);
        return renderer;
    }

    /** A labelled dashed line, for a plot's domain or range. */
    public ValueMarker limit(double value, String label) {
        ValueMarker marker = new ValueMarker(value, LIMIT, dashed(3, 2));
        marker.setAlpha(1);
        marker.setLabel(legible(label));
        marker.setLabelFont(font);
        marker.setLabelPaint(LIMIT);
        marker.setLabelBackgroundColor(Color.WHITE);
        marker.setLabelAnchor(RectangleAnchor.TOP_RIGHT);
        marker.setLabelTextAnchor(TextAnchor.TOP_LEFT);
        return marker;
    }

    /** A chart of the data, with a legend if {@code named}. Add markers through its {@code getXYPlot()}. */
    public JFreeChart chart(XYDataset data, ValueAxis x, ValueAxis y, XYItemRenderer renderer, boolean named) {
        XYPlot plot = new XYPlot(data, x, y, renderer);
        plot.setBackgroundPaint(null);
        plot.setOutlinePaint(GRID);
        plot.setInsets(new RectangleInsets(4, 2, 2, 10));
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke(0.4f));
        plot.setRangeGridlineStroke(new BasicStroke(0.4f));
        JFreeChart chart = new JFreeChart(null, font, plot, named);
        chart.setBackgroundPaint(null);
        if (named) {
            chart.getLegend().setItemFont(font);
            chart.getLegend().setItemPaint(TEXT);
            chart.getLegend().setBackgroundPaint(null);
            chart.getLegend().setFrame(BlockBorder.NONE);
        }
        return chart;
    }

    private NumberAxis numbered(String label, boolean counts) {
        NumberAxis axis = styled(new NumberAxis(label.isEmpty() ? null : legible(label)));
        axis.setAutoRangeIncludesZero(counts);
        axis.setAutoRangeStickyZero(counts);
        axis.setStandardTickUnits(new NumberTickUnitSource(counts, tickFormat()));
        return axis;
    }

    private static DecimalFormat tickFormat() {
        return new DecimalFormat("0.############", DecimalFormatSymbols.getInstance(Locale.ROOT));
    }

    private <A extends ValueAxis> A styled(A axis) {
        axis.setLabelFont(font);
        axis.setTickLabelFont(font);
        axis.setLabelPaint(TEXT);
        axis.setTickLabelPaint(TEXT);
        axis.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
        axis.setTickLabelInsets(new RectangleInsets(2, 4, 2, 4));
        axis.setAxisLineStroke(new BasicStroke(0.5f));
        axis.setTickMarkStroke(new BasicStroke(0.5f));
        return axis;
    }

    private static BasicStroke dashed(float on, float off) {
        return new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {on, off}, 0);
    }

    private static Shape marker(int series) {
        return switch (series % 4) {
            case 0 -> new Ellipse2D.Float(-1.8f, -1.8f, 3.6f, 3.6f);
            case 1 -> new Rectangle2D.Float(-1.6f, -1.6f, 3.2f, 3.2f);
            case 2 -> ShapeUtils.createUpTriangle(2);
            default -> ShapeUtils.createDiamond(2.2f);
        };
    }
}
