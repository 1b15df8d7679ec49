package rowcall.framework.measure;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on the setting at which a criterion is first met, on the way from one end of a range to the other.
 *
 * <p>Most parts trip near typ, so it starts there and strides outward until it has passed the trip point, and then
 * bisects. The result never lies across a limit, so the verdict does not depend on the resolution.
 */
final class Bracket {
    private static final double STRIDE_GROWTH = 2;

    private final DoublePredicate met;
    private final DoubleUnaryOperator nearest;
    private final double resolution;
    private double unmet;
    private double found;

    /** {@code nearest} rounds a setting to one that can be made. The ends are taken on trust, and never tried. */
    Bracket(double from, double to, double resolution, DoubleUnaryOperator nearest, DoublePredicate met) {
        this.unmet = from;
        this.found = to;
        this.resolution = resolution;
        this.nearest = nearest;
        this.met = met;
    }

    /** The last setting at which the criterion is not met. */
    double unmet() {
        return unmet;
    }

    /** The first at which it is. */
    double found() {
        return found;
    }

    Bracket close(@Nullable Double typical, List<Double> limits) {
        if (typical != null) {
            double onward = Math.signum(found - unmet);
            double setting = typical;
            for (double stride = resolution; attempt(setting); stride *= STRIDE_GROWTH) {
                setting = nearest.applyAsDouble(setting) == found ? found - onward * stride : unmet + onward * stride;
            }
        }
        limits.forEach(this::attempt);
        while (Math.abs(found - unmet) > resolution * (1 + 1e-9) && attempt((unmet + found) / 2)) {
            // Each attempt halves the bracket.
        }
        return this;
    }

    /** Tries a setting, unless it lies outside the bracket and could tell nothing new. */
    private boolean attempt(double wanted) {
        double setting = nearest.applyAsDouble(wanted);
        if ((setting - unmet) * (found - setting) <= 0) {
            return false;
        }
        if (met.test(setting)) {
            found = setting;
        } else {
            unmet = setting;
        }
        return true;
    }
}
