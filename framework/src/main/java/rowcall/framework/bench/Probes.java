package rowcall.framework.bench;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rowcall.framework.device.Device;
import rowcall.framework.device.Rating;
import rowcall.framework.device.Signal;
import rowcall.framework.device.Stimulus;
import rowcall.framework.method.View;
import rowcall.framework.plan.Survey;
import rowcall.framework.station.Station;
import rowcall.framework.waveform.Levels;
import rowcall.framework.waveform.Span;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Meter;
import rowcall.instruments.role.Scope;
import rowcall.instruments.role.Trace;

/** Reads pins through the station's probes, by scope and by meter. */
final class Probes {
    /** A trace that spans less of its range than this is taken again on a finer one. */
    private static final double TINY = 1.0 / 16;

    private static final double FINEST_SPAN = 0.4;
    private static final int WIDENINGS = 2;
    private static final double LOWEST_METER_RANGE = 0.1;
    /** For the shunt of a pin that has no current limit of its own. */
    private static final double SHUNT_VOLTS = 10;

    private record Range(double low, double high) {
        Range stretched(double factor) {
            double half = Math.max(FINEST_SPAN, factor * (high - low)) / 2;
            return new Range((low + high) / 2 - half, (low + high) / 2 + half);
        }
    }

    private final Device device;
    private final Instruments instruments;
    private final Station.@Nullable Wire trigger;
    private final Map<Survey.Sense, Map<String, Station.Probe>> probes = new EnumMap<>(Survey.Sense.class);
    private final Consumer<Set<Integer>> connect;
    private int acquisitions;

    /** {@code connect} closes a probe's relays, beside those of the inputs. */
    Probes(Station station, Device device, Instruments instruments, Consumer<Set<Integer>> connect) {
        this.device = device;
        this.instruments = instruments;
        this.trigger = station.trigger();
        this.connect = connect;
        for (Station.Probe probe : station.probes()) {
            Survey.Sense sense = instruments.at(probe.wire().port()) instanceof Scope
                    ? Survey.Sense.SCOPE
                    : probe.shunt() > 0 ? Survey.Sense.AMPS : Survey.Sense.VOLTS;
            probes.computeIfAbsent(sense, key -> new HashMap<>())
                    .putIfAbsent(probe.wire().pin(), probe);
        }
    }

    int acquisitions() {
        return acquisitions;
    }

    boolean has(Survey.Sense sense, String pin) {
        return probes.getOrDefault(sense, Map.of()).containsKey(pin);
    }

    Station.Probe find(Survey.Sense sense, String pin) {
        Station.Probe probe = probes.getOrDefault(sense, Map.of()).get(pin);
        if (probe == null) {
            throw new Shortfall("no probe gives "
                    + switch (sense) {
                        case SCOPE -> "the scope " + pin;
                        case VOLTS -> "the meter the voltage at " + pin;
                        case AMPS -> "the meter the current into " + pin;
                    });
        }
        return probe;
    }

    double volts(String pin) {
        Station.Probe probe = find(Survey.Sense.VOLTS, pin);
        Rating swing = device.swingOf(pin);
        return read(probe, Math.max(swing.max(), -swing.min()) * probe.wire().gain())
                / probe.wire().gain();
    }

    double amps(String pin) {
        Station.Probe probe = find(Survey.Sense.AMPS, pin);
        double largest = device.rails().containsKey(pin) ? device.rail(pin).ampsLimit() * probe.shunt() : SHUNT_VOLTS;
        double volts = read(probe, largest);
        if (largest > LOWEST_METER_RANGE && Math.abs(volts) < Math.min(largest / 100, LOWEST_METER_RANGE)) {
            volts = read(probe, LOWEST_METER_RANGE);
        }
        return volts / probe.wire().gain() / probe.shunt();
    }

    private double read(Station.Probe probe, double largest) {
        connect.accept(probe.wire().relays());
        Meter meter = instruments.use(Meter.class);
        OptionalDouble volts = meter.volts(largest);
        // A broken part can hold a pin far past its rating, and must fail for it: that is no fault of the meter.
        return (volts.isPresent() ? volts : meter.volts(10 * largest))
                .orElseThrow(() -> new InstrumentException(
                        probe.wire().port().instrument() + ": overload (9.9E37) in reply to READ? at "
                                + probe.wire().pin()));
    }

    /** Traces on ranges that hold all that the pins can do: for a driven pin, what drives it. */
    List<Trace> wide(Map<String, Stimulus> inputs, List<String> pins, View view) {
        List<Range> ranges =
                new ArrayList<>(pins.stream().map(pin -> widest(inputs, pin)).toList());
        for (int widening = 0; ; widening++) {
            List<Trace> traces = acquire(pins, ranges, view);
            int[] clipped = IntStream.range(0, pins.size())
                    .filter(pin -> traces.get(pin).clipped())
                    .toArray();
            if (clipped.length == 0) {
                return traces;
            }
            if (widening == WIDENINGS) {
                throw new InstrumentException(instruments.nameOf(Scope.class).orElseThrow() + ": the trace of "
                        + pins.get(clipped[0]) + " is clipped on every range. Check the probe's ratio.");
            }
            for (int pin : clipped) {
                ranges.set(pin, ranges.get(pin).stretched(2));
            }
        }
    }

    private Range widest(Map<String, Stimulus> inputs, String pin) {
        Stimulus stimulus = inputs.get(pin);
        if (stimulus instanceof Signal) {
            return new Range(stimulus.lowest(), stimulus.highest()).stretched(1.4);
        }
        Rating swing = device.swingOf(pin);
        return new Range(swing.min(), swing.max()).stretched(1.06);
    }

    /** The wide traces, with each tiny one taken again on a range that it fills. */
    List<Trace> zoomed(Map<String, Stimulus> inputs, List<String> pins, View view, List<Trace> wide, Runnable prepare) {
        List<Integer> tiny = new ArrayList<>();
        List<Range> ranges = new ArrayList<>();
        for (int pin = 0; pin < pins.size(); pin++) {
            Range whole = widest(inputs, pins.get(pin));
            Range seen = extent(wide.get(pin));
            if (seen.high - seen.low < TINY * (whole.high - whole.low) && whole.high - whole.low > 2 * FINEST_SPAN) {
                tiny.add(pin);
                ranges.add(seen.stretched(1.5));
            }
        }
        if (tiny.isEmpty()) {
            return wide;
        }
        prepare.run();
        List<Trace> fine = acquire(tiny.stream().map(pins::get).toList(), ranges, view);
        List<Trace> traces = new ArrayList<>(wide);
        for (int index = 0; index < tiny.size(); index++) {
            if (!fine.get(index).clipped()) {
                traces.set(tiny.get(index), fine.get(index));
            }
        }
        return traces;
    }

    private static Range extent(Trace trace) {
        double low = trace.volts(0);
        double high = low;
        for (int i = 1; i < trace.size(); i++) {
            double volts = trace.volts(i);
            low = volts < low ? volts : low;
            high = volts > high ? volts : high;
        }
        return new Range(low, high);
    }

    /** Takes as many pins in each acquisition as have a channel to themselves. */
    private List<Trace> acquire(List<String> pins, List<Range> ranges, View view) {
        Trace[] traces = new Trace[pins.size()];
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, pins.size()).boxed().toList());
        while (!waiting.isEmpty()) {
            Map<Integer, Integer> pinByChannel = new LinkedHashMap<>();
            List<Scope.Input> inputs = new ArrayList<>();
            Set<Integer> relays = new HashSet<>();
            double delay = 0;
            for (int pin : waiting) {
                Station.Probe probe = find(Survey.Sense.SCOPE, pins.get(pin));
                Station.Wire wire = probe.wire();
                if (pinByChannel.putIfAbsent(wire.port().channel(), pin) == null) {
                    inputs.add(new Scope.Input(
                            wire.port().channel(),
                            ranges.get(pin).low * wire.gain(),
                            ranges.get(pin).high * wire.gain(),
                            probe.ratio(),
                            wire.termination() < 100));
                    relays.addAll(wire.relays());
                    delay += (wire.delay() - delay) / inputs.size();
                }
            }
            connect.accept(relays);
            instruments.relyOn(Objects.requireNonNull(trigger).port().instrument());
            acquisitions++;
            Iterator<Trace> raw = instruments
                    .use(Scope.class)
                    .acquire(new Scope.Acquisition(
                            inputs,
                            view.start() + delay,
                            view.span(),
                            view.points(),
                            view.averages(),
                            Sources.TRIGGER_LEVEL))
                    .iterator();
            pinByChannel
                    .values()
                    .forEach(pin -> traces[pin] = corrected(
                            raw.next(), find(Survey.Sense.SCOPE, pins.get(pin)).wire(), view.frequency()));
            waiting.removeAll(pinByChannel.values());
        }
        return List.of(traces);
    }

    /** The trace as it was at the pin. Loss at a frequency lowers the swing, and leaves the mean. */
    private static Trace corrected(Trace raw, Station.Wire wire, double frequency) {
        double[] volts = new double[raw.size()];
        double swingFactor = 1 / wire.gainAt(frequency);
        double shift = frequency == 0
                ? 0
                : Levels.mean(raw, new Span(raw.time(0), raw.time(raw.size()))) * (1 / wire.gain() - swingFactor);
        for (int i = 0; i < volts.length; i++) {
            volts[i] = raw.volts(i) * swingFactor + shift;
        }
        return new Trace(raw.time(0) - wire.delay(), raw.step(), volts, raw.clipped());
    }
}
