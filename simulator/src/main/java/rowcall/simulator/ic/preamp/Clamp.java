package rowcall.simulator.ic.preamp;

import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Pins;
import rowcall.simulator.ic.Trait;
import rowcall.simulator.signal.Signal;
import rowcall.simulator.signal.Steps;

/** Restores the DC level of the AC-coupled inputs, and sets the outputs' black level. */
final class Clamp {

    private static final double PEDESTAL_PER_VOLT = 0.02;
    /** What is left of the pedestal once its hold capacitor is no longer charged. */
    private static final double UNCLAMPED_SHARE = 0.25;

    /** The output is at {@code pedestal} when the signal ahead of the coupling capacitor is at {@code reference}. */
    record Black(double reference, double pedestal) {}

    private final Curve brightness;
    private final double inputVolts;
    private final double threshold;
    private final double minWidth;
    private final double[] offset;
    private final double slope;
    private final double tempco;

    /** {@code brightness} gives the pedestal from the register if there is one, and otherwise from the pin. */
    Clamp(Curve brightness, double inputVolts, Die die) {
        this.brightness = brightness;
        this.inputVolts = inputVolts;
        threshold = die.number(Trait.size("clamp.threshold", 1.5, "V", "Level at which the clamp input switches")
                .varying(0.06));
        minWidth = die.number(Trait.size("clamp.min-width", 1e-7, "s", "Shortest pulse that still clamps")
                .varying(1e-8));
        offset = die.each(
                Trait.signed("pedestal.offset", 0, "V", "Error of the black level")
                        .varying(0.025, 0.015),
                Colour.NAMES);
        slope = die.number(Trait.size("pedestal.gain", 1, "", "Factor on the brightness control")
                .varying(0.01));
        tempco = die.number(Trait.signed("pedestal.tempco", 4e-4, "V/°C", "Drift of the black level")
                .varying(3e-4));
    }

    Black black(Colour colour, Signal input, Conditions now) {
        Registers registers = now.registers();
        Pins pins = now.pins();
        double control = registers.has("brightness") ? registers.get("brightness") : pins.volts("BRIGHT");
        double pedestal = slope * brightness.at(control)
                + offset[colour.index]
                + tempco * now.warming()
                + PEDESTAL_PER_VOLT * now.mainExcess();
        // The board leaves the external feedback pins open, so choosing them opens the loop.
        Steps gate = registers.get("external") == 0 ? now.gate("CP", threshold) : Steps.ZERO;
        if (gate.isConstant() && gate.mean() > 0) {
            double bias = pins.isDriven("BIAS") ? pins.volts("BIAS") - inputVolts : 0;
            return new Black(input.mean() - bias, pedestal);
        }
        return gate.longestPulse()
                .filter(pulse -> pulse.width() >= minWidth * now.slowness())
                .map(pulse -> new Black(input.levels().at(pulse.start() + pulse.width() / 2), pedestal))
                .orElseGet(() -> new Black(input.mean(), UNCLAMPED_SHARE * pedestal));
    }
}
