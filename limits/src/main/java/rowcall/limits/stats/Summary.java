package rowcall.limits.stats;

import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import rowcall.limits.Limits;

/**
 * One reading from each of {@code n} parts. Limits given to its methods are in the readings' unit.
 *
 * @param sigma the sample standard deviation, over n − 1; 0 for a single reading
 */
public record Summary(int n, double mean, double sigma, double min, double max) {
    /** With fewer parts, σ is too uncertain to divide by or to set limits from. */
    public static final int FEWEST_PARTS = 5;

    /** Readings that differ by less than this share of their size differ only by rounding. */
    static final double ROUNDING = 1e-12;

    /** Summarises one or more finite values. */
    public static Summary of(double... values) {
        if (values.length == 0) {
            throw new IllegalArgumentException("no values to summarise");
        }
        double min = StatUtils.min(values);
        double max = StatUtils.max(values);
        double mean = StatUtils.mean(values);
        boolean alike = max - min <= ROUNDING * Math.abs(mean);
        return new Summary(values.length, mean, alike ? 0 : Math.sqrt(StatUtils.variance(values, mean)), min, max);
    }

    /** The limit window over 6σ; none without both limits, from too few parts or from no spread. */
    public OptionalDouble cp(Limits limits) {
        return hasSpread() && limits.min() != null && limits.max() != null
                ? OptionalDouble.of((limits.max() - limits.min()) / (6 * sigma))
                : OptionalDouble.empty();
    }

    /** The mean's distance from the nearer limit over 3σ; none without a limit, from too few parts or no spread. */
    public OptionalDouble cpk(Limits limits) {
        return hasSpread() && limits.judges()
                ? OptionalDouble.of(limits.margin(mean).orElseThrow() / (3 * sigma))
                : OptionalDouble.empty();
    }

    private boolean hasSpread() {
        return n >= FEWEST_PARTS && sigma > 0;
    }
}
