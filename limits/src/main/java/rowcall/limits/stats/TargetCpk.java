package rowcall.limits.stats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import rowcall.limits.BadInput;
import rowcall.limits.Limits;
import rowcall.limits.Quantity;

/** A capability to set limits for. */
public record TargetCpk(double value) {
    /** 4σ to the nearer limit. */
    public static final TargetCpk USUAL = new TargetCpk(1.33);

    private static final double HIGHEST = 100;

    public TargetCpk {
        if (!(value > 0 && value <= HIGHEST)) {
            throw new BadInput("a target Cpk of " + Quantity.plain(value, 6) + " cannot be used. Give more than 0 and"
                    + " at most " + Quantity.plain(HIGHEST, 3) + ", such as " + USUAL.value + ".");
        }
    }

    /**
     * The tightest limits at which each group, such as a channel or a corner, reaches the target, rounded outward.
     * They have the sides that {@code present} has, or both if it has none. There are none when a group has too few
     * parts, or when no group has any spread.
     */
    public Optional<Limits> limits(List<Summary> groups, Limits present) {
        double widest = groups.stream().mapToDouble(this::reach).max().orElse(0);
        if (widest == 0 || groups.stream().anyMatch(group -> group.n() < Summary.FEWEST_PARTS)) {
            return Optional.empty();
        }
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (Summary group : groups) {
            low = Math.min(low, group.mean() - reach(group));
            high = Math.max(high, group.mean() + reach(group));
            sum += group.mean();
        }
        // To the reach's third digit, so that rounding widens it by at most 1 %.
        int decimals = 2 - (int) Math.floor(Math.log10(widest));
        return Optional.of(new Limits(
                present.min() != null || !present.judges() ? round(low, decimals, RoundingMode.FLOOR) : null,
                round(sum / groups.size(), decimals, RoundingMode.HALF_EVEN),
                present.max() != null || !present.judges() ? round(high, decimals, RoundingMode.CEILING) : null,
                present.unit()));
    }

    private double reach(Summary group) {
        return 3 * value * group.sigma();
    }

    private static double round(double figure, int decimals, RoundingMode mode) {
        return BigDecimal.valueOf(figure).setScale(decimals, mode).doubleValue();
    }
}
