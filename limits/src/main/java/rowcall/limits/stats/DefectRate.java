package rowcall.limits.stats;

import org.apache.commons.math3.distribution.BetaDistribution;

/** What {@code failed} parts among {@code tested} say about the process that made them. */
public record DefectRate(int failed, int tested) {
    private static final double ACCURACY = 1e-13;

    public DefectRate {
        if (failed < 0 || failed > tested) {
            throw new IllegalArgumentException(failed + " of " + tested + " parts cannot have failed");
        }
    }

    /** The exact one-sided (Clopper-Pearson) bound, as a share; {@code confidence} is a share too, such as 0.95. */
    public double upperBound(double confidence) {
        return failed == tested
                ? 1
                : new BetaDistribution(null, failed + 1.0, (double) tested - failed, ACCURACY)
                        .inverseCumulativeProbability(confidence);
    }
}
