package rowcall.framework.device;

import rowcall.limits.BadInput;
import rowcall.limits.Dimension;
import rowcall.limits.Quantity;

/** An absolute maximum rating, ends included. */
public record Rating(double min, double max, Dimension dimension) {
    void check(String what, double value) {
        if (!(value >= min && value <= max)) {
            throw new BadInput(
                    what + " would be " + new Quantity(value, dimension) + ", past its rating. Keep it within "
                            + new Quantity(min, dimension) + " to " + new Quantity(max, dimension) + ".");
        }
    }
}
