package rowcall.simulator.ic.preamp;

import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Pins;
import rowcall.simulator.ic.Trait;

/** The two rails: what they draw, and when the part works. */
final class Power {
    static final String LOGIC_RAIL = "VCC5";
    static final double LOGIC_VOLTS = 5;

    private static final double RESET_VOLTS = 3.5;
    private static final double CURRENT_PER_DEGREE = 1e-3;

    /** Currents are in amperes; {@code saving} flows in the logic rail while the main one is off. */
    record Spec(String rail, double volts, double cutoff, double main, double logic, double saving) {}

    private final Spec spec;
    private final double cutoff;
    private final double main;
    private final double logic;
    private final double saving;

    Power(Spec spec, Die die) {
        this.spec = spec;
        cutoff = die.number(Trait.size("supply.cutoff", spec.cutoff(), "V", "Main rail below which the outputs vanish")
                .varying(0.08));
        main = current(die, "current.main", spec.main(), "Current in " + spec.rail());
        logic = current(die, "current.logic", spec.logic(), "Current in " + LOGIC_RAIL);
        saving = current(
                die, "current.power-save", spec.saving(), "Current in " + LOGIC_RAIL + " with the main rail off");
    }

    private static double current(Die die, String name, double nominal, String meaning) {
        return die.number(Trait.size(name, nominal, "A", meaning).varying(0.03 * nominal));
    }

    boolean holdsRegisters(Pins pins) {
        return pins.volts(LOGIC_RAIL) > RESET_VOLTS;
    }

    boolean isAwake(Pins pins) {
        return holdsRegisters(pins) && pins.volts(spec.rail()) > cutoff;
    }

    double mainExcess(Pins pins) {
        return pins.volts(spec.rail()) - spec.volts();
    }

    double mainCurrent(Pins pins) {
        return drawn(main, pins.volts(spec.rail()) / spec.volts(), pins);
    }

    double logicCurrent(Pins pins) {
        boolean mainOff = pins.volts(spec.rail()) < spec.volts() / 2;
        return drawn(mainOff ? saving : logic, pins.volts(LOGIC_RAIL) / LOGIC_VOLTS, pins);
    }

    /** Half of the load is current sources and half resistors. */
    private static double drawn(double rated, double shareOfVolts, Pins pins) {
        return rated * Math.sqrt(Math.max(0, shareOfVolts)) * (1 + CURRENT_PER_DEGREE * pins.warming());
    }
}
