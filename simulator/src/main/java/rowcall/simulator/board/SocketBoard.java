package rowcall.simulator.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rowcall.simulator.circuit.Board;
import rowcall.simulator.circuit.Source;
import rowcall.simulator.circuit.Wave;
import rowcall.simulator.ic.Pins;
import rowcall.simulator.signal.Line;
import rowcall.simulator.signal.Output;
import rowcall.simulator.signal.Signal;

/** Carries the instruments' outputs along a layout's paths to the part, and the part's back. */
final class SocketBoard implements Board {
    static final double LINE_OHMS = 50;

    private static final String TRIGGER_INPUT = "scope.ext";
    /** Across a supply output that drives a pin, so that it can sink what the part sources. */
    private static final double BLEEDER_OHMS = 1000;

    private static final int LIMITING_HALVINGS = 30;

    private record Setting(double volts, double ampsLimit) {}

    private final Layout layout;
    private final Function<String, Socket> parts;
    private final Map<String, List<Layout.Drive>> drivesByPin;
    private final Map<String, List<Layout.Probe>> probesByPort;
    private final Map<String, Layout.Rail> railsByPort = new HashMap<>();
    private final Map<String, Setting> supplies = new HashMap<>();
    /** What each generator or supply gives where its cable meets the board. */
    private final Map<String, Signal> sources = new HashMap<>();

    private final Map<String, Double> railVolts = new HashMap<>();
    private final Map<String, Signal> pinSignals = new HashMap<>();
    private final Pins pins = new BoardPins();
    private Socket socket;
    private long closed;
    private double celsius = 25;

    /** {@code parts} gives the part that has a serial number. */
    SocketBoard(Layout layout, Function<String, Socket> parts) {
        this.layout = layout;
        this.parts = parts;
        drivesByPin = layout.drives().stream().collect(Collectors.groupingBy(Layout.Drive::pin));
        probesByPort = layout.probes().stream().collect(Collectors.groupingBy(Layout.Probe::port));
        layout.rails().forEach(rail -> railsByPort.put(rail.port(), rail));
        socket = parts.apply("");
    }

    @Override
    public List<String> instruments() {
        return layout.instruments();
    }

    @Override
    public String wiring(int perSlot) {
        return Wiring.of(layout, perSlot);
    }

    @Override
    public void drive(String port, Source source) {
        // The generator's 50 Ω and the board's termination halve the open-circuit voltage.
        sources.put(port.contains(".") ? port : port + ".1", Signal.from(source).along(Line.IDEAL.times(0.5)));
        pinSignals.clear();
    }

    @Override
    public void power(String port, double volts, double ampsLimit) {
        supplies.put(port, new Setting(volts, ampsLimit));
        if (!railsByPort.containsKey(port)) {
            sources.put(port, Signal.dc(delivery(port).volts()));
        }
        settle();
    }

    @Override
    public void unpower(String port) {
        supplies.remove(port);
        sources.remove(port);
        settle();
    }

    @Override
    public Delivery delivery(String port) {
        Setting setting = supplies.get(port);
        if (setting == null) {
            return new Delivery(0, 0, false);
        }
        Layout.Rail rail = railsByPort.get(port);
        double volts =
                rail == null ? Math.min(setting.volts(), setting.ampsLimit() * BLEEDER_OHMS) : pins.volts(rail.pin());
        if (volts < setting.volts()) {
            return new Delivery(volts, setting.ampsLimit(), true);
        }
        return new Delivery(volts, rail == null ? volts / BLEEDER_OHMS : socket.current(rail.pin(), pins), false);
    }

    @Override
    public void relay(int slot, int number, boolean close) {
        long mask = new Relay(slot, number).mask();
        closed = close ? closed | mask : closed & ~mask;
        settle();
    }

    @Override
    public Wave sense(String port, double inputOhms) {
        if (port.equals(TRIGGER_INPUT)) {
            Signal marker = layout.trigger().map(this::source).orElse(Signal.GROUND);
            return marker.along(Line.IDEAL.times(inputOhms / (inputOhms + LINE_OHMS / 2)));
        }
        Layout.Probe probe = null;
        for (Layout.Probe candidate : probesByPort.getOrDefault(port, List.of())) {
            probe = Relay.areClosed(candidate.close(), closed) ? candidate : probe;
        }
        if (probe == null) {
            return Signal.GROUND;
        }
        if (probe.shunt() > 0) {
            return Signal.dc(probe.shunt() * shuntCurrent(probe.pin()));
        }
        Output output = isInput(probe.pin()) ? pins.signal(probe.pin()) : socket.output(probe.pin(), pins);
        if (port.equals(Layout.METER)) {
            return output;
        }
        double terminated = 2 * inputOhms / (inputOhms + LINE_OHMS);
        return output.along(probe.line().times(terminated / probe.ratio()));
    }

    @Override
    public boolean i2c(int address, byte[] bytes, double clockHz) {
        return socket.i2c(address, bytes, clockHz);
    }

    @Override
    public void temperature(double celsius) {
        this.celsius = celsius;
        settle();
    }

    @Override
    public void insert(String serial) {
        socket = parts.apply(serial);
        settle();
    }

    /** A rail's shunt carries all of its current; an output's series resistor, only what is forced through it. */
    private double shuntCurrent(String pin) {
        boolean forced = railVolts.containsKey(pin) || pins.load(pin).siemens() > 0;
        return forced ? socket.current(pin, pins) : 0;
    }

    private boolean isInput(String pin) {
        List<Layout.Drive> drives = drivesByPin.get(pin);
        return drives != null && !drives.get(0).isLoad();
    }

    private Signal source(String port) {
        return sources.getOrDefault(port, Signal.GROUND);
    }

    /** Finds each rail's voltage: its setting, or less where the supply limits the current. */
    private void settle() {
        pinSignals.clear();
        for (Layout.Rail rail : layout.rails()) {
            Setting setting = supplies.get(rail.port());
            railVolts.put(rail.pin(), setting == null ? 0 : setting.volts());
        }
        for (Layout.Rail rail : layout.rails()) {
            Setting setting = supplies.get(rail.port());
            if (setting != null && socket.current(rail.pin(), pins) > setting.ampsLimit()) {
                limit(rail.pin(), setting);
            }
        }
        socket.supplied(pins);
    }

    private void limit(String pin, Setting setting) {
        double low = 0;
        double high = setting.volts();
        for (int i = 0; i < LIMITING_HALVINGS; i++) {
            double middle = (low + high) / 2;
            railVolts.put(pin, middle);
            if (socket.current(pin, pins) > setting.ampsLimit()) {
                high = middle;
            } else {
                low = middle;
            }
        }
        railVolts.put(pin, low);
    }

    private final class BoardPins implements Pins {
        @Override
        public Signal signal(String pin) {
            return pinSignals.computeIfAbsent(pin, this::arriving);
        }

        @Override
        public double volts(String pin) {
            Double rail = railVolts.get(pin);
            return rail != null ? rail : signal(pin).mean();
        }

        @Override
        public boolean isDriven(String pin) {
            return connected(pin) != null;
        }

        @Override
        public Load load(String pin) {
            Layout.Drive drive = connected(pin);
            if (drive == null) {
                return Load.NONE;
            }
            double volts = source(drive.port()).mean();
            return new Load(drive.draws() * volts, volts, drive.through() > 0 ? 1 / drive.through() : 0);
        }

        @Override
        public double warming() {
            return celsius - 25;
        }

        private Signal arriving(String pin) {
            Layout.Drive drive = connected(pin);
            return drive == null ? Signal.GROUND : source(drive.port()).along(drive.line());
        }

        private Layout.@Nullable Drive connected(String pin) {
            Layout.Drive last = null;
            for (Layout.Drive drive : drivesByPin.getOrDefault(pin, List.of())) {
                last = Relay.areClosed(drive.close(), closed) ? drive : last;
            }
            return socket.isCutOff(pin) ? null : last;
        }
    }
}
