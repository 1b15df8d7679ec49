package rowcall.simulator.ic.preamp;

import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Trait;
import rowcall.simulator.signal.Signal;
import rowcall.simulator.signal.Steps;
import rowcall.simulator.signal.Tone;

/** From the three inputs to the three outputs: clamp, contrast, OSD, output stage, retrace blanking. */
final class VideoPath {
    /** Volts: the inputs' clamp level, the largest input above it, and the output's limits at the rated supply. */
    record Range(double clamp, double input, double floor, double ceiling) {}

    record Spec(
            Contrast.Spec contrast,
            Curve brightness,
            Range range,
            Response.Spec response,
            OsdMixer.Spec osd,
            Curve retrace) {}

    private final Contrast contrast;
    private final Clamp clamp;
    private final Response response;
    private final OsdMixer osd;
    private final Retrace retrace;
    private final double[] largestInput;
    private final double[] floor;
    private final double[] ceiling;
    private final double overshoot;

    VideoPath(Spec spec, Die die) {
        contrast = new Contrast(spec.contrast(), die);
        clamp = new Clamp(spec.brightness(), spec.range().clamp(), die);
        Range range = spec.range();
        largestInput = die.each(
                Trait.size("input.max", range.input(), "V", "Input above black at which the first stage clips")
                        .varying(0.03, 0.01),
                Colour.NAMES);
        floor = die.each(
                Trait.size("output.floor", range.floor(), "V", "Lowest output").varying(0.015, 0.005), Colour.NAMES);
        ceiling = die.each(
                Trait.size("output.ceiling", range.ceiling(), "V", "Highest output; it follows the main rail")
                        .varying(0.1, 0.03),
                Colour.NAMES);
        response = new Response(spec.response(), die);
        overshoot = die.number(Trait.size("overshoot", 0.03, "", "Overshoot, as a share of the step")
                .varying(0.004));
        osd = new OsdMixer(spec.osd(), die);
        retrace = new Retrace(spec.retrace(), die);
    }

    Signal output(Colour colour, Overlay overlay, Conditions now) {
        int i = colour.index;
        Signal input = now.pins().signal(colour.input);
        Clamp.Black black = clamp.black(colour, input, now);
        double gain = contrast.gain(colour, now);
        Steps levels = input.levels().map(volts -> black.pedestal() + gain * (volts - black.reference()));
        Signal video = Signal.of(response.edges(colour, levels, now), overshoot, tone(colour, now))
                .clipped(Double.NEGATIVE_INFINITY, black.pedestal() + gain * largestInput[i]);
        Signal mixed = osd.mix(colour, video, black.pedestal(), overlay, now)
                .clipped(now.withinRails(floor[i]), now.withinRails(Math.max(floor[i], ceiling[i] + now.mainExcess())));
        return retrace.blank(colour, mixed, now);
    }

    /** The coupling acts on the difference between two inputs, so channels that are driven alike trade nothing. */
    private Tone tone(Colour colour, Conditions now) {
        Tone own = now.pins().signal(colour.input).tone();
        Tone sum = amplified(colour, own, now);
        for (Colour neighbour : Colour.ALL) {
            Tone other = now.pins().signal(neighbour.input).tone();
            if (other.amplitude() > own.amplitude()) {
                double leaked = amplified(neighbour, other, now).amplitude()
                        * response.leak(neighbour, other.frequency())
                        * (1 - own.amplitude() / other.amplitude());
                sum = new Tone(other.frequency(), sum.amplitude() + leaked, (own.isSilent() ? other : own).delay());
            }
        }
        return sum;
    }

    private Tone amplified(Colour colour, Tone input, Conditions now) {
        return input.isSilent() ? input : response.passed(colour, input.times(contrast.gain(colour, now)), now);
    }
}
