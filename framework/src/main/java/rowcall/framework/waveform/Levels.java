package rowcall.framework.waveform;

import java.util.Arrays;
import java.util.List;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Trace;

/**
 * The two levels that a trace dwells at.
 *
 * <p>A level is the peak of the samples' histogram, which overshoot and edges cannot move, refined by the mean of the
 * samples within the noise around that peak, which resolves less than one step of the converter.
 *
 * @param noise about one standard deviation
 */
public record Levels(double base, double top, double noise) {
    private static final int BINS = 64;
    private static final double NOISE_BAND = 5;

    public static Levels of(Trace trace) {
        Histogram histogram = new Histogram(samples(trace, 0, trace.size()));
        return new Levels(histogram.level(0, BINS / 2), histogram.level(BINS / 2, BINS), histogram.noise);
    }

    /** The level that a trace holds during these spans. */
    public static double during(Trace trace, List<Span> spans) {
        double[] all = new double[trace.size()];
        int count = 0;
        for (Span span : spans) {
            int end = Math.min(trace.size(), (int) Math.floor((span.end() - trace.time(0)) / trace.step()) + 1);
            int first = Math.max(0, (int) Math.ceil((span.start() - trace.time(0)) / trace.step()));
            for (int i = first; i < end && count < all.length; i++) {
                all[count++] = trace.volts(i);
            }
        }
        if (count == 0) {
            throw new InstrumentException("the scope's record has no sample in the time to be measured");
        }
        return new Histogram(Arrays.copyOf(all, count)).level(0, BINS);
    }

    public static double mean(Trace trace, Span span) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < trace.size(); i++) {
            if (trace.time(i) >= span.start() && trace.time(i) < span.end()) {
                sum += trace.volts(i);
                count++;
            }
        }
        return sum / count;
    }

    public double swing() {
        return top - base;
    }

    /** Whether the two levels stand clear of the noise. */
    public boolean distinct() {
        return swing() > 2 * NOISE_BAND * noise && swing() > 0;
    }

    /** The level a share of the way from base to top. */
    public double at(double share) {
        return base + share * swing();
    }

    private static double[] samples(Trace trace, int from, int to) {
        double[] volts = new double[to - from];
        Arrays.setAll(volts, i -> trace.volts(from + i));
        return volts;
    }

    private static final class Histogram {
        private final double[] volts;
        private final int[] counts = new int[BINS];
        private final double least;
        private final double binWidth;
        private final double noise;

        Histogram(double[] volts) {
            this.volts = volts;
            double low = volts[0];
            double high = low;
            double travel = 0;
            for (int i = 1; i < volts.length; i++) {
                low = volts[i] < low ? volts[i] : low;
                high = volts[i] > high ? volts[i] : high;
                travel += Math.abs(volts[i] - volts[i - 1]);
            }
            least = low;
            binWidth = (high - low) / BINS;
            // Neighbours differ by 1.13 sigma on average; the few edges of a pulse add little to that.
            noise = travel / volts.length / 1.13;
            double perVolt = binWidth == 0 ? 0 : 1 / binWidth;
            for (double sample : volts) {
                counts[Math.min(BINS - 1, (int) ((sample - low) * perVolt))]++;
            }
        }

        double level(int firstBin, int endBin) {
            int peak = firstBin;
            for (int bin = firstBin; bin < endBin; bin++) {
                peak = counts[bin] > counts[peak] ? bin : peak;
            }
            // The second pass centres the band on the level, where the peak's bin was off to one side.
            return meanNear(meanNear(least + (peak + 0.5) * binWidth));
        }

        private double meanNear(double centre) {
            double band = Math.max(NOISE_BAND * noise, binWidth);
            double sum = 0;
            int count = 0;
            for (double sample : volts) {
                if (Math.abs(sample - centre) <= band) {
                    sum += sample;
                    count++;
                }
            }
            return count == 0 ? centre : sum / count;
        }
    }
}
