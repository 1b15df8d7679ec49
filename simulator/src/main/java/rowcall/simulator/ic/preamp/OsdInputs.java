package rowcall.simulator.ic.preamp;

import java.util.OptionalDouble;
import java.util.function.Function;
import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Trait;
import rowcall.simulator.signal.Output;
import rowcall.simulator.signal.Signal;
import rowcall.simulator.signal.Steps;

/** The comparators on the OSD pins. */
final class OsdInputs implements OsdSource {
    /** {@code half} is the lower threshold of a part that has half-tone. */
    record Spec(double threshold, OptionalDouble half, double blanking) {}

    private final double threshold;
    private final double halfThreshold;
    private final double halfTone;
    private final double blanking;

    OsdInputs(Spec spec, Die die) {
        threshold = threshold(die, "osd.threshold", spec.threshold(), "an OSD input gives the full level");
        blanking = threshold(die, "blank.threshold", spec.blanking(), "the BLK input blanks the video");
        if (spec.half().isPresent()) {
            halfThreshold =
                    threshold(die, "osd.half-threshold", spec.half().getAsDouble(), "an OSD input gives half-tone");
            halfTone = die.number(Trait.size("osd.half-tone", 0.7, "", "Half-tone as a share of the full OSD level")
                    .varying(0.007));
        } else {
            halfThreshold = threshold;
            halfTone = 0;
        }
    }

    private static double threshold(Die die, String name, double nominal, String effect) {
        return die.number(
                Trait.size(name, nominal, "V", "Level above which " + effect).varying(0.06));
    }

    @Override
    public Output draw(Colour colour, Conditions now, Function<Overlay, Signal> path) {
        Steps light = now.gate(colour.osdInput, threshold)
                .combine(now.gate(colour.osdInput, halfThreshold), (full, half) -> full > 0 ? 1 : half * halfTone);
        return path.apply(new Overlay(now.gate("BLK", blanking), light));
    }
}
