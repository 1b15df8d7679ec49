package rowcall.simulator.ic.preamp;

import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Pins;
import rowcall.simulator.ic.Trait;

/** An 8-bit DAC of weighted bits, behind an output resistance and two current limits. */
final class Dac {
    private static final int BITS = 8;
    /** Where a load that the output cannot hold drags it. */
    private static final double COMPLIANCE = 6;

    /** The pin's protection diode keeps it from going further below ground. */
    private static final double DIODE_VOLTS = 0.6;

    private static final double DRIFT_PER_DEGREE = 1e-4;

    record Spec(int count, double low, double high, double sourceLimit, double sinkLimit) {
        static final Spec NONE = new Spec(0, 0, 0, 0, 0);
    }

    private final String name;
    private final double[] weights = new double[BITS];
    private final double low;
    private final double high;
    private final double resistance;
    private final double sourceLimit;
    private final double sinkLimit;

    Dac(String name, Spec spec, Die die) {
        this.name = name;
        low = die.number(Trait.signed(name + ".low", spec.low(), "V", "Output at code 00H, unloaded")
                .varying(0.01 + 0.05 * spec.low()));
        high = die.number(Trait.size(name + ".high", spec.high(), "V", "Output at code FFH, unloaded")
                .varying(0.05));
        resistance = die.number(
                Trait.size(name + ".resistance", 100, "Ω", "Output resistance").varying(8));
        sourceLimit = die.number(Trait.size(name + ".source-limit", spec.sourceLimit(), "A", "Most that it sources")
                .varying(0.05 * spec.sourceLimit()));
        sinkLimit = die.number(Trait.size(name + ".sink-limit", spec.sinkLimit(), "A", "Most that it sinks")
                .varying(0.05 * spec.sinkLimit()));
        for (int bit = 0; bit < BITS; bit++) {
            Trait error = Trait.signed(name + ".bit" + bit, 0, "LSB", "Error of this bit's weight");
            weights[bit] = (1 << bit) + die.number(error.varying(0.01 * (bit + 1)));
        }
    }

    /** Amperes out of the pin. */
    double current(Pins.Load load, Conditions now) {
        return Math.max(-sinkLimit, Math.min(sourceLimit, demand(load, now)));
    }

    double volts(Pins.Load load, Conditions now) {
        double demand = demand(load, now);
        double given = current(load, now);
        if (given == demand) {
            return unloaded(now) - given * resistance;
        }
        if (load.siemens() > 0) {
            return Math.max(0, Math.min(COMPLIANCE, load.volts() + (given - load.drawn()) / load.siemens()));
        }
        return demand > 0 ? 0 : COMPLIANCE;
    }

    private double demand(Pins.Load load, Conditions now) {
        return load.at(unloaded(now)) / (1 + resistance * load.siemens());
    }

    private double unloaded(Conditions now) {
        int code = now.registers().get(name);
        double on = 0;
        double all = 0;
        for (int bit = 0; bit < BITS; bit++) {
            on += ((code >> bit) & 1) * weights[bit];
            all += weights[bit];
        }
        double volts = low + (high - low) * (all == 0 ? 0 : on / all) * (1 + DRIFT_PER_DEGREE * now.warming());
        return Math.max(-DIODE_VOLTS, Math.min(now.mainVolts(), volts));
    }
}
