package rowcall.framework.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Device;
import rowcall.framework.device.Parameter;
import rowcall.framework.device.Signal;
import rowcall.framework.method.Arguments;
import rowcall.framework.waveform.Span;
import rowcall.framework.yaml.Node;

/**
 * When to look: during the main or the sync pulse of the signal on a pin. Timing comes from the stimulus and not from
 * the trace, so a response keeps its sign, and one that is absent reads as nothing.
 */
record Gate(String pin, boolean sync, String name) {
    /** The share of a plateau, at each end, that is left for edges and delays to settle. */
    private static final double GUARD = 0.15;
    /** Edges closer than this share of the period are one edge. */
    private static final double COINCIDENT = 1e-3;

    private static final String SYNC = ".sync";

    /** Reads a signal, a pin or a group, with {@code .sync} for its sync pulse; the row's first signal if absent. */
    static Gate read(Arguments arguments, String key) {
        Conditions at = arguments.conditions();
        Optional<Node> given = arguments.optional(key);
        if (given.isEmpty()) {
            String pin = arguments
                    .stimulus()
                    .orElseThrow(
                            () -> arguments.subject().error("this method needs a signal. Give one under 'inputs'."));
            return new Gate(pin, false, at.signalOn(pin).name());
        }
        Map<String, Gate> valid = new LinkedHashMap<>();
        Device device = arguments.device();
        Stream.concat(device.groups().keySet().stream(), device.pins().keySet().stream())
                .forEach(owner -> {
                    String pin = device.pinsOf(owner).get(0);
                    if (at.inputs().get(pin) instanceof Signal signal) {
                        for (String name : List.of(signal.name(), owner)) {
                            valid.putIfAbsent(name, new Gate(pin, false, name));
                            signal.sync()
                                    .ifPresent(present ->
                                            valid.putIfAbsent(name + SYNC, new Gate(pin, true, name + SYNC)));
                        }
                    }
                });
        return Objects.requireNonNull(valid.get(given.get().name("applied signal", valid.keySet())));
    }

    /** Like {@link #read}, for a method that has no meaning on the other shape. */
    static Gate read(Arguments arguments, String key, boolean sine) {
        Gate gate = read(arguments, key);
        if (gate.signal(arguments.conditions()).sine() != sine) {
            throw arguments
                    .subject()
                    .error("this method needs a " + (sine ? "sine" : "pulse") + ", and " + gate.name + " is not one.");
        }
        return gate;
    }

    Signal signal(Conditions at) {
        return at.signalOn(pin);
    }

    /** The whole pulse, at the level that it ends on. */
    Signal.Plateau pulse(Conditions at) {
        Signal signal = signal(at);
        if (sync) {
            return signal.sync().orElseThrow();
        }
        double start = signal.get(Parameter.DELAY);
        return new Signal.Plateau(start, start + signal.get(Parameter.WIDTH), signal.get(Parameter.HIGH));
    }

    /** The settled part of the pulse, or of a staircase's last step. */
    List<Span> during(Conditions at) {
        List<Signal.Plateau> steps = sync ? List.of(pulse(at)) : signal(at).steps();
        return settled(steps.get(steps.size() - 1));
    }

    /** The stretches just before and after the pulse, as far as the nearest edge of any signal. */
    List<Span> around(Conditions at) {
        Signal.Plateau pulse = pulse(at);
        double period = signal(at).period();
        double before = period - (pulse.end() - pulse.start());
        double after = before;
        for (Signal other : at.pulses()) {
            for (Signal.Plateau plateau : other.period() == period ? other.plateaus() : List.<Signal.Plateau>of()) {
                for (double edge : new double[] {plateau.start(), plateau.end()}) {
                    before = Math.min(before, ahead(edge, pulse.start(), period));
                    after = Math.min(after, ahead(pulse.end(), edge, period));
                }
            }
        }
        List<Span> spans = new ArrayList<>();
        for (Span span :
                List.of(settled(pulse.start() - before, pulse.start()), settled(pulse.end(), pulse.end() + after))) {
            // What runs over an end of the record is seen at its other end.
            for (int turn = -1; turn <= 1; turn++) {
                spans.add(new Span(
                        Math.max(0, span.start() + turn * period), Math.min(period, span.end() + turn * period)));
            }
        }
        return spans;
    }

    /** The time from one moment forward to the next occurrence of another. */
    private static double ahead(double from, double to, double period) {
        double time = ((to - from) % period + period) % period;
        return time < COINCIDENT * period ? period : time;
    }

    static List<Span> settled(Signal.Plateau plateau) {
        return List.of(settled(plateau.start(), plateau.end()));
    }

    private static Span settled(double start, double end) {
        double guard = GUARD * (end - start);
        return new Span(start + guard, end - guard);
    }
}
