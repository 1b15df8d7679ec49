package rowcall.limits.stats;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.jspecify.annotations.Nullable;
import rowcall.limits.BadInput;
import rowcall.limits.Quantity;

/**
 * Accept a lot if at most {@code accept} of {@code sampleSize} parts fail. Rates and confidences are shares, from 0
 * to 1. With a lot size the sample is drawn from that lot (hypergeometric); with null, from a process (binomial).
 */
public record SamplingPlan(int sampleSize, int accept) {
    private static final int LARGEST_SAMPLE = 10_000_000;
    private static final int CURVE_STEPS = 100;
    /** The operating curve ends where acceptance is this unlikely. */
    private static final double CURVE_FLOOR = 0.005;
    /** Keeps 7 % of 100 at 7 parts, and a risk of exactly 10 % within 90 % confidence, despite binary fractions. */
    private static final double SLACK = 1e-12;

    /** The chance that a lot with this share of bad parts is accepted. */
    public record OperatingPoint(double defectRate, double acceptance) {}

    public SamplingPlan {
        if (sampleSize < 1 || sampleSize > LARGEST_SAMPLE) {
            throw new BadInput(
                    "a sample of " + sampleSize + " parts cannot be used. Give 1 to " + LARGEST_SAMPLE + ".");
        }
        if (accept < 0 || accept >= sampleSize) {
            throw new BadInput("an accept number of " + accept + " does not suit a sample of " + sampleSize
                    + ". Give 0 to " + (sampleSize - 1) + ".");
        }
    }

    /** The smallest sample that, with no failure allowed, rejects a lot as bad as {@code ltpd} with this confidence. */
    public static SamplingPlan zeroDefect(@Nullable Integer lotSize, double ltpd, double confidence) {
        requireShare("an LTPD", ltpd, "5%");
        requireShare("a confidence", confidence, "90%");
        if (lotSize != null && lotSize < 1) {
            throw new BadInput("a lot of " + lotSize + " parts cannot be sampled. Give the number delivered.");
        }
        double risk = (1 - confidence) * (1 + SLACK);
        double bad = lotSize == null ? 0 : Math.ceil(ltpd * lotSize * (1 - SLACK));
        double allGood = 1;
        for (int drawn = 0; drawn < LARGEST_SAMPLE; drawn++) {
            allGood *= 1 - (lotSize == null ? ltpd : bad / (lotSize - drawn));
            if (allGood <= risk) {
                return new SamplingPlan(drawn + 1, 0);
            }
        }
        throw new BadInput("that LTPD needs a sample of more than " + LARGEST_SAMPLE + " parts. Give a larger one.");
    }

    private static void requireShare(String what, double share, String example) {
        if (!(share > 0 && share < 1)) {
            throw new BadInput(what + " of " + Quantity.plain(100 * share, 6)
                    + "% cannot be used. Give more than 0% and less than 100%, such as " + example + ".");
        }
    }

    /** The chance of accepting a lot with this share of bad parts, which in a finite lot is rounded to whole parts. */
    public double acceptance(double defectRate, @Nullable Integer lotSize) {
        if (lotSize == null) {
            return new BinomialDistribution(null, sampleSize, defectRate).cumulativeProbability(accept);
        }
        int bad = (int) Math.round(defectRate * lotSize);
        return Math.min(
                1,
                new HypergeometricDistribution(null, lotSize, bad, Math.min(sampleSize, lotSize))
                        .cumulativeProbability(accept));
    }

    /** At most 101 points, from a perfect lot to one that is almost never accepted. */
    public List<OperatingPoint> operatingCurve(@Nullable Integer lotSize) {
        double end = (accept + 1.0) / sampleSize;
        while (end < 1 && acceptance(end, lotSize) > CURVE_FLOOR) {
            end = Math.min(1, end * 1.1);
        }
        double last = end;
        return IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> last * ((double) step / CURVE_STEPS))
                .map(rate -> lotSize == null ? rate : (double) Math.round(rate * lotSize) / lotSize)
                .distinct()
                .mapToObj(rate -> new OperatingPoint(rate, acceptance(rate, lotSize)))
                .toList();
    }
}
