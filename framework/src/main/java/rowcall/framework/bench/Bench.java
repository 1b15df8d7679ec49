package rowcall.framework.bench;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Device;
import rowcall.framework.device.Signal;
import rowcall.framework.method.View;
import rowcall.framework.plan.Survey;
import rowcall.framework.result.Run;
import rowcall.framework.station.Site;
import rowcall.framework.station.Station;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Simulation;
import rowcall.instruments.role.Trace;
import rowcall.instruments.transport.VirtualBench;

/** One station around one socket. Only {@link #stop} may be called from another thread. */
public final class Bench implements AutoCloseable {
    private final Site site;
    private final Device device;
    private final Instruments instruments;
    private final Clock clock;
    private final Router router;
    private final Relays relays;
    private final Outputs outputs;
    private final Sources sources;
    private final Power power;
    private final Registers registers;
    private final Climate climate;
    private final Probes probes;
    private final Shutdown shutdown;
    private final StationLock lock = new StationLock();
    private final List<String> busRails;
    private Conditions start;
    private @Nullable Conditions applied;
    private Route route = new Route(Map.of(), Map.of(), Set.of());
    private Set<Integer> probeRelays = Set.of();
    private boolean powered;
    private boolean unchecked;
    private int roundTrips;

    /** Checks the station against the device, and connects to nothing yet. */
    public Bench(Site site, Device device, Link.Tap tap) {
        this.site = site;
        this.device = device;
        Station station = site.station();
        instruments = new Instruments(site, (instrument, message, reply) -> heard(tap, instrument, message, reply));
        clock = new Clock(instruments);
        router = new Router(station, device, instruments);
        relays = new Relays(instruments);
        outputs = new Outputs(station, instruments, clock);
        sources = new Sources(station, instruments, outputs);
        power = new Power(station, device, outputs, clock);
        registers = new Registers(device, instruments);
        climate = new Climate(instruments, clock);
        probes = new Probes(station, device, instruments, this::connect);
        shutdown = new Shutdown(station, instruments, power.downward());
        busRails = device.registers().stream()
                .flatMap(register -> register.bus().rails().stream())
                .distinct()
                .toList();
        start = Conditions.idle(device);
    }

    private void heard(Link.Tap tap, String instrument, String message, @Nullable String reply) {
        if (reply != null && !(instruments.named(instrument) instanceof Simulation)) {
            roundTrips++;
        }
        tap.exchanged(instrument, message, reply);
    }

    /** Takes the station, connects, and makes it safe: the last run may have been killed with the power on. */
    public void open() {
        if (!(site.connector() instanceof VirtualBench)) {
            lock.take(site.station());
        }
        reconnect(true);
    }

    /** After a fault, starts again from nothing. The next reading powers the part up afresh. */
    public void recover() {
        reconnect(false);
    }

    private void reconnect(boolean toAmbient) {
        List<String> faults = instruments.open();
        climate.forget();
        List<String> unconfirmed = powerDown(toAmbient);
        if (!unconfirmed.isEmpty() || !faults.isEmpty()) {
            throw new InstrumentException(String.join("\n", unconfirmed.isEmpty() ? faults : unconfirmed));
        }
    }

    public List<Run.Equipment> equipment() {
        return instruments.equipment();
    }

    /** Whether the station has the simulator's clock, which also changes parts. */
    public boolean hasHandler() {
        return instruments.nameOf(Simulation.class).isPresent();
    }

    /** Why the station cannot make a visit, if it cannot. */
    public Optional<String> shortfall(Survey.Visit visit) {
        return new Capability(site.station(), device, instruments, router, power, probes).shortfall(visit);
    }

    /** Tests the relays and signal paths with the socket unpowered. */
    public List<PathCheck> checkPaths() {
        return new SelfTest(site.station(), device, instruments, router, probes, this::drive).run();
    }

    /**
     * Starts on a part, which is powered up to {@code defaults} when the first reading is asked for.
     *
     * @param serial with {@code trial}, what the simulator's handler needs; see {@link Simulation#insert}
     */
    public void begin(Conditions defaults, String serial, String trial) {
        start = defaults;
        instruments.find(Simulation.class).ifPresent(handler -> handler.insert(serial, trial));
    }

    public List<Trace> capture(Conditions at, List<String> pins, View view) {
        apply(at);
        return probes.wide(at.inputs(), pins, view);
    }

    /** What {@link #capture} gave, with each tiny trace taken again on a finer range. */
    public List<Trace> zoom(Conditions at, List<String> pins, View view, List<Trace> wide) {
        return probes.zoomed(at.inputs(), pins, view, wide, () -> apply(at));
    }

    public double volts(Conditions at, String pin) {
        apply(at);
        return probes.volts(pin);
    }

    public double amps(Conditions at, String pin) {
        apply(at);
        double amps = probes.amps(pin);
        if (at.supplies().containsKey(pin)) {
            power.vouchFor(pin, amps);
        }
        return amps;
    }

    /** Throws unless the bench held its state through all that was read since the last call. */
    public void confirm() {
        outputs.check();
        unchecked = false;
        climate.confirm();
        instruments.confirm();
    }

    /** Throws if it finds a fault of the bench that would explain a failure at these pins. */
    public void examine(Conditions at, Collection<String> measured) {
        apply(at);
        new Witness(probes).examine(at, measured);
    }

    /**
     * Rails that rise go first and those that fall go last. So registers and inputs change while the part has the higher
     * of its two supplies, and no input of the last conditions outlives the rail that it came with.
     */
    private void apply(Conditions at) {
        clock.checkStop();
        if (!at.equals(applied)) {
            Conditions last = applied;
            applied = null;
            device.check(at);
            if (unchecked && last != null && !drawsAlike(last, at)) {
                // A supply that was at its limit for the last reading may have recovered by the end of the row.
                outputs.check();
            }
            Route next = router.route(at.inputs());
            climate.reach(at.temperature(), at.soak());
            if (!powered) {
                power.apply(start.supplies());
                powered = true;
            }
            withdraw(next);
            if (busRails.stream().anyMatch(rail -> at.supplies().getOrDefault(rail, 0.0) > power.volts(rail))) {
                // The dip may have cleared them.
                registers.forget();
            }
            power.raise(at.supplies());
            registers.write(at.codes());
            give(next);
            power.apply(at.supplies());
            clock.pause(at.settle());
            applied = at;
        }
        unchecked = true;
        sources.relyOn(route);
    }

    private static boolean drawsAlike(Conditions one, Conditions other) {
        return one.supplies().equals(other.supplies())
                && one.inputs().entrySet().stream()
                        .allMatch(input -> input.getValue() instanceof Signal
                                || input.getValue().equals(other.inputs().get(input.getKey())));
    }

    private void drive(Route next) {
        withdraw(next);
        give(next);
    }

    private void withdraw(Route next) {
        Set<Integer> kept = both(next.relays(), probeRelays);
        relays.releaseAllBut(kept);
        sources.withdraw(next, kept);
    }

    private void give(Route next) {
        sources.play(next);
        relays.make(next.relays());
        route = next;
    }

    private void connect(Set<Integer> wanted) {
        probeRelays = wanted;
        Set<Integer> all = both(route.relays(), wanted);
        relays.releaseAllBut(all);
        relays.make(all);
    }

    private static Set<Integer> both(Set<Integer> some, Set<Integer> others) {
        Set<Integer> all = new HashSet<>(some);
        all.addAll(others);
        return all;
    }

    /** Switches everything off. Returns a line for each instrument that could not be confirmed safe. */
    public List<String> powerDown(boolean toAmbient) {
        applied = null;
        powered = false;
        probeRelays = Set.of();
        relays.forget();
        sources.forget();
        outputs.forget();
        registers.forget();
        if (toAmbient) {
            climate.forget();
        }
        return shutdown.run(toAmbient);
    }

    /** Waits until the part is at a temperature at which it can be handled. */
    public void awaitAmbient() {
        climate.reach(Conditions.AMBIENT, 0);
    }

    /** The latest temperature that the chamber measured; null without one. */
    public @Nullable Double temperature() {
        return climate.measured();
    }

    /** After a stop or a fault nobody waits for the chamber, and "unpowered" alone would invite a hand. */
    public Optional<String> notAtAmbient() {
        return climate.notAtAmbient();
    }

    /** Brings {@link #temperature} up to date. */
    public void readTemperature() {
        climate.look();
    }

    /** The bench's clock, which on the simulator is virtual. */
    public double seconds() {
        return clock.seconds();
    }

    public int roundTrips() {
        return roundTrips;
    }

    public int acquisitions() {
        return probes.acquisitions();
    }

    /** Makes the next reading or wait throw {@link Stopped}. */
    public void stop() {
        clock.stop();
    }

    /** Throws {@link Stopped} if a stop has been asked for. */
    public void checkStop() {
        clock.checkStop();
    }

    public boolean stopped() {
        return clock.stopped();
    }

    /** Drops the links and frees the station. */
    @Override
    public void close() {
        try (lock) {
            instruments.close();
        }
    }
}
