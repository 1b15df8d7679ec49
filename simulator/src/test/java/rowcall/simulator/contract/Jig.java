package rowcall.simulator.contract;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import rowcall.instruments.role.Driver;
import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Link;
import rowcall.simulator.circuit.Board;
import rowcall.simulator.circuit.Source;
import rowcall.simulator.circuit.Wave;
import rowcall.simulator.rack.Rack;
import rowcall.simulator.serve.Endpoint;
import rowcall.simulator.twin.Model;

/** One twin and its driver, cabled to a circuit that records what it is given and gives what a test sets. */
final class Jig implements Board {
    final Map<String, Source> driven = new HashMap<>();
    final List<Source> everDriven = new ArrayList<>();
    final Map<String, Delivery> powered = new HashMap<>();
    final Map<String, DoubleUnaryOperator> signals = new HashMap<>();
    final Map<String, Double> inputOhms = new HashMap<>();
    final Set<Integer> closed = new TreeSet<>();
    final List<String> transfers = new ArrayList<>();
    final List<String> sent = new ArrayList<>();
    double loadOhms = 1000;
    double forcedVolts;
    double celsius = 25;
    double busClock;
    boolean marker = true;
    boolean acknowledges = true;

    private final Map<String, Model> models = new LinkedHashMap<>();
    private final Rack rack;

    /** The instruments are called a, b and so on. */
    Jig(Model... given) {
        for (Model model : given) {
            models.put(Character.toString('a' + models.size()), model);
        }
        rack = new Rack(this, 1, models::get);
    }

    static Stream<Driver> drivers() {
        return ServiceLoader.load(Driver.class).stream().map(ServiceLoader.Provider::get);
    }

    /** Every model whose driver has this role, so that a new one comes under the contract by itself. */
    static Stream<Model> models(Class<? extends Instrument> role) {
        return Stream.of(Model.values()).filter(model -> role.isInstance(new Jig(model).create("a", model)));
    }

    /** The driver of {@code model}, at the instrument of this name. */
    Instrument create(String name, Model model) {
        Map<String, String> settings = model != Model.I2C_BRIDGE
                ? Map.of()
                : Map.of(
                        "write",
                        "I2C:WRITE {address},{bytes}",
                        "acknowledged",
                        "I2C:ACK?",
                        "clock-command",
                        "I2C:FREQ",
                        "clock",
                        "100 kHz");
        Link.Tap tap = (instrument, message, reply) -> sent.add(message);
        return drivers()
                .filter(driver -> driver.name().equals(model.driver()))
                .findFirst()
                .orElseThrow()
                .create(new Link(name, "SIM::" + name, Duration.ofMillis(500), settings, rack, tap));
    }

    <T extends Instrument> T open(Class<T> role) {
        return open(role, "a");
    }

    <T extends Instrument> T open(Class<T> role, String name) {
        T instrument = role.cast(create(name, models.getOrDefault(name, Model.HANDLER)));
        instrument.open();
        return instrument;
    }

    /** Talks to instrument a behind the driver's back, and returns the last reply. */
    String talk(String... messages) {
        Endpoint.Connection connection = rack.endpoints().get(0).connect();
        String reply = "";
        for (String message : messages) {
            byte[] bytes = message.getBytes(StandardCharsets.ISO_8859_1);
            reply = new String(connection.receive(bytes, 0, bytes.length, true), StandardCharsets.ISO_8859_1);
        }
        return reply.strip();
    }

    @Override
    public List<String> instruments() {
        return List.copyOf(models.keySet());
    }

    @Override
    public String wiring(int perSlot) {
        return "";
    }

    @Override
    public void drive(String port, Source source) {
        driven.put(port, source);
        everDriven.add(source);
    }

    @Override
    public void power(String port, double volts, double ampsLimit) {
        powered.put(port, new Delivery(volts, ampsLimit, false));
    }

    @Override
    public void unpower(String port) {
        powered.remove(port);
    }

    @Override
    public Delivery delivery(String port) {
        Delivery set = powered.get(port);
        double amps = Math.min(set.amps(), set.volts() / loadOhms);
        return new Delivery(Math.max(forcedVolts, amps * loadOhms), amps, amps == set.amps());
    }

    @Override
    public void relay(int slot, int number, boolean close) {
        if (close) {
            closed.add(100 * slot + number);
        } else {
            closed.remove(100 * slot + number);
        }
    }

    @Override
    public Wave sense(String port, double ohms) {
        inputOhms.put(port, ohms);
        DoubleUnaryOperator signal = signals.getOrDefault(port, time -> 0);
        return new Wave() {
            @Override
            public void sample(double start, double step, double bandwidth, double[] volts) {
                Arrays.setAll(volts, i -> signal.applyAsDouble(start + i * step));
            }

            @Override
            public double mean() {
                return signal.applyAsDouble(0);
            }

            @Override
            public OptionalDouble crossing(double level, boolean rising) {
                return marker && port.endsWith(".ext") && rising && level > 0 && level < 1
                        ? OptionalDouble.of(0)
                        : OptionalDouble.empty();
            }
        };
    }

    @Override
    public boolean i2c(int address, byte[] bytes, double clockHz) {
        transfers.add(HexFormat.of().toHexDigits((byte) address) + ":"
                + HexFormat.of().formatHex(bytes));
        busClock = clockHz;
        return acknowledges;
    }

    @Override
    public void temperature(double now) {
        celsius = now;
    }

    @Override
    public void insert(String serial) {}
}
