package rowcall.simulator.ic.preamp;

import rowcall.simulator.ic.Pins;
import rowcall.simulator.signal.Steps;

/** What every block depends on. The excesses are volts above the rated supplies. */
record Conditions(Pins pins, Registers registers, double mainVolts, double mainExcess, double logicExcess) {
    /** A junction's drift, less what the bias network makes up for. */
    private static final double THRESHOLD_PER_DEGREE = -1.2e-3;

    private static final double THRESHOLD_PER_VOLT = 0.1;
    private static final double SLOWING_PER_DEGREE = 1.5e-3;
    private static final double SLOWING_PER_VOLT = -0.02;

    double warming() {
        return pins.warming();
    }

    /** However it is broken, an output stays between ground and the main rail. */
    double withinRails(double volts) {
        return Math.max(0, Math.min(mainVolts, volts));
    }

    /** When a logic input is above its threshold. */
    Steps gate(String pin, double threshold) {
        return pins.signal(pin).above(threshold + THRESHOLD_PER_DEGREE * warming() + THRESHOLD_PER_VOLT * logicExcess);
    }

    /** The factor on edge times and delays. */
    double slowness() {
        return Math.exp(SLOWING_PER_DEGREE * warming() + SLOWING_PER_VOLT * mainExcess);
    }
}
