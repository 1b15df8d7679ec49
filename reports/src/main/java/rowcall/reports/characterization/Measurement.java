package rowcall.reports.characterization;

import java.util.List;
import java.util.OptionalDouble;
import rowcall.limits.Limits;

/**
 * What one part gave on one channel of a row, at one corner.
 *
 * @param value NaN where the part did not do what the row needs
 * @param temperature as the chamber measured it; NaN without one
 * @param judged whether the limits were applied at this corner
 */
record Measurement(
        String serial, Corner corner, int channel, Limits limits, double value, double temperature, boolean judged) {
    /** The values of those that have one. */
    static double[] values(List<Measurement> measurements) {
        return measurements.stream()
                .filter(Measurement::hasValue)
                .mapToDouble(Measurement::value)
                .toArray();
    }

    boolean hasValue() {
        return !Double.isNaN(value);
    }

    OptionalDouble margin() {
        return hasValue() ? limits.margin(value) : OptionalDouble.empty();
    }

    /** Beyond a limit or without a reading, whether or not it was judged. */
    boolean outside() {
        return !hasValue() || margin().orElse(0) < 0;
    }

    /** The variable's value: as measured if it was, else as set. */
    double at(Variable variable) {
        return variable.isTemperature() && !Double.isNaN(temperature)
                ? temperature
                : variable.values().get(corner.step(variable));
    }
}
