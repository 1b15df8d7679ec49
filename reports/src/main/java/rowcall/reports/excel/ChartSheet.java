package rowcall.reports.excel;

import java.util.Collections;
import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import rowcall.framework.result.Curve;
import rowcall.reports.content.Tone;
import rowcall.reports.content.Wording;

/** Draws native charts, two abreast, and puts their figures into a table that they refer to. */
final class ChartSheet {
    static final List<ExcelColumn> DATA = List.of(
            ExcelColumn.text("Chart", 40),
            ExcelColumn.text("Series", 20),
            ExcelColumn.number("x", 14, "General"),
            ExcelColumn.number("y", 14, "General"));

    private static final int ROWS = 18;
    private static final int COLUMNS = 9;
    private static final int LINES_PER_PAGE = 2;
    private static final List<Integer> COLOURS = List.of(0x2F5D94, 0xC46A00, 0x1B7F5C, 0x7B4B9E, 0x555555);

    private final Sheet sheet;
    private final XSSFDrawing drawing;
    private final TableSheet data;
    private int count;

    ChartSheet(SXSSFSheet sheet, TableSheet data) {
        this.sheet = sheet;
        this.data = data;
        sheet.createDrawingPatriarch();
        drawing = sheet.getDrawingPatriarch();
    }

    void add(ExcelChart content) {
        int column = (count % 2) * COLUMNS;
        int row = 1 + (count / 2) * ROWS;
        if (count > 0 && count % (2 * LINES_PER_PAGE) == 0) {
            sheet.setRowBreak(row - 1);
        }
        count++;
        XSSFChart chart =
                drawing.createChart(drawing.createAnchor(0, 0, 0, 0, column, row, column + COLUMNS, row + ROWS - 1));
        chart.setTitleText(Wording.visible(content.title()));
        chart.setTitleOverlay(false);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        XDDFChartAxis x = content instanceof ExcelChart.Bars
                ? chart.createCategoryAxis(AxisPosition.BOTTOM)
                : chart.createValueAxis(AxisPosition.BOTTOM);
        XDDFValueAxis y = chart.createValueAxis(AxisPosition.LEFT);
        x.setTitle(Wording.visible(content.xLabel()));
        y.setTitle(Wording.visible(content.yLabel()));
        for (XDDFChartAxis axis : List.of(x, y)) {
            axis.setCrosses(AxisCrosses.MIN);
            axis.setTickLabelPosition(AxisTickLabelPosition.LOW);
        }
        y.getOrAddMajorGridProperties().setLineProperties(line(0xDDE2E8, 0.5));
        if (content instanceof ExcelChart.Bars bars) {
            y.setCrossBetween(AxisCrossBetween.BETWEEN);
            y.setMinimum(0);
            if (Collections.max(bars.counts()) < 10) {
                y.setMajorUnit(1);
            }
            bars((XDDFBarChartData) chart.createData(ChartTypes.BAR, x, y), bars);
        } else if (content instanceof ExcelChart.Lines lines) {
            lines(chart.createData(ChartTypes.SCATTER, x, y), lines.curve());
            if (lines.curve().series().size() > 1) {
                chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
                chart.getOrAddLegend().setOverlay(false);
            }
        }
    }

    private void bars(XDDFBarChartData plot, ExcelChart.Bars bars) {
        int rows = bars.names().size();
        for (int i = 0; i < rows; i++) {
            data.row(
                    bars.title(),
                    bars.yLabel(),
                    bars.names().get(i),
                    bars.counts().get(i));
        }
        plot.setBarDirection(BarDirection.COL);
        plot.setVaryColors(false);
        plot.setGapWidth(15);
        XDDFChartData.Series series = plot.addSeries(
                XDDFDataSourcesFactory.fromArray(
                        bars.names().stream().map(Wording::visible).toArray(String[]::new), data.lastCells(2, rows)),
                numbers(bars.counts(), 3));
        series.setTitle(Wording.visible(bars.yLabel()), null);
        series.setFillProperties(fill(COLOURS.get(0)));
        bars.outside().forEach(bar -> series.getDataPoint(bar).setFillProperties(fill(Tone.BAD.fill())));
        series.plot();
    }

    private void lines(XDDFChartData plot, Curve curve) {
        plot.setVaryColors(false);
        for (Curve.Series points :
                curve.series().stream().filter(one -> !one.x().isEmpty()).toList()) {
            for (int i = 0; i < points.x().size(); i++) {
                data.row(
                        curve.title(),
                        points.name(),
                        points.x().get(i),
                        points.y().get(i));
            }
            int colour = COLOURS.get(plot.getSeriesCount() % COLOURS.size());
            var series = (XDDFScatterChartData.Series) plot.addSeries(numbers(points.x(), 2), numbers(points.y(), 3));
            series.setTitle(Wording.visible(points.name().isEmpty() ? curve.yLabel() : points.name()), null);
            series.setSmooth(false);
            series.setMarkerStyle(curve.kind() == Curve.Kind.SEARCH ? MarkerStyle.CIRCLE : MarkerStyle.NONE);
            series.setLineProperties(line(colour, 1.75));
            series.plot();
        }
    }

    /** The values just written to a column of the table. */
    private XDDFNumericalDataSource<Number> numbers(List<? extends Number> values, int column) {
        return XDDFDataSourcesFactory.fromArray(values.toArray(new Number[0]), data.lastCells(column, values.size()));
    }

    private static XDDFLineProperties line(int rgb, double width) {
        XDDFLineProperties line = new XDDFLineProperties(fill(rgb));
        line.setWidth(width);
        return line;
    }

    private static XDDFSolidFillProperties fill(int rgb) {
        return new XDDFSolidFillProperties(XDDFColor.from(Cells.bytes(rgb)));
    }
}
