package rowcall.simulator.ic.regulator;

import rowcall.simulator.ic.Chip;
import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Pins;
import rowcall.simulator.ic.Trait;
import rowcall.simulator.signal.Output;
import rowcall.simulator.signal.Signal;

/** A reference and a pass transistor, which is a plain resistance once it is fully on. */
final class Regulator implements Chip {
    private static final double RATED_INPUT = 5;
    private static final double RATED_LOAD = 0.15;
    private static final double LOCKOUT = 1.8;
    private static final double DROPOUT_PER_DEGREE = 4e-3;
    private static final double QUIESCENT_PER_DEGREE = 2e-3;
    private static final double THRESHOLD_PER_DEGREE = -1e-3;

    private final double voltage;
    private final double tempco;
    private final double line;
    private final double load;
    private final double dropout;
    private final double limit;
    private final double quiescent;
    private final double shutdown;
    private final double threshold;

    Regulator(Die die) {
        voltage = die.number(Trait.size("output.voltage", 3.3, "V", "Output at 5 V in and no load")
                .varying(0.01));
        tempco = die.number(Trait.signed("output.tempco", -1e-4, "V/°C", "Drift of the output")
                .varying(4e-5));
        line = die.number(Trait.signed("line.regulation", 1e-3, "V/V", "Rise of the output for each volt in")
                .varying(1.5e-4));
        load = die.number(Trait.signed("load.regulation", 0.1, "V/A", "Fall of the output for each ampere out")
                .varying(0.01));
        dropout = die.number(Trait.size("dropout", 0.18, "V", "Least drop from input to output at 150 mA")
                .varying(0.012));
        limit = die.number(Trait.size("current.limit", 0.3, "A", "Load at which the output collapses")
                .varying(0.02));
        quiescent = die.number(Trait.size("current.quiescent", 60e-6, "A", "Its own current when enabled")
                .varying(4e-6));
        shutdown = die.number(Trait.size("current.shutdown", 1e-7, "A", "Its current when disabled")
                .varying(1e-8));
        threshold = die.number(Trait.size("enable.threshold", 1.2, "V", "Level on EN above which it runs")
                .varying(0.04));
    }

    @Override
    public Output output(String pin, Pins pins) {
        double amps = pins.load("VOUT").drawn();
        if (!isEnabled(pins) || amps > limit) {
            return Signal.GROUND;
        }
        double input = pins.volts("VIN");
        double regulated = voltage + tempco * pins.warming() + line * (input - RATED_INPUT) - load * amps;
        double fullyOn = input - dropout * amps / RATED_LOAD * (1 + DROPOUT_PER_DEGREE * pins.warming());
        return Signal.dc(Math.max(0, Math.min(regulated, fullyOn)));
    }

    @Override
    public double current(String pin, Pins pins) {
        if (!isEnabled(pins)) {
            return shutdown * Math.min(1, pins.volts("VIN") / LOCKOUT);
        }
        return quiescent * (1 + QUIESCENT_PER_DEGREE * pins.warming())
                + Math.min(limit, pins.load("VOUT").drawn());
    }

    private boolean isEnabled(Pins pins) {
        return pins.volts("VIN") > LOCKOUT && pins.volts("EN") > threshold + THRESHOLD_PER_DEGREE * pins.warming();
    }
}
