package rowcall.framework.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import rowcall.framework.device.Device;
import rowcall.framework.device.Parameter;
import rowcall.framework.device.Rating;
import rowcall.framework.device.Signal;
import rowcall.framework.device.Stimulus;
import rowcall.framework.station.Station;
import rowcall.instruments.role.Generator;
import rowcall.instruments.role.Supply;
import rowcall.instruments.role.Waveform;
import rowcall.limits.Dimension;
import rowcall.limits.Quantity;

/** Chooses a path for each input, and works out what its source must give for the pin to get what the row asks. */
final class Router {
    /** What a supply that drives a pin is limited to: enough for a board's bleeder, too little to harm an input. */
    static final double DRIVE_AMPS = 0.05;

    private static final double SOURCE_OHMS = 50;
    private static final int MOST_REMEMBERED = 2000;

    private final Station station;
    private final Device device;
    private final Instruments instruments;
    private final Map<Map<String, Stimulus>, Route> known = new HashMap<>();

    Router(Station station, Device device, Instruments instruments) {
        this.station = station;
        this.device = device;
        this.instruments = instruments;
    }

    /** @throws Shortfall if the station cannot do it */
    Route route(Map<String, Stimulus> inputs) {
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(inputs, this::plan);
    }

    private Route plan(Map<String, Stimulus> inputs) {
        Map<Station.Port, List<Station.Drive>> chosen = new LinkedHashMap<>();
        inputs.forEach((pin, stimulus) -> {
            Station.Drive drive = choose(pin, stimulus);
            List<Station.Drive> sharing = chosen.computeIfAbsent(drive.wire().port(), port -> new ArrayList<>());
            if (!sharing.isEmpty()
                    && !stimulus.equals(inputs.get(sharing.get(0).wire().pin()))) {
                throw new Shortfall(drive.wire().port() + " cannot give "
                        + sharing.get(0).wire().pin() + " and " + pin + " different inputs at once");
            }
            sharing.add(drive);
        });
        Route route = through(chosen, pin -> Objects.requireNonNull(inputs.get(pin)));
        for (Station.Drive other : station.drives()) {
            Station.Wire wire = other.wire();
            if (device.pins().containsKey(wire.pin())
                    && !inputs.containsKey(wire.pin())
                    && route.uses(wire.port())
                    && route.relays().containsAll(wire.relays())) {
                throw new Shortfall(
                        wire.port() + " would drive " + wire.pin() + " too, which the row leaves without an input");
            }
        }
        return route;
    }

    /** The route over paths that are already chosen, by port. */
    Route through(Map<Station.Port, List<Station.Drive>> chosen, Function<String, Stimulus> inputs) {
        Map<Station.Port, Waveform> waveforms = new LinkedHashMap<>();
        Map<Station.Port, Route.Level> levels = new LinkedHashMap<>();
        Set<Integer> relays = new TreeSet<>();
        chosen.forEach((port, drives) -> {
            drives.forEach(drive -> relays.addAll(drive.wire().relays()));
            Waveform waveform =
                    waveform(drives, inputs.apply(drives.get(0).wire().pin()));
            if (instruments.at(port) instanceof Supply && waveform instanceof Waveform.Dc level) {
                levels.put(
                        port,
                        new Route.Level(
                                level.volts(),
                                drives.stream().mapToDouble(this::ceiling).min().orElseThrow()));
            } else {
                waveforms.put(port, waveform);
            }
        });
        return new Route(waveforms, levels, relays);
    }

    private double ceiling(Station.Drive drive) {
        Device.Pin pin = device.pin(drive.wire().pin());
        Rating rating = Objects.requireNonNull(drive.draws() == 0 ? pin.volts() : pin.amps());
        return Math.max(rating.max() * scale(drive, 0), rating.min() * scale(drive, 0));
    }

    private Station.Drive choose(String pin, Stimulus stimulus) {
        List<String> refusals = new ArrayList<>();
        for (Station.Drive drive : station.drives()) {
            if (drive.wire().pin().equals(pin) && suits(drive, stimulus)) {
                Optional<String> refusal = refusal(drive, stimulus);
                if (refusal.isEmpty()) {
                    return drive;
                }
                refusals.add(drive.wire().port().instrument() + " cannot drive " + pin + ": " + refusal.get());
            }
        }
        throw new Shortfall(
                refusals.isEmpty() ? "no path gives " + pin + " " + kind(stimulus) : String.join("; ", refusals));
    }

    private static String kind(Stimulus stimulus) {
        if (stimulus instanceof Stimulus.Level level) {
            return level.ohms() > 0
                    ? "a voltage through " + new Quantity(level.ohms(), Dimension.RESISTANCE)
                    : "a voltage";
        }
        return stimulus instanceof Signal ? "a signal" : "a load";
    }

    private static boolean suits(Station.Drive drive, Stimulus stimulus) {
        double ohms = stimulus instanceof Stimulus.Level level ? level.ohms() : 0;
        return (drive.draws() != 0) == (stimulus instanceof Stimulus.Load)
                && Math.abs(drive.through() - ohms) <= 0.01 * ohms;
    }

    Optional<String> refusal(Station.Drive drive, Stimulus stimulus) {
        Station.Port port = drive.wire().port();
        Waveform waveform = waveform(List.of(drive), stimulus);
        if (instruments.at(port) instanceof Supply supply) {
            return waveform instanceof Waveform.Dc level
                    ? supply.refusal(port.channel(), level.volts(), DRIVE_AMPS)
                    : Optional.of("it gives only DC");
        }
        return ((Generator) instruments.at(port)).refusal(waveform);
    }

    /** Volts to ask of the source for each volt or amp at the pin. A generator's volts are those into 50 Ω. */
    private double scale(Station.Drive drive, double frequency) {
        Station.Wire wire = drive.wire();
        double divider = instruments.at(wire.port()) instanceof Generator
                ? 2 * wire.termination() / (wire.termination() + SOURCE_OHMS)
                : 1;
        return 1 / (divider * wire.gainAt(frequency) * (drive.draws() == 0 ? 1 : drive.draws()));
    }

    /** Paths that share a source get the mean of their corrections. */
    private Waveform waveform(List<Station.Drive> drives, Stimulus stimulus) {
        double sineFrequency = stimulus instanceof Signal signal && signal.sine() ? signal.get(Parameter.FREQUENCY) : 0;
        double scale = drives.stream()
                .mapToDouble(drive -> scale(drive, sineFrequency))
                .average()
                .orElseThrow();
        if (!(stimulus instanceof Signal signal)) {
            return new Waveform.Dc(scale * stimulus.highest());
        }
        double frequency = signal.get(Parameter.FREQUENCY);
        if (signal.sine()) {
            return new Waveform.Sine(
                    frequency, scale * signal.get(Parameter.AMPLITUDE), scale * signal.get(Parameter.OFFSET));
        }
        double rest = signal.get(Parameter.LOW);
        List<Signal.Plateau> active = signal.plateaus().stream()
                .filter(plateau -> plateau.volts() != rest)
                .toList();
        if (active.isEmpty()) {
            return new Waveform.Dc(scale * rest);
        }
        if (active.size() == 1) {
            Signal.Plateau only = active.get(0);
            double delay = drives.stream()
                    .mapToDouble(drive -> drive.wire().delay())
                    .average()
                    .orElseThrow();
            double width = only.start() == signal.get(Parameter.DELAY)
                    ? signal.get(Parameter.WIDTH)
                    : signal.get(Parameter.SYNC_WIDTH);
            return new Waveform.Pulse(
                    frequency,
                    scale * rest,
                    scale * only.volts(),
                    Math.max(0, only.start() - delay),
                    width,
                    signal.get(Parameter.EDGE));
        }
        List<Waveform.Step> steps = new ArrayList<>();
        double reached = 0;
        for (Signal.Plateau plateau : active) {
            if (plateau.start() - reached > 1e-6 * signal.period()) {
                steps.add(new Waveform.Step(reached, scale * rest));
            }
            steps.add(new Waveform.Step(plateau.start(), scale * plateau.volts()));
            reached = plateau.end();
        }
        steps.add(new Waveform.Step(reached, scale * rest));
        return new Waveform.Steps(frequency, steps);
    }
}
