package rowcall.framework.bench;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rowcall.framework.station.Station;
import rowcall.instruments.role.Generator;
import rowcall.instruments.role.Waveform;

/** The generators, and the supply outputs that drive pins. */
final class Sources {
    /** Where the scope triggers on the marker, which goes from 0 to twice this. */
    static final double TRIGGER_LEVEL = 0.5;

    private static final double IDLE_MARKER_FREQUENCY = 10e3;
    private static final double MARKER_WIDTH = 1e-6;
    private static final double MARKER_EDGE = 10e-9;

    private final Station station;
    private final Instruments instruments;
    private final Outputs outputs;
    private final Map<Station.Port, Waveform> playing = new LinkedHashMap<>();
    private final Set<Station.Port> forcing = new LinkedHashSet<>();

    Sources(Station station, Instruments instruments, Outputs outputs) {
        this.station = station;
        this.instruments = instruments;
        this.outputs = outputs;
    }

    /**
     * Switches off what the route does not use. A pulse behind open relays is left playing, since a later row may want
     * it again; a sine is not, since it would couple across them.
     */
    void withdraw(Route route, Set<Integer> relays) {
        for (Station.Port port : List.copyOf(playing.keySet())) {
            if (!route.uses(port) && (playing.get(port) instanceof Waveform.Sine || connected(port, relays))) {
                generator(port).off(port.channel());
                playing.remove(port);
            }
        }
        for (Station.Port port : List.copyOf(forcing)) {
            if (!route.uses(port) && connected(port, relays)) {
                outputs.off(port);
                forcing.remove(port);
            }
        }
    }

    private boolean connected(Station.Port port, Set<Integer> relays) {
        for (Station.Drive drive : station.drives()) {
            if (drive.wire().port().equals(port)
                    && relays.containsAll(drive.wire().relays())) {
                return true;
            }
        }
        return false;
    }

    /** Plays the route's waveforms in phase, with a marker for the scope at the rate of the slowest pulse. */
    void play(Route route) {
        route.levels().forEach((port, level) -> {
            forcing.add(port);
            outputs.on(port, level.volts(), Router.DRIVE_AMPS, level.ceiling());
        });
        double slowest = Double.POSITIVE_INFINITY;
        for (Map.Entry<Station.Port, Waveform> entry : route.waveforms().entrySet()) {
            Waveform waveform = entry.getValue();
            play(entry.getKey(), waveform);
            slowest = Math.min(
                    slowest,
                    waveform instanceof Waveform.Pulse pulse
                            ? pulse.frequency()
                            : waveform instanceof Waveform.Steps steps ? steps.frequency() : slowest);
        }
        Station.Wire trigger = station.trigger();
        if (trigger != null && (Double.isFinite(slowest) || !playing.containsKey(trigger.port()))) {
            double frequency = Double.isFinite(slowest) ? slowest : IDLE_MARKER_FREQUENCY;
            play(
                    trigger.port(),
                    new Waveform.Pulse(
                            frequency, 0, 2 * TRIGGER_LEVEL, 0, Math.min(MARKER_WIDTH, 0.25 / frequency), MARKER_EDGE));
        }
        align();
    }

    /** Notes that the row relies on the route's sources, whether or not it had to change them. */
    void relyOn(Route route) {
        route.waveforms().keySet().forEach(port -> instruments.relyOn(port.instrument()));
    }

    private void play(Station.Port port, Waveform waveform) {
        if (!waveform.equals(playing.put(port, waveform))) {
            generator(port).play(port.channel(), waveform);
        }
    }

    private void align() {
        Set<Generator> periodic = new LinkedHashSet<>();
        Station.Wire trigger = station.trigger();
        if (trigger != null) {
            periodic.add(generator(trigger.port()));
        }
        playing.forEach((port, waveform) -> {
            if (waveform instanceof Waveform.Pulse || waveform instanceof Waveform.Steps) {
                periodic.add(generator(port));
            }
        });
        if (periodic.stream().anyMatch(Generator::adrift)) {
            Generator lead = periodic.iterator().next();
            periodic.stream().skip(1).forEach(follower -> follower.arm(false));
            lead.arm(true);
            lead.start();
        }
    }

    private Generator generator(Station.Port port) {
        return (Generator) instruments.at(port);
    }

    /** After a shutdown, all are off. */
    void forget() {
        playing.clear();
        forcing.clear();
    }
}
