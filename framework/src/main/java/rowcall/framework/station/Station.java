package rowcall.framework.station;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rowcall.framework.yaml.Position;
import rowcall.instruments.role.Driver;

/**
 * A checked station file. {@code docs/station.md} says what each part means.
 *
 * @param trigger the generator channel that is cabled to the scope's external trigger
 */
public record Station(
        String name,
        String text,
        Map<String, Entry> instruments,
        @Nullable Wire trigger,
        List<Feed> supplies,
        List<Drive> drives,
        List<Probe> probes) {
    /** An instrument, and the line that lists it. */
    public record Entry(
            String name,
            Driver driver,
            String address,
            Duration timeout,
            @Nullable LocalDate calibrationDue,
            Map<String, String> settings,
            Position position) {
        /** One spelling for the addresses that name the same instrument. */
        public String plainAddress() {
            return address.toLowerCase(Locale.ROOT)
                    .replaceFirst("^tcpip\\d*::", "")
                    .replaceFirst("^localhost\\b", "127.0.0.1")
                    .replaceFirst("(::inst0)?(::instr)?$", "");
        }
    }

    /** An instrument's channel. */
    public record Port(String instrument, int channel) {
        @Override
        public String toString() {
            return instrument + "." + channel;
        }
    }

    /** The way between a pin and a port, with its corrections. {@code loss} is in dB by Hz. */
    public record Wire(
            String pin,
            Port port,
            Set<Integer> relays,
            double gain,
            double delay,
            NavigableMap<Double, Double> loss,
            double termination,
            Position position) {
        /** Volts out for a volt in, with the loss interpolated from none at DC, and held above the last point. */
        public double gainAt(double frequency) {
            if (loss.isEmpty() || frequency == 0) {
                return gain;
            }
            Map.Entry<Double, Double> below =
                    Objects.requireNonNullElse(loss.floorEntry(frequency), Map.entry(0.0, 0.0));
            Map.Entry<Double, Double> above = loss.higherEntry(frequency);
            double decibels = below.getValue()
                    + (above == null
                            ? 0
                            : (above.getValue() - below.getValue())
                                    * (frequency - below.getKey())
                                    / (above.getKey() - below.getKey()));
            return gain * Math.pow(10, -decibels / 20);
        }
    }

    /** A supply's output, and the seconds that it takes to settle after a change. */
    public record Feed(Wire wire, double settle) {}

    /** {@code through} is in ohms and {@code draws} in amps a volt; each is 0 where it does not apply. */
    public record Drive(Wire wire, double through, double draws) {}

    /** {@code shunt} is in ohms, and 0 for a probe that reads volts. */
    public record Probe(Wire wire, double ratio, double shunt) {}

    /** Every wire, the trigger's included. */
    public List<Wire> wires() {
        return Stream.of(
                        Stream.ofNullable(trigger),
                        supplies.stream().map(Feed::wire),
                        drives.stream().map(Drive::wire),
                        probes.stream().map(Probe::wire))
                .flatMap(wires -> wires)
                .toList();
    }
}
