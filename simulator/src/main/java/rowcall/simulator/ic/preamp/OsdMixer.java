package rowcall.simulator.ic.preamp;

import java.util.List;
import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Trait;
import rowcall.simulator.signal.Signal;
import rowcall.simulator.signal.Steps;

/** Blanks the video and adds the on-screen display. */
final class OsdMixer {
    /** {@code level} gives volts above black from the register, and {@code blanked} is the level without OSD. */
    record Spec(Curve level, double blanked, double rise, double fall) {}

    private final Curve level;
    private final double[] gain;
    private final double[] offset;
    private final double[] black;
    private final double[] rise;
    private final double[] fall;

    OsdMixer(Spec spec, Die die) {
        level = spec.level();
        List<String> all = Colour.NAMES;
        gain = die.each(Trait.size("osd.gain", 1, "", "Factor on the OSD level").varying(0.016, 0.01), all);
        offset = die.each(
                Trait.signed("osd.offset", 0, "V", "Error of the OSD level at every code")
                        .varying(0.015, 0.002),
                all);
        black = die.each(
                Trait.signed("blank.level", spec.blanked(), "V", "Output during OSD blanking, from black")
                        .varying(0.012, 0.008),
                all);
        rise = die.each(
                Trait.size("osd.rise-time", spec.rise(), "s", "OSD edge, 10 to 90 %")
                        .varying(2e-10, 1e-10),
                all);
        fall = die.each(
                Trait.size("osd.fall-time", spec.fall(), "s", "OSD edge, 90 to 10 %")
                        .varying(2e-10, 1e-10),
                all);
    }

    Signal mix(Colour colour, Signal video, double pedestal, Overlay overlay, Conditions now) {
        int i = colour.index;
        double up = rise[i] * now.slowness();
        double down = fall[i] * now.slowness();
        double volts = gain[i] * level.at(now.registers().get("osd")) + offset[i];
        Steps added = overlay.light()
                .combine(overlay.blanking(), (light, blanked) -> light > 0 ? light * volts : blanked * black[i]);
        return video.replaced(overlay.blanking().slowed(down, up), pedestal).plus(added.slowed(up, down));
    }
}
