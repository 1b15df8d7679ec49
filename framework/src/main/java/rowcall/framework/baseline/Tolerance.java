package rowcall.framework.baseline;

import rowcall.limits.BadInput;
import rowcall.limits.Limits;
import rowcall.limits.Quantity;

/** How far a value may move: a share of the limit window, or of the limit or the value where there is no window. */
public record Tolerance(double share) {
    public static final Tolerance DEFAULT = new Tolerance(0.02);

    public Tolerance {
        if (!(share >= 0 && share <= 1)) {
            throw new BadInput("a tolerance is from 0% to 100%, not " + Quantity.plain(100 * share, 6) + "%.");
        }
    }

    /** Reads {@code 0.5%}. A bare 0.5 could be a share or a percentage, so only 0 may go without the sign. */
    public static Tolerance parse(String text) {
        double share = Quantity.parse(text).value();
        if (share != 0 && !text.strip().endsWith("%")) {
            throw new BadInput("'" + text + "' is not a percentage. Write one such as 2%.");
        }
        return new Tolerance(share);
    }

    double around(double value, Limits limits) {
        double scale = limits.window().orElse(0);
        return share * (scale > 0 ? scale : Math.abs(value));
    }

    @Override
    public String toString() {
        return Quantity.plain(100 * share, 6) + "%";
    }
}
