package lab;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import rowcall.simulator.circuit.Board;
import rowcall.simulator.circuit.Source;
import rowcall.simulator.circuit.Wave;

/** One supply on the reference's input, and the meter on its output. */
final class ReferenceBoard implements Board {
    private static final double HEADROOM = 0.2;
    private static final double INPUT_OHMS = 5000;

    private final double voltage;
    private double input;

    ReferenceBoard(double voltage) {
        this.voltage = voltage;
    }

    @Override
    public List<String> instruments() {
        return List.of("psu1", "meter");
    }

    @Override
    public String wiring(int perSlot) {
        return "supplies: {VIN: {from: psu1.1}}\nprobes: [{pin: VREF, to: meter}]\n";
    }

    @Override
    public void power(String port, double volts, double ampsLimit) {
        input = port.equals("psu1.1") ? volts : input;
    }

    @Override
    public void unpower(String port) {
        power(port, 0, 0);
    }

    @Override
    public Delivery delivery(String port) {
        return new Delivery(input, input / INPUT_OHMS, false);
    }

    @Override
    public Wave sense(String port, double inputOhms) {
        return new Steady(Math.max(0, Math.min(voltage, input - HEADROOM)));
    }

    // The board has no generator, relay or bus, and all its parts are alike at any temperature.

    @Override
    public void drive(String port, Source source) {}

    @Override
    public void relay(int slot, int number, boolean closed) {}

    @Override
    public boolean i2c(int address, byte[] bytes, double clockHz) {
        return false;
    }

    @Override
    public void temperature(double celsius) {}

    @Override
    public void insert(String serial) {}

    private record Steady(double mean) implements Wave {
        @Override
        public void sample(double start, double step, double bandwidth, double[] volts) {
            Arrays.fill(volts, mean);
        }

        @Override
        public OptionalDouble crossing(double level, boolean rising) {
            return OptionalDouble.empty();
        }
    }
}
