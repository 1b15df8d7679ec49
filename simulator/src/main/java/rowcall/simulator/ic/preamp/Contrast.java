package rowcall.simulator.ic.preamp;

import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Trait;

/** The gain of each channel, from the contrast registers and the beam limiter's pin. */
final class Contrast {
    private static final double FULL_CODE = 255;
    private static final double FULL_ABL = 5;
    private static final double GAIN_PER_VOLT = 0.008;

    /** The curves give shares of {@code gain}. */
    record Spec(double gain, Curve main, Curve sub, Curve abl) {}

    private final Spec spec;
    private final double[] factor;
    private final double[] mainOffset;
    private final double[] subOffset;
    private final double[] ablOffset;
    private final double tempco;

    Contrast(Spec spec, Die die) {
        this.spec = spec;
        factor = die.each(Trait.size("gain", 1, "", "Factor on the video gain").varying(0.014, 0.009), Colour.NAMES);
        tempco = die.number(Trait.signed("gain.tempco", -4e-4, "/°C", "Relative drift of the video gain")
                .varying(5e-5));
        mainOffset = offset(die, "main.offset", "main contrast 00H");
        subOffset = offset(die, "sub.offset", "sub contrast 00H");
        ablOffset = offset(die, "abl.offset", "ABL 0 V");
    }

    private static double[] offset(Die die, String name, String where) {
        String meaning = "Share of full gain added at " + where + ", fading to none at the top";
        return die.each(Trait.signed(name, 0, "", meaning).varying(0.003, 0.0004), Colour.NAMES);
    }

    double gain(Colour colour, Conditions now) {
        int i = colour.index;
        Registers registers = now.registers();
        return spec.gain()
                * factor[i]
                * share(spec.main(), registers.get("main"), FULL_CODE, mainOffset[i])
                * share(spec.sub(), registers.get(colour.subContrast), FULL_CODE, subOffset[i])
                * share(spec.abl(), now.pins().volts("ABL"), FULL_ABL, ablOffset[i])
                * Math.max(0, 1 + tempco * now.warming() + GAIN_PER_VOLT * now.mainExcess());
    }

    private static double share(Curve curve, double control, double full, double offset) {
        return Math.max(0, curve.at(control) + offset * Math.max(0, 1 - control / full));
    }
}
