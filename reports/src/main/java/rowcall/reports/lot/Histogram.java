package rowcall.reports.lot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rowcall.limits.Limits;

/**
 * Readings counted into bars whose edges fall on the limits.
 *
 * @param beyond how many readings lay too far out to draw, and were counted into the first or last bar
 */
record Histogram(double from, double width, List<Integer> counts, int beyond) {
    /** Bars across the limits and the bulk of the readings. */
    private static final int CORE_BARS = 40;
    /** Bars on each side of those, at most: one dead part must not squeeze the rest into a single bar. */
    private static final int OUTER_BARS = 20;

    /** Of one or more values. */
    static Histogram of(double[] values, Limits limits) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int tail = sorted.length / 10;
        Double min = limits.min();
        Double max = limits.max();
        double low = min != null ? min : Math.min(sorted[tail], max != null ? max : sorted[tail]);
        double high = max != null ? max : Math.max(sorted[sorted.length - 1 - tail], low);
        double width = (high > low ? high - low : Math.max(Math.abs(low), 1e-9) / 10) / CORE_BARS;
        double first = Math.max(-OUTER_BARS, Math.min(0, Math.floor((sorted[0] - low) / width)));
        double last = Math.min(
                CORE_BARS + OUTER_BARS - 1,
                Math.max(CORE_BARS - 1, Math.floor((sorted[sorted.length - 1] - low) / width)));
        int[] counts = new int[(int) (last - first) + 1];
        int beyond = 0;
        for (double value : sorted) {
            double bar = Math.floor((value - low) / width);
            // A reading on the upper limit passes, so it belongs inside.
            bar = value <= high ? Math.min(bar, CORE_BARS - 1) : bar;
            beyond += bar < first || bar > last ? 1 : 0;
            counts[(int) (Math.max(first, Math.min(last, bar)) - first)]++;
        }
        return new Histogram(
                low + first * width, width, Arrays.stream(counts).boxed().toList(), beyond);
    }

    /** The places of the bars that hold readings beyond a limit. */
    List<Integer> outside(Limits limits) {
        return IntStream.range(0, counts.size())
                .filter(bar -> counts.get(bar) > 0
                        && limits.margin(edge(bar) + width / 2).orElse(0) < 0)
                .boxed()
                .toList();
    }

    double edge(int bar) {
        return from + bar * width;
    }
}
