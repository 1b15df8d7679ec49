package rowcall.reports.characterization;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import rowcall.framework.result.Lot;
import rowcall.limits.Dimension;
import rowcall.limits.Quantity;
import rowcall.limits.Unit;

/**
 * A swept quantity, in the unit that reports show it in.
 *
 * @param index its place among the lot's axes
 * @param values ascending; a step is an index into them
 */
record Variable(int index, String name, Unit unit, List<Double> values, double nominal) {
    private static final double DECADES = 100;

    static Variable of(int index, Lot.Axis axis) {
        double largest = axis.values().stream().mapToDouble(Math::abs).max().orElse(0);
        Unit unit = Units.unitFor(largest, axis.unit());
        DoubleUnaryOperator convert = value -> unit.fromBase(axis.unit().toBase(value));
        List<Double> values = axis.values().stream()
                .map(convert::applyAsDouble)
                .distinct()
                .sorted()
                .toList();
        return new Variable(index, axis.name(), unit, values, convert.applyAsDouble(axis.nominal()));
    }

    /** The step nearest to a value in this variable's unit. */
    int step(double value) {
        int found = Collections.binarySearch(values, value);
        if (found >= 0) {
            return found;
        }
        int above = Math.min(-found - 1, values.size() - 1);
        return above > 0 && value - values.get(above - 1) <= values.get(above) - value ? above - 1 : above;
    }

    boolean isTemperature() {
        return unit.dimension() == Dimension.TEMPERATURE;
    }

    /** Whether it spans two decades, as a frequency or in widening steps: codes 1 to 255 do not count. */
    boolean logarithmic() {
        double lowest = values.get(0);
        double highest = values.get(values.size() - 1);
        return lowest > 0
                && highest >= DECADES * lowest
                && !isTemperature()
                && (unit.dimension() == Dimension.FREQUENCY
                        || (values.size() > 2 && values.get(values.size() / 2) < highest / 4));
    }

    /** What a slope is counted in: {@code °C}, {@code decade}, {@code code}. */
    String per() {
        return logarithmic() ? "decade" : unit.symbol().isEmpty() ? "code" : unit.symbol();
    }

    /** For an axis or a column: {@code VCC12 (V)}. */
    String label() {
        return Units.labelled(name, unit);
    }

    /** {@code VCC12=11.5 V}. */
    String setting(int step) {
        return (name + "=" + Quantity.plain(values.get(step), 6) + " " + unit).strip();
    }
}
