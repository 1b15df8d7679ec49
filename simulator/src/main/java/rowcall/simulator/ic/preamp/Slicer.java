package rowcall.simulator.ic.preamp;

import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Trait;
import rowcall.simulator.signal.Signal;
import rowcall.simulator.signal.Steps;

/** A comparator with a logic output: the sync separator, or the video detector. */
final class Slicer {
    private static final double EDGE = 12e-9;
    /** A low that lasts longer is blanking, not sync. */
    private static final double LONGEST_SYNC = 0.2;

    /** The delays run from the input's 50 % point to the output's rise and fall. */
    record Spec(double threshold, double high, double low, double riseDelay, double fallDelay) {}

    private final double threshold;
    private final double high;
    private final double low;
    private final double riseDelay;
    private final double fallDelay;

    Slicer(String name, String pin, Spec spec, Die die) {
        threshold = die.number(
                Trait.size(name + ".threshold", spec.threshold(), "V", "Amplitude at which " + pin + " starts to pulse")
                        .varying(0.009));
        high = die.number(Trait.size(name + ".high", spec.high(), "V", pin + "'s high level")
                .varying(0.02));
        low = die.number(
                Trait.size(name + ".low", spec.low(), "V", pin + "'s low level").varying(0.04));
        riseDelay = delay(die, name + ".rise-delay", spec.riseDelay(), pin + "'s rise");
        fallDelay = delay(die, name + ".fall-delay", spec.fallDelay(), pin + "'s fall");
    }

    private static double delay(Die die, String name, double nominal, String edge) {
        return die.number(Trait.size(name, nominal, "s", "Delay from the input's edge to " + edge)
                .varying(0.06 * nominal));
    }

    /** High during the sync tip. */
    Signal separate(Conditions now) {
        Steps tip = aboveLowest(now.pins().signal("SOG")).map(above -> 1 - above);
        return drive(tip.mean() > LONGEST_SYNC || now.registers().get("sync-off") != 0 ? Steps.ZERO : tip, now);
    }

    /** High while any input carries video. */
    Signal detect(Conditions now) {
        Steps any = Steps.ZERO;
        for (Colour colour : Colour.ALL) {
            any = any.combine(aboveLowest(now.pins().signal(colour.input)), Math::max);
        }
        return drive(now.registers().get("detector-off") != 0 ? Steps.ZERO : any, now);
    }

    private Steps aboveLowest(Signal input) {
        return input.above(input.levels().lowest() - input.tone().amplitude() + threshold);
    }

    private Signal drive(Steps gate, Conditions now) {
        double slowness = now.slowness();
        return Signal.of(gate.delayed(riseDelay * slowness, fallDelay * slowness)
                .slowed(EDGE, EDGE)
                .map(on -> now.withinRails(on > 0 ? high + now.logicExcess() : low)));
    }
}
