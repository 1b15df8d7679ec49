package rowcall.framework.bench;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import rowcall.framework.device.Conditions;
import rowcall.framework.station.Station;
import rowcall.instruments.role.Chamber;
import rowcall.instruments.role.Generator;
import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Supply;
import rowcall.instruments.role.Switch;

/**
 * Makes the bench safe from any state: sources off, then the rails in reverse order, then the relays open. It trusts
 * nothing that was remembered, tries every step whatever became of the others, and reconnects once where it must. An
 * instrument that fails twice is given up, so each costs a few timeouts at most.
 */
final class Shutdown {
    private final Instruments instruments;
    private final List<Station.Port> sources;
    private final List<Station.Port> rails;
    private final Set<Integer> relays = new TreeSet<>();

    Shutdown(Station station, Instruments instruments, List<Station.Port> railsDownward) {
        this.instruments = instruments;
        Set<Station.Port> ordered = new LinkedHashSet<>();
        for (Station.Wire wire : station.wires()) {
            Instrument instrument = instruments.at(wire.port());
            if ((instrument instanceof Generator || instrument instanceof Supply)
                    && !railsDownward.contains(wire.port())) {
                ordered.add(wire.port());
            }
            relays.addAll(wire.relays());
        }
        sources = List.copyOf(ordered);
        rails = railsDownward;
    }

    /** Returns a line for each instrument that could not be confirmed safe. */
    List<String> run(boolean toAmbient) {
        Map<String, String> failures = new LinkedHashMap<>();
        sources.forEach(port -> switchOff(port, failures));
        if (!failures.isEmpty()) {
            // A source that may still be playing is cut off before the part loses its supplies.
            openRelays(failures);
        }
        rails.forEach(port -> switchOff(port, failures));
        openRelays(failures);
        if (toAmbient) {
            instruments
                    .nameOf(Chamber.class)
                    .ifPresent(name -> attempt(name, failures, chamber -> ((Chamber) chamber).set(Conditions.AMBIENT)));
        }
        return List.copyOf(failures.values());
    }

    private void switchOff(Station.Port port, Map<String, String> failures) {
        attempt(port.instrument(), failures, instrument -> {
            if (instrument instanceof Generator generator) {
                generator.off(port.channel());
            } else {
                ((Supply) instrument).off(port.channel());
            }
        });
    }

    private void openRelays(Map<String, String> failures) {
        if (!relays.isEmpty()) {
            attempt(instruments.nameOf(Switch.class).orElseThrow(), failures, unit -> ((Switch) unit).release(relays));
        }
    }

    private void attempt(String name, Map<String, String> failures, Consumer<Instrument> step) {
        if (failures.containsKey(name)) {
            return;
        }
        Instrument instrument = instruments.named(name);
        try {
            step.accept(instrument);

        } catch (RuntimeException first) {
            try {
                instrument.open();
                step.accept(instrument);
            } catch (RuntimeException second) {
                String state = instrument instanceof Chamber
                        ? "SET TO AMBIENT"
                        : instrument instanceof Switch ? "OPEN" : "OFF";
                failures.put(
                        name,
                        name + " IS NOT CONFIRMED " + state + ". See to it by hand before touching the part. ("
                                + second.getMessage() + ")");
            }
        }
    }
}
