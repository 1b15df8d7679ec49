package rowcall.framework.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rowcall.framework.result.Run;
import rowcall.framework.station.Site;
import rowcall.framework.station.Station;
import rowcall.instruments.role.Chamber;
import rowcall.instruments.role.Generator;
import rowcall.instruments.role.I2c;
import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Meter;
import rowcall.instruments.role.Scope;
import rowcall.instruments.role.Simulation;
import rowcall.instruments.role.Supply;
import rowcall.instruments.role.Switch;
import rowcall.instruments.visa.Visa;
import rowcall.limits.BadInput;

/** A station's instruments by role, checked against what the wiring asks of them. */
final class Instruments implements AutoCloseable {
    private final Station station;
    private final Map<String, Instrument> all = new LinkedHashMap<>();
    private final Map<Class<?>, Optional<String>> singles = new HashMap<>();
    private final Map<String, String> identities = new HashMap<>();
    private final Set<String> relied = new LinkedHashSet<>();

    Instruments(Site site, Link.Tap tap) {
        station = site.station();
        for (Station.Entry entry : station.instruments().values()) {
            try {
                if (site.connector() instanceof Visa && !entry.address().startsWith("/")) {
                    Visa.check(entry.address());
                }
                all.put(
                        entry.name(),
                        entry.driver()
                                .create(new Link(
                                        entry.name(),
                                        entry.address(),
                                        entry.timeout(),
                                        entry.settings(),
                                        site.connector(),
                                        tap)));
            } catch (IllegalArgumentException wrong) {
                throw new BadInput(String.valueOf(wrong.getMessage()))
                        .at(entry.position().toString());
            }
        }
        Stream.of(Scope.class, Meter.class, Switch.class, I2c.class, Chamber.class, Simulation.class)
                .forEach(this::findSingle);
        Stream.ofNullable(station.trigger()).forEach(wire -> check(wire, "a generator", Generator.class));
        station.supplies().forEach(feed -> check(feed.wire(), "a supply", Supply.class));
        station.drives()
                .forEach(drive -> check(drive.wire(), "a generator or a supply", Generator.class, Supply.class));
        station.probes()
                .forEach(probe -> check(
                        probe.wire(),
                        probe.shunt() > 0 ? "the meter" : "the scope or the meter",
                        Meter.class,
                        probe.shunt() > 0 ? Meter.class : Scope.class));
        Set<Station.Port> taken = new HashSet<>();
        Stream.ofNullable(station.trigger()).forEach(wire -> taken.add(wire.port()));
        station.drives().stream()
                .map(Station.Drive::wire)
                .filter(wire -> taken.contains(wire.port()))
                .forEach(wire -> {
                    throw wrong(
                            wire, wire.port() + " gives the trigger. Drive " + wire.pin() + " from another channel.");
                });
    }

    private void findSingle(Class<? extends Instrument> role) {
        List<String> names = all.keySet().stream()
                .filter(name -> role.isInstance(all.get(name)))
                .toList();
        if (names.size() > 1) {
            throw new BadInput(
                            names.get(0) + " and " + names.get(1) + " have the same job. A station takes one of them.")
                    .at(Objects.requireNonNull(station.instruments().get(names.get(1)))
                            .position()
                            .toString());
        }
        singles.put(role, names.stream().findFirst());
    }

    private void check(Station.Wire wire, String wanted, Class<?>... roles) {
        Instrument instrument = at(wire.port());
        if (Stream.of(roles).noneMatch(role -> role.isInstance(instrument))) {
            throw wrong(wire, wire.port().instrument() + " cannot do this. Name " + wanted + ".");
        }
        int channels = instrument instanceof Generator generator
                ? generator.channels()
                : instrument instanceof Supply supply
                        ? supply.outputs()
                        : instrument instanceof Scope scope ? scope.channels() : 1;
        if (wire.port().channel() > channels) {
            throw wrong(
                    wire,
                    wire.port().instrument() + " has no channel " + wire.port().channel() + ". It has " + channels
                            + ".");
        }
        for (int relay : wire.relays()) {
            Switch unit = find(Switch.class)
                    .orElseThrow(() ->
                            wrong(wire, "there is a relay to close, but no switch. Add one under 'instruments'."));
            unit.refusal(relay).ifPresent(why -> {
                throw wrong(wire, why);
            });
        }
    }

    static BadInput wrong(Station.Wire wire, String message) {
        return new BadInput(message).at(wire.position().toString());
    }

    Instrument at(Station.Port port) {
        return named(port.instrument());
    }

    Instrument named(String name) {
        return Objects.requireNonNull(all.get(name));
    }

    Optional<String> nameOf(Class<? extends Instrument> role) {
        return singles.getOrDefault(role, Optional.empty());
    }

    <T extends Instrument> Optional<T> find(Class<T> role) {
        return nameOf(role).map(name -> role.cast(all.get(name)));
    }

    /** The one instrument of a role, noted as one that the current row relies on. */
    <T extends Instrument> T use(Class<T> role) {
        String name = nameOf(role)
                .orElseThrow(() -> new InstrumentException(
                        "the station has no " + role.getSimpleName().toLowerCase(Locale.ROOT)));
        relyOn(name);
        return role.cast(named(name));
    }

    void relyOn(String name) {
        relied.add(name);
    }

    /** Makes sure that none of the instruments that the row relied on has lost its settings. */
    void confirm() {
        List<String> names = List.copyOf(relied);
        relied.clear();
        names.forEach(name -> named(name).confirm());
    }

    /** Connects to all that answer, and returns the faults of those that do not. */
    List<String> open() {
        relied.clear();
        List<String> faults = new ArrayList<>();
        all.forEach((name, instrument) -> {
            try {
                identities.put(name, instrument.open());
            } catch (InstrumentException fault) {
                faults.add(String.valueOf(fault.getMessage()));
            }
        });
        return faults;
    }

    List<Run.Equipment> equipment() {
        return station.instruments().values().stream()
                .map(entry -> new Run.Equipment(
                        entry.name(),
                        entry.driver().name(),
                        entry.address(),
                        identities.getOrDefault(entry.name(), ""),
                        entry.calibrationDue()))
                .toList();
    }

    @Override
    public void close() {
        all.values().forEach(Instrument::close);
    }
}
