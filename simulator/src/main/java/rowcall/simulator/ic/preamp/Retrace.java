package rowcall.simulator.ic.preamp;

import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Trait;
import rowcall.simulator.signal.Signal;

/** Holds the outputs at a set level during the retrace pulse. */
final class Retrace {
    private static final double EDGE = 8e-9;

    private final Curve level;
    private final double threshold;
    private final double[] offset;

    /** {@code level} gives volts from the register, or from code 0 where there is none. */
    Retrace(Curve level, Die die) {
        this.level = level;
        threshold = die.number(Trait.size("retrace.threshold", 1.5, "V", "Level at which the RET input switches")
                .varying(0.06));
        offset = die.each(
                Trait.signed("retrace.offset", 0, "V", "Error of the output level during retrace")
                        .varying(0.04, 0.015),
                Colour.NAMES);
    }

    Signal blank(Colour colour, Signal output, Conditions now) {
        double volts = now.withinRails(level.at(now.registers().get("retrace")) + offset[colour.index]);
        return output.replaced(now.gate("RET", threshold).slowed(EDGE, EDGE), volts);
    }
}
