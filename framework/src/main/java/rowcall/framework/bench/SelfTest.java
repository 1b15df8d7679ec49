package rowcall.framework.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import rowcall.framework.device.Device;
import rowcall.framework.device.Parameter;
import rowcall.framework.device.Signal;
import rowcall.framework.method.View;
import rowcall.framework.plan.Survey;
import rowcall.framework.station.Station;
import rowcall.framework.waveform.Levels;
import rowcall.framework.waveform.Span;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Scope;
import rowcall.limits.Quantity;
import rowcall.limits.Verdict;

/** Tries each path of a station with the socket unpowered, using signals too small to turn on a part's protection diodes. */
record SelfTest(
        Station station, Device device, Instruments instruments, Router router, Probes probes, Consumer<Route> drive) {
    private static final double VOLTS = 0.25;
    private static final double TOLERANCE = 0.1;
    private static final double QUIET_VOLTS = 0.3;
    private static final Route NOTHING = new Route(Map.of(), Map.of(), Set.of());

    List<PathCheck> run() {
        List<PathCheck> checks = new ArrayList<>();
        station.supplies().stream()
                .map(Station.Feed::wire)
                .filter(this::onDevice)
                .forEach(wire -> checks.add(result(wire, "supply", Verdict.INFO, "off, and read back")));
        station.drives().stream()
                .filter(path -> onDevice(path.wire()))
                .forEach(path -> checks.add(guarded(path.wire(), "drive", () -> check(path))));
        station.probes().stream()
                .filter(probe -> onDevice(probe.wire()))
                .forEach(probe -> checks.add(guarded(probe.wire(), "probe", () -> check(probe))));
        return checks;
    }

    private boolean onDevice(Station.Wire wire) {
        return device.pins().containsKey(wire.pin()) || device.rails().containsKey(wire.pin());
    }

    private PathCheck check(Station.Drive path) {
        Station.Wire wire = path.wire();
        Optional<Signal> signal = testSignals()
                .filter(candidate -> path.draws() == 0
                        && path.through() == 0
                        && probes.has(Survey.Sense.SCOPE, wire.pin())
                        && station.trigger() != null
                        && router.refusal(path, candidate).isEmpty())
                .findFirst();
        if (signal.isEmpty()) {
            drive.accept(new Route(Map.of(), Map.of(), wire.relays()));
            return result(
                    wire,
                    "drive",
                    Verdict.INFO,
                    wire.relays().isEmpty() ? "no probe can see it" : "relays read back; no probe can see it");
        }
        drive.accept(router.through(Map.of(wire.port(), List.of(path)), pin -> signal.get()));
        return new Witness(probes)
                .input(Map.of(wire.pin(), signal.get()), wire.pin(), TOLERANCE)
                .map(fault -> result(wire, "drive", Verdict.ERROR, fault))
                .orElseGet(() -> result(
                        wire,
                        "drive",
                        Verdict.PASS,
                        "the scope sees its " + (signal.get().sine() ? "sine" : "pulse")));
    }

    private static Stream<Signal> testSignals() {
        return Stream.of(
                new Signal(
                        "check",
                        Map.of(
                                Parameter.FREQUENCY,
                                30e3,
                                Parameter.HIGH,
                                VOLTS,
                                Parameter.DELAY,
                                5e-6,
                                Parameter.WIDTH,
                                10e-6,
                                Parameter.EDGE,
                                20e-9,
                                Parameter.STEPS,
                                1.0)),
                new Signal("check", Map.of(Parameter.FREQUENCY, 1e6, Parameter.AMPLITUDE, VOLTS)));
    }

    /** With no power and no signal, a probe must read next to nothing. */
    private PathCheck check(Station.Probe probe) {
        Station.Wire wire = probe.wire();
        drive.accept(NOTHING);
        double volts;
        if (instruments.at(wire.port()) instanceof Scope) {
            if (station.trigger() == null) {
                return result(wire, "probe", Verdict.ERROR, "the station has no 'trigger' for the scope");
            }
            View view = View.of(0, 10e-6);
            volts = Levels.mean(probes.wide(Map.of(), List.of(wire.pin()), view).get(0), new Span(0, view.span()));
        } else {
            volts = probe.shunt() > 0 ? probes.amps(wire.pin()) * probe.shunt() : probes.volts(wire.pin());
        }
        return Math.abs(volts) < QUIET_VOLTS
                ? result(wire, "probe", Verdict.INFO, "reads no voltage, as it should")
                : result(wire, "probe", Verdict.ERROR, "reads " + Quantity.plain(volts, 3) + " V with everything off");
    }

    private static PathCheck guarded(Station.Wire wire, String role, Supplier<PathCheck> check) {
        try {
            return check.get();
        } catch (InstrumentException fault) {
            return result(wire, role, Verdict.ERROR, String.valueOf(fault.getMessage()));
        }
    }

    private static PathCheck result(Station.Wire wire, String role, Verdict verdict, String finding) {
        return new PathCheck(wire.pin(), role, wire.port().toString(), wire.relays(), verdict, finding);
    }
}
