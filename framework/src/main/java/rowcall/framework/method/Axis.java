package rowcall.framework.method;

import rowcall.limits.Dimension;
import rowcall.limits.Quantity;
import rowcall.limits.Unit;

/** An axis of a curve, in a unit that keeps its numbers short. */
public record Axis(String name, Unit unit) {
    /** An axis for values up to {@code largest}, in base units. */
    public static Axis reaching(String name, Dimension dimension, double largest) {
        return new Axis(name, new Quantity(largest, dimension).unit());
    }

    public double scale(double base) {
        return base * Math.pow(10, -unit.exponent());
    }

    public String label() {
        return unit.symbol().isEmpty() ? name : name + " (" + unit + ")";
    }
}
