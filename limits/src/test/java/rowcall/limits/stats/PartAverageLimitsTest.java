package rowcall.limits.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import rowcall.limits.Limits;
import rowcall.limits.Unit;

class PartAverageLimitsTest {
    private static final Limits THRESHOLD = new Limits(1.0, 1.5, 2.0, Unit.parse("V"));

    @Test
    void usesExcelsQuartiles() {
        double[] gains = {16.2, 16.5, 16.4, 16.9, 16.6, 16.3, 16.7, 16.8, 16.5, 16.1, 17.9, 16.45};
        PartAverageLimits limits =
                PartAverageLimits.of(gains, Limits.none(Unit.parse("dB"))).orElseThrow();
        // Python's inclusive quantiles of these are 16.375, 16.5 and 16.725.
        assertThat(limits.median()).isEqualTo(16.5);
        assertThat(limits.low()).isCloseTo(14.944444, within(1e-6));
        assertThat(limits.high()).isCloseTo(18.055556, within(1e-6));
        assertThat(limits.isOutlier(17.9)).isFalse();
        assertThat(limits.isOutlier(14.9)).isTrue();
    }

    @Test
    void aPartOneSearchStepOffIsNoOutlier() {
        PartAverageLimits limits = mostlyAt(1.5, 1.49, 1.51, 1.52, 1.6);
        assertThat(DoubleStream.of(1.49, 1.5, 1.51, 1.52, 1.6).filter(limits::isOutlier))
                .containsExactly(1.6);
    }

    @Test
    void aLoneOutlierIsNotTakenForTheStep() {
        assertThat(mostlyAt(1.5, 1.83).isOutlier(1.83)).isTrue();
    }

    @Test
    void readingsThatDifferOnlyByRoundingHoldNoOutlier() {
        assertThat(mostlyAt(0.3, 0.1 + 0.2).isOutlier(0.1 + 0.2)).isFalse();
        assertThat(mostlyAt(0).isOutlier(0)).isFalse();
    }

    @Test
    void tooFewPartsGiveNoLimits() {
        assertThat(PartAverageLimits.of(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9}, THRESHOLD))
                .isEmpty();
    }

    private static PartAverageLimits mostlyAt(double usual, double... others) {
        double[] values = DoubleStream.concat(DoubleStream.generate(() -> usual).limit(40), Arrays.stream(others))
                .toArray();
        return PartAverageLimits.of(values, THRESHOLD).orElseThrow();
    }
}
