package rowcall.framework.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Knob;
import rowcall.framework.device.Knobs;
import rowcall.framework.device.Parameter;
import rowcall.framework.device.Signal;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Dut;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Needs;
import rowcall.framework.method.Value;
import rowcall.framework.method.View;
import rowcall.framework.yaml.Node;
import rowcall.limits.Dimension;

/** Frequency response and crosstalk, from sine fits. */
final class SineMethods {
    /** A Gaussian scope of this many times the frequency loses under 0.5 dB. */
    private static final double BANDWIDTH_MARGIN = 2.5;
    /** Keeps a sine that is lost in the noise a very small number, rather than minus infinity. */
    private static final double NOISE_FLOOR = 1e-6;

    private SineMethods() {}

    static double bandwidthFor(Signal signal) {
        return BANDWIDTH_MARGIN * signal.get(Parameter.FREQUENCY);
    }

    /** The output at a frequency, against the output at the signal's own. */
    static Measurement response(Arguments arguments) {
        Arguments.Pins pins = arguments.pins(arguments.subject());
        Tuning tuning = Tuning.read(arguments);
        Gate gate = tuning.gate;
        String reference =
                tuning.knob.format(gate.signal(arguments.conditions()).get(Parameter.FREQUENCY));
        return new Measurement(
                "amplitude at " + pins.name() + " at " + tuning + ", against " + reference,
                pins.channels(),
                Dimension.DECIBEL,
                (at, needs) -> {
                    needs.scope(at, pins.pins(), bandwidthFor(gate.signal(at)));
                    tuning.declare(at, pins.pins(), needs);
                },
                (at, dut) -> {
                    double[] before = amplitudes(at, gate, pins.pins(), dut);
                    double[] after = amplitudes(tuning.apply(at), gate, pins.pins(), dut);
                    return IntStream.range(0, before.length)
                            .mapToObj(pin -> against(after[pin], before[pin]))
                            .toList();
                });
    }

    /** The output of channels that have no signal, against the output of the one that has. */
    static Measurement crosstalk(Arguments arguments) {
        Arguments.Pins victims = arguments.pins(arguments.subject());
        Node from = arguments.require("from");
        List<String> pins = new ArrayList<>(arguments.pins(from).pins());
        if (pins.size() != 1 || victims.pins().containsAll(pins)) {
            throw from.error("'from' must be the one output that is driven, and not among those measured.");
        }
        pins.addAll(victims.pins());
        Tuning tuning = Tuning.read(arguments);
        return new Measurement(
                "amplitude at " + victims.name() + " against " + pins.get(0) + ", at " + tuning,
                victims.channels(),
                Dimension.DECIBEL,
                (at, needs) -> tuning.declare(at, pins, needs),
                (at, dut) -> {
                    double[] amplitudes = amplitudes(tuning.apply(at), tuning.gate, pins, dut);
                    return IntStream.range(1, amplitudes.length)
                            .mapToObj(pin -> against(amplitudes[pin], amplitudes[0]))
                            .toList();
                });
    }

    private static double[] amplitudes(Conditions at, Gate gate, List<String> pins, Dut dut) {
        return dut.capture(at, pins, View.of(gate.signal(at))).stream()
                .mapToDouble(trace -> LevelMethods.amplitudeOf(trace, gate, at))
                .toArray();
    }

    private static Value against(double amplitude, double reference) {
        return reference < LevelMethods.LEAST_OUTPUT
                ? Value.fault(LevelMethods.NO_OUTPUT + " to compare with")
                : LevelMethods.decibels(Math.max(NOISE_FLOOR, amplitude) / reference);
    }

    /** The row's sine, moved to the frequency under {@code at}. */
    private record Tuning(Gate gate, Knob knob, double frequency) {
        static Tuning read(Arguments arguments) {
            Gate gate = Gate.read(arguments, "of", true);
            Knob knob = new Knobs(arguments.device())
                    .find(gate.signal(arguments.conditions()).name() + ".frequency", arguments.conditions());
            return new Tuning(gate, knob, arguments.setting(knob, arguments.require("at")));
        }

        Conditions apply(Conditions at) {
            return knob.set(at, frequency);
        }

        void declare(Conditions at, List<String> pins, Needs needs) {
            needs.turns(knob);
            needs.scope(apply(at), pins, BANDWIDTH_MARGIN * frequency);
        }

        @Override
        public String toString() {
            return knob.format(frequency);
        }
    }
}
