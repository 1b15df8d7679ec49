package rowcall.simulator.board;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rowcall.simulator.signal.Line;

/**
 * A board's paths. The first rail is the main one. Paths that meet, at a pin or at an instrument, do so through
 * changeover relays, so of those whose relays are all closed only the last listed is connected.
 */
record Layout(
        List<String> instruments, Optional<String> trigger, List<Rail> rails, List<Drive> drives, List<Probe> probes) {
    static final String METER = "meter";

    record Rail(String pin, String port) {}

    /** With {@code through} (ohms) or {@code draws} (amperes a volt) it loads an output; both are otherwise 0. */
    record Drive(String pin, String port, List<Relay> close, Line line, double through, double draws) {
        static Drive signal(String pin, String port, Line line, Relay... close) {
            return new Drive(pin, port, List.of(close), line, 0, 0);
        }

        static Drive through(double ohms, String pin, String port, Relay relay) {
            return new Drive(pin, port, List.of(relay), Line.IDEAL, ohms, 0);
        }

        static Drive drawing(double ampsPerVolt, String pin, String port, Relay relay) {
            return new Drive(pin, port, List.of(relay), Line.IDEAL, 0, ampsPerVolt);
        }

        boolean isLoad() {
            return through > 0 || draws > 0;
        }
    }

    /** A scope path is driven from 50 Ω and divides by {@code ratio}; {@code shunt} is 0 for a voltage. */
    record Probe(String pin, String port, List<Relay> close, Line line, double ratio, double shunt) {
        static Probe scope(String pin, String port, double ratio, Line line, Relay... close) {
            return new Probe(pin, port, List.of(close), line, ratio, 0);
        }

        static Probe voltage(String pin, Relay relay) {
            return current(pin, 0, relay);
        }

        static Probe current(String pin, double shunt, Relay relay) {
            return new Probe(pin, METER, List.of(relay), Line.IDEAL, 1, shunt);
        }
    }

    /** With a socket adapter that connects only these pins. */
    Layout adaptedTo(Set<String> pins) {
        return new Layout(
                instruments,
                trigger,
                rails.stream().filter(rail -> pins.contains(rail.pin())).toList(),
                drives.stream().filter(drive -> pins.contains(drive.pin())).toList(),
                probes.stream().filter(probe -> pins.contains(probe.pin())).toList());
    }

    /** The pins that a signal path reaches, which a broken board can lose. */
    List<String> signalPins() {
        return Stream.concat(
                        drives.stream().map(Drive::pin),
                        probes.stream().filter(probe -> probe.shunt() == 0).map(Probe::pin))
                .distinct()
                .toList();
    }
}
