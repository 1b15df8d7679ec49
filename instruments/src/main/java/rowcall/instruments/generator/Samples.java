package rowcall.instruments.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import rowcall.instruments.role.Waveform;

/** Steps as an arbitrary waveform that holds each sample: runs of equal 16-bit codes, from the lowest to the highest. */
record Samples(int count, double rate, List<Run> runs) {
    static final int MOST = 65_536;
    static final int FULL_SCALE = 32_767;
    private static final int FEWEST = 32;

    record Run(int length, int code) {}

    /** The fewest samples that put every step within half the fastest sample of its time. */
    static OptionalInt count(Waveform.Steps steps, double fastestRate) {
        List<Waveform.Step> all = steps.steps();
        double period = 1 / steps.frequency();
        for (int i = 0; i < all.size(); i++) {
            double end = i + 1 < all.size() ? all.get(i + 1).start() : period;
            if (all.get(0).start() != 0 || !(end - all.get(i).start() >= 1 / fastestRate)) {
                return OptionalInt.empty();
            }
        }
        for (int count = FEWEST; count <= Math.min(MOST, fastestRate * period); count++) {
            if (fits(all, period / count, 0.51 / fastestRate)) {
                return OptionalInt.of(count);
            }
        }
        return OptionalInt.empty();
    }

    private static boolean fits(List<Waveform.Step> steps, double sample, double tolerance) {
        for (Waveform.Step step : steps) {
            if (Math.abs(step.start() - Math.rint(step.start() / sample) * sample) > tolerance) {
                return false;
            }
        }
        return true;
    }

    /** The codes reach full scale at the ends of {@code swing}. */
    static Samples of(Waveform.Steps steps, Swing swing, double fastestRate) {
        int count = count(steps, fastestRate).orElseThrow();
        double rate = count * steps.frequency();
        List<Waveform.Step> all = steps.steps();
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            long end = i + 1 < all.size() ? Math.round(all.get(i + 1).start() * rate) : count;
            double share = 2 * (all.get(i).volts() - swing.offset()) / swing.amplitude();
            runs.add(new Run((int) (end - Math.round(all.get(i).start() * rate)), (int)
                    Math.round(Math.max(-1, Math.min(1, share)) * FULL_SCALE)));
        }
        return new Samples(count, rate, runs);
    }
}
