package rowcall.limits;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A datasheet's min, typ and max, in the datasheet's {@code unit}. Values given to its methods are in that unit too. */
public record Limits(
        @Nullable Double min,
        @Nullable Double typ,
        @Nullable Double max,
        Unit unit) {
    /** From here up, an instrument's number stands for overload or "no value". */
    private static final double NO_VALUE = 9.9e37;

    public Limits {
        // Every comparison with NaN is false, so such a limit would pass any reading.
        if ((min != null && !Double.isFinite(min)) || (max != null && !Double.isFinite(max))) {
            throw new BadInput("a limit is not a finite number. Give a figure, or leave that side out.");
        }
        if (min != null && max != null && min > max) {
            throw new BadInput("min " + Quantity.plain(min, 15) + " is above max " + Quantity.plain(max, 15)
                    + ". Swap them, or mend the figure.");
        }
    }

    public static Limits none(Unit unit) {
        return new Limits(null, null, null, unit);
    }

    /** Whether there is anything to judge by; a typ alone is not. */
    public boolean judges() {
        return min != null || max != null;
    }

    /** The distance from min to max, or the size of the only limit: what guard bands and margins are shares of. */
    public OptionalDouble window() {
        if (min != null && max != null) {
            return OptionalDouble.of(max - min);
        }
        Double only = min != null ? min : max;
        return only == null ? OptionalDouble.empty() : OptionalDouble.of(Math.abs(only));
    }

    /** The distance to the nearer limit; negative outside. */
    public OptionalDouble margin(double value) {
        return judges()
                ? OptionalDouble.of(Math.min(
                        min == null ? Double.POSITIVE_INFINITY : value - min,
                        max == null ? Double.POSITIVE_INFINITY : max - value))
                : OptionalDouble.empty();
    }

    /** Judges a value; {@code guardBand} is the share of the {@link #window} inside each limit that is MARGINAL. */
    public Verdict judge(double value, double guardBand) {
        if (Double.isNaN(value) || Math.abs(value) >= NO_VALUE) {
            return Verdict.ERROR;
        }
        if (!judges()) {
            return Verdict.INFO;
        }
        double margin = margin(value).orElseThrow();
        if (margin < 0) {
            return Verdict.FAIL;
        }
        return margin < guardBand * window().orElseThrow() ? Verdict.MARGINAL : Verdict.PASS;
    }

    /** The same limits in another unit of the same dimension. */
    public Limits in(Unit other) {
        if (other.dimension() != unit.dimension()) {
            throw new BadInput("the limits are " + unit.dimension().phrase() + ", but the reading is "
                    + other.dimension().phrase()
                    + (other.symbol().isEmpty() ? ". Leave the unit out." : ". Give them in " + other + "."));
        }
        return new Limits(convert(min, other), convert(typ, other), convert(max, other), other);
    }

    private @Nullable Double convert(@Nullable Double value, Unit other) {
        return value == null ? null : other.fromBase(unit.toBase(value));
    }

    /** Whether these limits pass a value that {@code other}, in the same unit, fails. */
    public boolean looserThan(Limits other) {
        return (other.min != null && (min == null || min < other.min))
                || (other.max != null && (max == null || max > other.max));
    }

    /** For messages: {@code 15 to 18 dB}, {@code at most 130 mA}, {@code no limit}. */
    @Override
    public String toString() {
        String bounds;
        if (min != null && max != null) {
            bounds = Quantity.plain(min, 9) + " to " + Quantity.plain(max, 9);
        } else if (min != null) {
            bounds = "at least " + Quantity.plain(min, 9);
        } else if (max != null) {
            bounds = "at most " + Quantity.plain(max, 9);
        } else {
            return "no limit";
        }
        return (bounds + " " + unit).strip();
    }
}
