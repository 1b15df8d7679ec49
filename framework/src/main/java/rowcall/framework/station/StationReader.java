package rowcall.framework.station;

import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rowcall.framework.yaml.Document;
import rowcall.framework.yaml.Node;
import rowcall.instruments.role.Driver;
import rowcall.limits.BadInput;
import rowcall.limits.Dimension;
import rowcall.limits.Names;
import rowcall.limits.Quantity;

/** Reads a station file. Whether each instrument can play its part is checked when the bench is built. */
final class StationReader {
    private static final Pattern PORT = Pattern.compile("([^.]+)(?:\\.([1-9]\\d?))?");
    private static final double USUAL_TIMEOUT = 5;
    private static final double LONGEST_TIMEOUT = 600;
    private static final int MOST_INSTRUMENTS = 64;

    private final Map<String, Station.Entry> instruments = new LinkedHashMap<>();
    private final Collection<String> pins;

    private StationReader(Collection<String> pins) {
        this.pins = pins;
    }

    /** Reads it for a device whose pins and supplies are these, so that their names may be in any letter case. */
    static Station read(Document document, Collection<String> pins) {
        return new StationReader(pins).station(document);
    }

    private Station station(Document document) {
        Node root =
                document.root().allow("format", "station", "instruments", "trigger", "supplies", "drives", "probes");
        Map<String, Driver> drivers = new TreeMap<>();
        ServiceLoader.load(Driver.class, Driver.class.getClassLoader())
                .forEach(driver -> drivers.put(driver.name(), driver));
        Node listed = root.require("instruments");
        if (listed.entries().isEmpty() || listed.entries().size() > MOST_INSTRUMENTS) {
            throw listed.error("a station has from 1 to " + MOST_INSTRUMENTS + " instruments.");
        }
        listed.entries().forEach((name, node) -> instruments.put(name, entry(name, node, drivers)));
        refuseSharedAddresses(listed);
        Station station = new Station(
                root.text("station", document.fileName()),
                document.text(),
                instruments,
                root.get("trigger")
                        .map(node -> wire("trigger", node.allow("from"), "from", 50))
                        .orElse(null),
                root.entries("supplies").entrySet().stream()
                        .map(supply -> feed(supply.getKey(), supply.getValue()))
                        .toList(),
                root.items("drives").stream().map(this::drive).toList(),
                root.items("probes").stream().map(this::probe).toList());
        refuseSharedProbes(station.probes());
        return station;
    }

    /** Two names for one supply would put one rail's voltage on another's pin. */
    private void refuseSharedAddresses(Node listed) {
        Map<List<String>, String> names = new HashMap<>();
        instruments.forEach((name, entry) -> {
            String first = names.putIfAbsent(List.of(entry.driver().name(), entry.plainAddress()), name);
            if (first != null) {
                throw listed.require(name)
                        .error(name + " has the address of " + first + ". Give each instrument its own.");
            }
        });
    }

    /** One reading would stand for two pins, and the pin that is never seen could not fail. */
    private void refuseSharedProbes(List<Station.Probe> probes) {
        Map<List<Object>, Station.Probe> paths = new HashMap<>();
        for (Station.Probe probe : probes) {
            Station.Wire wire = probe.wire();
            Station.Probe first =
                    pins.contains(wire.pin()) ? paths.putIfAbsent(List.of(wire.port(), wire.relays()), probe) : null;
            if (first != null && (!first.wire().pin().equals(wire.pin()) || first.shunt() != probe.shunt())) {
                throw new BadInput("this probe of " + wire.pin() + " has the port and the relays of line "
                                + first.wire().position().line()
                                + "'s, so both would read the same. Mend 'to' or 'close'.")
                        .at(wire.position().toString());
            }
        }
    }

    private static Station.Entry entry(String name, Node node, Map<String, Driver> drivers) {
        node.allow("driver", "address", "timeout", "calibration-due", "settings");
        Driver driver =
                Objects.requireNonNull(drivers.get(node.require("driver").name("driver", drivers.keySet())));
        double timeout =
                node.get("timeout").map(given -> given.positive(Dimension.TIME)).orElse(USUAL_TIMEOUT);
        if (timeout > LONGEST_TIMEOUT) {
            throw node.require("timeout")
                    .error("a timeout is at most " + new Quantity(LONGEST_TIMEOUT, Dimension.TIME) + ".");
        }
        Map<String, String> settings = new LinkedHashMap<>();
        node.entries("settings").forEach((key, value) -> settings.put(key.toLowerCase(Locale.ROOT), value.text()));
        return new Station.Entry(
                name,
                driver,
                node.require("address").text(),
                Duration.ofMillis((long) Math.ceil(timeout * 1000)),
                node.get("calibration-due").map(StationReader::date).orElse(null),
                settings,
                node.position());
    }

    private static LocalDate date(Node node) {
        try {
            return LocalDate.parse(node.text());
        } catch (DateTimeParseException otherForm) {
            throw node.error(
                    "'" + node.text()
                            + "' is not a date in the one form that cannot be misread. Write year-month-day, such as 2027-06-30.");
        }
    }

    private Station.Feed feed(String rail, Node node) {
        node.allow("from", "settle");
        return new Station.Feed(wire(rail, node, "from", 0), node.quantity("settle", Dimension.TIME, 0));
    }

    private Station.Drive drive(Node node) {
        node.allow("pin", "from", "close", "gain", "delay", "loss", "termination", "through", "draws");
        return new Station.Drive(
                wire(node.require("pin").text(), node, "from", 50),
                positive(node, "through", Dimension.RESISTANCE, 0),
                node.quantity("draws", Dimension.CURRENT, 0));
    }

    private Station.Probe probe(Node node) {
        node.allow("pin", "to", "close", "gain", "delay", "loss", "termination", "ratio", "shunt");
        return new Station.Probe(
                wire(node.require("pin").text(), node, "to", 1e6),
                positive(node, "ratio", Dimension.RATIO, 1),
                positive(node, "shunt", Dimension.RESISTANCE, 0));
    }

    private Station.Wire wire(String typed, Node node, String portKey, double usualTermination) {
        NavigableMap<Double, Double> loss = new TreeMap<>();
        node.entries("loss")
                .forEach((frequency, decibels) -> loss.put(
                        decibels.placed(() -> Quantity.parse(frequency, Dimension.FREQUENCY)),
                        decibels.quantity(Dimension.DECIBEL)));
        if (!loss.isEmpty() && loss.values().stream().allMatch(decibels -> decibels < 0)) {
            throw node.require("loss")
                    .error(
                            "a loss is positive, unlike an S21 figure. Drop the minus signs; for a path that really gains, add a point of 0 dB.");
        }
        Set<Integer> relays =
                node.items("close").stream().map(Node::code).collect(Collectors.toCollection(TreeSet::new));
        // A board may serve several devices, so a pin that this one lacks is no mistake.
        String pin = pins.stream().filter(typed::equalsIgnoreCase).findFirst().orElse(typed);
        return new Station.Wire(
                pin,
                port(node.require(portKey)),
                relays,
                positive(node, "gain", Dimension.RATIO, 1),
                node.quantity("delay", Dimension.TIME, 0),
                loss,
                positive(node, "termination", Dimension.RESISTANCE, usualTermination),
                node.position());
    }

    private Station.Port port(Node node) {
        Matcher parts = PORT.matcher(node.text());
        if (!parts.matches()) {
            throw node.error(
                    "'" + node.text() + "' is not a port. Write an instrument's name and channel, such as gen1.2.");
        }
        return new Station.Port(
                node.placed(() -> Names.find("instrument", parts.group(1), instruments.keySet())),
                parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2)));
    }

    private static double positive(Node node, String key, Dimension dimension, double otherwise) {
        return node.get(key).map(given -> given.positive(dimension)).orElse(otherwise);
    }
}
