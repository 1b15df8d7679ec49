package rowcall.reports.excel;

import java.util.List;
import rowcall.framework.result.Curve;

/** A native chart, which the reader can restyle and whose figures are in cells. */
public sealed interface ExcelChart {
    String title();

    String xLabel();

    String yLabel();

    /** A bar for each name. Those at the places in {@code outside} lie beyond a limit, and are red. */
    record Bars(
            String title, String xLabel, String yLabel, List<String> names, List<Integer> counts, List<Integer> outside)
            implements ExcelChart {}

    /** A line for each series; those of a {@link Curve.Kind#SEARCH} have their points marked. */
    record Lines(Curve curve) implements ExcelChart {
        @Override
        public String title() {
            return curve.title();
        }

        @Override
        public String xLabel() {
            return curve.xLabel();
        }

        @Override
        public String yLabel() {
            return curve.yLabel();
        }
    }
}
