package rowcall.limits.stats;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import rowcall.limits.Limits;

/** Median ± 6 robust σ. A part outside these is unlike its lot, even if it is within the datasheet's limits. */
public record PartAverageLimits(double low, double median, double high) {
    /** With fewer parts, the quartiles often fall close together by chance, and good parts would be flagged. */
    public static final int FEWEST_PARTS = 10;

    private static final double SIGMAS = 6;
    private static final double IQR_PER_SIGMA = 1.35;
    /** A gap wider than this share of the limit window is an outlier's, not a step of the measurement. */
    private static final double COARSEST_STEP = 0.02;

    /**
     * None from too few parts. Quantised readings can have an IQR of 0, which would flag each part that is one step
     * off; one step then stands in for the IQR, and the row's {@code limits} tell how large a step can be.
     */
    public static Optional<PartAverageLimits> of(double[] values, Limits limits) {
        if (values.length < FEWEST_PARTS) {
            return Optional.empty();
        }
        // R_7 is Excel's QUARTILE.INC, so that a supplier can check the figures.
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(values);
        double median = percentile.evaluate(50);
        double range = percentile.evaluate(75) - percentile.evaluate(25);
        double rounding = Summary.ROUNDING * Math.abs(median);
        if (range <= rounding) {
            double step = Arrays.stream(values)
                    .map(value -> Math.abs(value - median))
                    .filter(gap -> gap > rounding)
                    .min()
                    .orElse(rounding);
            double coarsest = COARSEST_STEP * limits.window().orElse(Math.abs(median));
            range = coarsest > 0 ? Math.min(step, coarsest) : step;
        }
        double reach = SIGMAS * range / IQR_PER_SIGMA;
        return Optional.of(new PartAverageLimits(median - reach, median, median + reach));
    }

    public boolean isOutlier(double value) {
        return value < low || value > high;
    }
}
