package rowcall.framework.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Value;
import rowcall.framework.waveform.Pulse;
import rowcall.limits.Dimension;
import rowcall.limits.Quantity;

/** Times of the pulses that a pin gives within a window, at a stated threshold. */
final class TimingMethods {
    private TimingMethods() {}

    static Measurement time(Arguments arguments) {
        return of(
                arguments,
                "time of the first rise",
                Dimension.TIME,
                1,
                pulses -> pulses.get(0).start());
    }

    static Measurement width(Arguments arguments) {
        return of(
                arguments,
                "pulse width",
                Dimension.TIME,
                1,
                pulses -> pulses.get(0).width());
    }

    /** The frequency of a clock that has no pin, from a pulse that lasts {@code count} of its cycles. */
    static Measurement rate(Arguments arguments) {
        double count = arguments.require("count").positive(Dimension.RATIO);
        return of(
                arguments,
                Quantity.plain(count, 9) + " cycles over the pulse width",
                Dimension.FREQUENCY,
                1,
                pulses -> count / pulses.get(0).width());
    }

    static Measurement period(Arguments arguments) {
        return of(arguments, "period", Dimension.TIME, 2, TimingMethods::periodOf);
    }

    static Measurement duty(Arguments arguments) {
        return of(arguments, "duty", Dimension.RATIO, 2, pulses -> pulses.get(0).width() / periodOf(pulses));
    }

    private static double periodOf(List<Pulse> pulses) {
        return (pulses.get(pulses.size() - 1).start() - pulses.get(0).start()) / (pulses.size() - 1);
    }

    /** The formula gets the pulses that start within the window: at least {@code needed} of them. */
    private static Measurement of(
            Arguments arguments,
            String phrase,
            Dimension dimension,
            int needed,
            ToDoubleFunction<List<Pulse>> formula) {
        double threshold = arguments.require("threshold").quantity(Dimension.VOLTAGE);
        double bridge = arguments
                .optional("bridge")
                .map(gap -> gap.positive(Dimension.TIME))
                .orElse(0.0);
        return Window.read(arguments.require("window")).measurement(arguments, phrase, dimension, trace -> {
            List<Pulse> pulses = Pulse.all(trace, threshold, bridge).stream()
                    .filter(pulse -> !Double.isNaN(pulse.start()))
                    .toList();
            if (pulses.size() < needed) {
                return Value.fault(pulses.isEmpty() ? "no pulse" : "only one pulse");
            }
            double value = formula.applyAsDouble(pulses);
            return Double.isNaN(value) ? Value.fault("the pulse does not end") : Value.of(value);
        });
    }
}
