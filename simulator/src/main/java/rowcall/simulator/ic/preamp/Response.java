package rowcall.simulator.ic.preamp;

import java.util.List;
import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Trait;
import rowcall.simulator.signal.Steps;
import rowcall.simulator.signal.Tone;

/**
 * How the channels treat fast signals. A small sine meets peaking and a large one the slew limit; no linear filter gives
 * both these and the datasheets' edge times, so edges have parameters of their own.
 */
final class Response {
    private static final double MID_BAND = 50e6;
    private static final double SMALL_SWING = 1;
    private static final double LARGE_SWING = 4;
    private static final int NEUTRAL_SHARPNESS = 8;
    private static final double DECIBELS_PER_SHARPNESS = 0.3;

    /** {@code rated} is the frequency at which peaking and {@code ratedCrosstalk} are stated. */
    record Spec(double rated, double bandwidth, double ratedCrosstalk, double rise, double fall) {}

    private final double rated;
    private final double[] bandwidth;
    private final double[] peaking;
    private final double[] flatness;
    private final double[] midCrosstalk;
    private final double[] ratedCrosstalk;
    private final double[] rise;
    private final double[] fall;

    Response(Spec spec, Die die) {
        rated = spec.rated();
        String atRated = " at " + Math.round(rated / 1e6) + " MHz";
        List<String> all = Colour.NAMES;
        bandwidth = die.each(
                Trait.size("bandwidth", spec.bandwidth(), "Hz", "The -3 dB frequency at 4 Vp-p out")
                        .varying(0.03 * spec.bandwidth(), 0.012 * spec.bandwidth()),
                all);
        peaking = die.each(
                Trait.signed("peaking", 2.6, "dB", "Response" + atRated + " and 1 Vp-p out")
                        .varying(0.3, 0.1),
                all);
        flatness = die.each(
                Trait.signed("flatness", 0.1, "dB", "Bump in the response at 50 MHz")
                        .varying(0.15, 0.07),
                all);
        midCrosstalk = crosstalk(die, "crosstalk", -25, " at 50 MHz");
        ratedCrosstalk = crosstalk(die, "crosstalk-high", spec.ratedCrosstalk(), atRated);
        rise = die.each(
                Trait.size("rise-time", spec.rise(), "s", "Video edge, 10 to 90 %")
                        .varying(1e-10, 5e-11),
                all);
        fall = die.each(
                Trait.size("fall-time", spec.fall(), "s", "Video edge, 90 to 10 %")
                        .varying(1e-10, 5e-11),
                all);
    }

    private static double[] crosstalk(Die die, String name, double nominal, String where) {
        String meaning = "Leak from this channel into each of the others" + where;
        return die.each(Trait.signed(name, nominal, "dB", meaning).varying(0.6, 0.5), Colour.NAMES);
    }

    Steps edges(Colour colour, Steps levels, Conditions now) {
        double slowness = now.slowness();
        return levels.slowed(rise[colour.index] * slowness, fall[colour.index] * slowness);
    }

    /** What becomes of a sine that would leave the channel as {@code tone} if the response were flat. */
    Tone passed(Colour colour, Tone tone, Conditions now) {
        if (tone.isSilent()) {
            return tone;
        }
        int i = colour.index;
        double frequency = tone.frequency();
        double x = frequency / rated;
        double resonance = 2 * x * x / (1 + x * x * x * x);
        double small = peaking[i] * resonance - rollOff(x / 3, 6);
        double large = -rollOff(frequency * now.slowness() / Math.max(1, bandwidth[i]), 4);
        double swing = Math.max(0, Math.min(1, (2 * tone.amplitude() - SMALL_SWING) / (LARGE_SWING - SMALL_SWING)));
        double slewing = swing * swing * (3 - 2 * swing);
        double offMid = Math.log(frequency / MID_BAND) / 0.4;
        Registers registers = now.registers();
        int sharpness = registers.has("sharpness") ? registers.get("sharpness") - NEUTRAL_SHARPNESS : 0;
        return tone.times(ratio(small
                + slewing * (large - small)
                + flatness[i] * Math.exp(-offMid * offMid)
                + sharpness * DECIBELS_PER_SHARPNESS * resonance));
    }

    /** The share of this channel's output that reaches a quiet neighbour. The coupling is capacitive. */
    double leak(Colour from, double frequency) {
        double mid = midCrosstalk[from.index];
        if (frequency < MID_BAND) {
            return ratio(mid) * frequency / MID_BAND;
        }
        double along = Math.log(frequency / MID_BAND) / Math.log(rated / MID_BAND);
        return ratio(mid + along * (ratedCrosstalk[from.index] - mid));
    }

    private static double rollOff(double relativeFrequency, int power) {
        return 10 * Math.log10(1 + Math.pow(relativeFrequency, power));
    }

    private static double ratio(double decibels) {
        return Math.pow(10, Math.min(60, decibels) / 20);
    }
}
