package rowcall.framework.measure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Knob;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Dut;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Needs;
import rowcall.framework.method.PartFault;
import rowcall.framework.method.Value;
import rowcall.framework.yaml.Node;
import rowcall.limits.Quantity;

/**
 * Turns a knob until a measurement hits a target, and holds it there for the row. The knob is common to all channels,
 * so their median is what is steered: one weak channel must not move the others' conditions.
 */
public final class Adjustment {
    private static final double USUAL_TOLERANCE = 0.03;
    private static final int MOST_STEPS = 16;

    private final Knob knob;
    private final double least;
    private final double most;
    private final Measurement measurement;
    private final double target;
    private final double tolerance;

    /** Reads {@code {vary: main, until: {amplitude: OUT, is: 4 V}}}. */
    public Adjustment(Node node, Arguments.Context context) {
        node.allow("vary", "from", "to", "until");
        knob = context.knob(node.require("vary"));
        boolean wholeRange = !knob.fields().isEmpty()
                && node.get("from").isEmpty()
                && node.get("to").isEmpty();
        double from = wholeRange ? 0 : context.setting(knob, node.require("from"));
        double to = wholeRange ? knob.largestCode() : context.setting(knob, node.require("to"));
        least = Math.min(from, to);
        most = Math.max(from, to);
        Node until = node.require("until");
        measurement = Arguments.read(until, context, "is", "within");
        target = until.require("is").quantity(measurement.dimension());
        tolerance = until.quantity("within", measurement.dimension(), USUAL_TOLERANCE * Math.abs(target));
        if (tolerance <= 0) {
            throw until.error("say how near is near enough, with a 'within' above zero.");
        }
    }

    public String phrase() {
        return knob.name() + " adjusted until " + measurement.phrase() + " is "
                + new Quantity(target, measurement.dimension());
    }

    public void declare(Conditions at, Needs needs) {
        needs.turns(knob);
        measurement.declare(knob.set(at, least), needs);
        measurement.declare(knob.set(at, most), needs);
    }

    /** The conditions with the knob where the target is met. */
    public Conditions apply(Conditions at, Dut dut) {
        return knob.set(at, dut.once(List.of(phrase(), least, most, tolerance, at), () -> solve(at, dut.coarse())));
    }

    /** Secant steps while they stay inside what is known to hold the target, and bisection where they do not. */
    private double solve(Conditions at, Dut dut) {
        NavigableMap<Double, Double> errors = new TreeMap<>();
        double setting = Math.max(least, Math.min(most, knob.get(at)));
        // Most controls are near proportional, so the origin makes a good first partner for the secant.
        double lastSetting = 0;
        double lastError = -target;
        for (int step = 0; step < MOST_STEPS; step++) {
            double error = median(measurement.measure(knob.set(at, setting), dut)) - target;
            if (Math.abs(error) <= tolerance) {
                return setting;
            }
            errors.put(setting, error);
            double secant = setting - error * (setting - lastSetting) / (error - lastError);
            lastSetting = setting;
            lastError = error;
            OptionalDouble next = next(secant, errors);
            if (next.isEmpty()) {
                break;
            }
            setting = next.getAsDouble();
        }
        double nearest = Collections.min(errors.values(), Comparator.comparingDouble(Math::abs)) + target;
        throw new PartFault("could not get " + phrase() + "; the nearest was " + Quantity.plain(nearest, 3) + " "
                + measurement.dimension().base());
    }

    private OptionalDouble next(double secant, NavigableMap<Double, Double> errors) {
        Map.Entry<Double, Double> below = null;
        for (Map.Entry<Double, Double> above : errors.entrySet()) {
            if (below != null && below.getValue() * above.getValue() < 0) {
                double low = below.getKey();
                double high = above.getKey();
                return DoubleStream.of(secant, (low + high) / 2)
                        .map(knob::nearest)
                        .filter(setting -> setting > low && setting < high)
                        .findFirst();
            }
            below = above;
        }
        return DoubleStream.of(Math.max(least, Math.min(most, secant)), most, least)
                .map(knob::nearest)
                .filter(setting -> !Double.isNaN(setting) && !errors.containsKey(setting))
                .findFirst();
    }

    private double median(List<Value> values) {
        double[] numbers = values.stream()
                .filter(value -> !value.faulty())
                .mapToDouble(Value::number)
                .sorted()
                .toArray();
        if (numbers.length == 0) {
            throw new PartFault(
                    "could not get " + phrase() + ": " + values.get(0).fault());
        }
        return (numbers[numbers.length / 2] + numbers[(numbers.length - 1) / 2]) / 2;
    }
}
