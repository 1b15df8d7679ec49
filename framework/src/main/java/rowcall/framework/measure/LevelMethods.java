package rowcall.framework.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Parameter;
import rowcall.framework.device.Signal;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Value;
import rowcall.framework.method.View;
import rowcall.framework.waveform.Levels;
import rowcall.framework.waveform.Sine;
import rowcall.instruments.role.Trace;
import rowcall.limits.Dimension;

/** Levels, amplitudes and what follows from them, by scope. */
final class LevelMethods {
    /** An output smaller than this is lost in the noise, and a ratio to it means nothing. */
    static final double LEAST_OUTPUT = 0.01;

    /** A ratio of two steps needs them well clear of the noise. */
    private static final double LEAST_STEP = 0.05;

    /** A few percent of a small step is under one sweep's noise, which would pass for distortion. */
    private static final int STEP_AVERAGES = 16;

    static final String NO_OUTPUT = "no output";

    private LevelMethods() {}

    static Measurement level(Arguments arguments) {
        Gate gate = Gate.read(arguments, "of");
        String where = arguments.choice("at", "rest", "pulse", "top", "bottom");
        String phrase = switch (where) {
            case "rest" -> "resting level";
            case "pulse" -> "level during " + gate.name();
            default -> where + " level";
        };
        return eachTrace(
                arguments, gate, phrase, Dimension.VOLTAGE, (at, trace) -> Value.of(levelOf(trace, gate, at, where)));
    }

    private static double levelOf(Trace trace, Gate gate, Conditions at, String where) {
        Signal signal = gate.signal(at);
        if (signal.sine()) {
            Sine sine = Sine.fit(trace, signal.get(Parameter.FREQUENCY));
            return sine.offset() + (where.equals("top") ? 0.5 : where.equals("bottom") ? -0.5 : 0) * sine.peakToPeak();
        }
        if (where.equals("rest") || where.equals("pulse")) {
            return Levels.during(trace, where.equals("rest") ? gate.around(at) : gate.during(at));
        }
        DoubleStream levels = DoubleStream.concat(
                DoubleStream.of(Levels.during(trace, gate.around(at))),
                signal.plateaus().stream().mapToDouble(plateau -> Levels.during(trace, Gate.settled(plateau))));
        return (where.equals("top") ? levels.max() : levels.min()).orElseThrow();
    }

    static Measurement amplitude(Arguments arguments) {
        Gate gate = Gate.read(arguments, "of");
        return eachTrace(
                arguments,
                gate,
                "amplitude of " + gate.name(),
                Dimension.VOLTAGE,
                (at, trace) -> Value.of(amplitudeOf(trace, gate, at)));
    }

    /** A sine's peak-to-peak value, or the level during a pulse less the level around it. */
    static double amplitudeOf(Trace trace, Gate gate, Conditions at) {
        Signal signal = gate.signal(at);
        return signal.sine()
                ? Sine.fit(trace, signal.get(Parameter.FREQUENCY)).peakToPeak()
                : Levels.during(trace, gate.during(at)) - Levels.during(trace, gate.around(at));
    }

    /** Sees a pulse whenever it comes, where {@link #amplitude} sees one only in its place. */
    static Measurement swing(Arguments arguments) {
        Function<Trace, Value> swing = trace -> Value.of(Levels.of(trace).swing());
        return arguments
                .optional("window")
                .map(window -> Window.read(window).measurement(arguments, "swing", Dimension.VOLTAGE, swing))
                .orElseGet(() -> eachTrace(
                        arguments,
                        Gate.read(arguments, "of", false),
                        "swing",
                        Dimension.VOLTAGE,
                        (at, trace) -> swing.apply(trace)));
    }

    static Measurement gain(Arguments arguments) {
        Gate gate = Gate.read(arguments, "of");
        double sign = arguments.choice("polarity", "same", "inverted").equals("same") ? 1 : -1;
        return eachTrace(arguments, gate, "gain for " + gate.name(), Dimension.DECIBEL, (at, trace) -> {
            Signal signal = gate.signal(at);
            double input = signal.sine()
                    ? signal.get(Parameter.AMPLITUDE)
                    : sign * (gate.pulse(at).volts() - signal.get(Parameter.LOW));
            double output = Math.signum(input) * amplitudeOf(trace, gate, at);
            return output < LEAST_OUTPUT ? Value.fault(NO_OUTPUT) : decibels(output / Math.abs(input));
        });
    }

    static Value decibels(double ratio) {
        return new Value(20 * Math.log10(ratio), ratio, "");
    }

    /**
     * How far the worst step of a staircase is from the median step, as a share of it; or how much its top or bottom
     * step falls short of the next, which clipping at the other end does not disturb.
     */
    static Measurement distortion(Arguments arguments) {
        Gate gate = Gate.read(arguments, "of", false);
        if (gate.signal(arguments.conditions()).steps().size() < 3) {
            throw arguments
                    .subject()
                    .error("distortion needs a staircase. Give " + gate.name() + " at least 3 'steps'.");
        }
        String where = arguments.choice("at", "any", "top", "bottom");
        return eachTrace(
                arguments,
                gate,
                (where.equals("any") ? "" : where + " ") + "step distortion",
                Dimension.RATIO,
                STEP_AVERAGES,
                (at, trace) -> {
                    List<Signal.Plateau> steps = gate.signal(at).steps();
                    double[] heights = new double[steps.size()];
                    double below = Levels.during(trace, gate.around(at));
                    for (int step = 0; step < heights.length; step++) {
                        double level = Levels.during(trace, Gate.settled(steps.get(step)));
                        heights[step] = level - below;
                        below = level;
                    }
                    return switch (where) {
                        case "top" -> shortOf(heights[heights.length - 1], heights[heights.length - 2]);
                        case "bottom" -> shortOf(heights[0], heights[1]);
                        default -> {
                            Arrays.sort(heights);
                            double median = heights[heights.length / 2];
                            yield shortOf(heights[0], median)
                                    .combine(
                                            shortOf(heights[heights.length - 1], median),
                                            (low, high) -> Math.max(Math.abs(low), Math.abs(high)));
                        }
                    };
                });
    }

    private static Value shortOf(double step, double reference) {
        return Math.abs(reference) < LEAST_STEP ? Value.fault(NO_OUTPUT) : Value.of(1 - step / reference);
    }

    private static Measurement eachTrace(
            Arguments arguments,
            Gate gate,
            String phrase,
            Dimension dimension,
            BiFunction<Conditions, Trace, Value> analysis) {
        return eachTrace(arguments, gate, phrase, dimension, 1, analysis);
    }

    private static Measurement eachTrace(
            Arguments arguments,
            Gate gate,
            String phrase,
            Dimension dimension,
            int averages,
            BiFunction<Conditions, Trace, Value> analysis) {
        Arguments.Pins pins = arguments.pins(arguments.subject());
        return new Measurement(
                phrase + " at " + pins.name(),
                pins.channels(),
                dimension,
                (at, needs) -> needs.scope(at, pins.pins(), SineMethods.bandwidthFor(gate.signal(at))),
                (at, dut) -> dut
                        .capture(at, pins.pins(), View.of(gate.signal(at)).averaged(averages))
                        .stream()
                        .map(trace -> analysis.apply(at, trace))
                        .toList());
    }
}
