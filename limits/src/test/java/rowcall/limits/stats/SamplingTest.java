package rowcall.limits.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowcall.limits.BadInput;

/** The expected figures are binomial and hypergeometric sums, worked in Python from whole-number combinations. */
class SamplingTest {
    @ParameterizedTest
    @CsvSource({
        "0, 59, 0.95, 0.0495076099",
        "1, 20, 0.95, 0.2161061642",
        "4, 20, 0.95, 0.4010281173",
        "3, 200, 0.9, 0.0330974702",
        "0, 10000, 0.95, 0.0002995284",
        "7, 7, 0.95, 1",
        "0, 0, 0.95, 1"
    })
    void boundsTheDefectRateExactly(int failed, int tested, double confidence, double bound) {
        assertThat(new DefectRate(failed, tested).upperBound(confidence)).isCloseTo(bound, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "1000, 0.05, 0.9, 44",
        "100, 0.07, 0.9, 28",
        "50, 0.01, 0.9, 45",
        "200, 0.05, 0.95, 51",
        "10, 0.1, 0.9, 9",
        "5000, 0.01, 0.99, 438",
        "1, 0.05, 0.9, 1",
        ", 0.05, 0.9, 45",
        ", 0.05, 0.95, 59"
    })
    void worksOutTheZeroDefectSample(Integer lotSize, double ltpd, double confidence, int sample) {
        assertThat(SamplingPlan.zeroDefect(lotSize, ltpd, confidence)).isEqualTo(new SamplingPlan(sample, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, 1",
        "0.01, 0.9981530653, 1",
        "0.05, 0.7383174108, 0.7562341601",
        "0.12, 0.1151984160, 0.0816170848",
        "1, 0, 0"
    })
    void givesTheChanceOfAcceptance(double defectRate, double fromProcess, double fromLotOf200) {
        SamplingPlan plan = new SamplingPlan(52, 3);
        assertThat(plan.acceptance(defectRate, null)).isCloseTo(fromProcess, within(1e-9));
        assertThat(plan.acceptance(defectRate, 200)).isCloseTo(fromLotOf200, within(1e-9));
    }

    @Property(seed = "2", tries = 60)
    void theOperatingCurveFallsFromCertaintyToAlmostNothing(
            @ForAll @IntRange(min = 4, max = 500) int sample,
            @ForAll @IntRange(max = 3) int accept,
            @ForAll @IntRange(max = 5000) int untested) {
        for (Integer lotSize : Arrays.asList(sample + untested, null)) {
            List<SamplingPlan.OperatingPoint> curve = new SamplingPlan(sample, accept).operatingCurve(lotSize);
            assertThat(curve.get(0)).isEqualTo(new SamplingPlan.OperatingPoint(0, 1));
            assertThat(curve.get(curve.size() - 1).acceptance()).isLessThan(0.01);
            for (int i = 1; i < curve.size(); i++) {
                assertThat(curve.get(i).defectRate())
                        .isGreaterThan(curve.get(i - 1).defectRate());
                assertThat(curve.get(i).acceptance())
                        .isLessThan(curve.get(i - 1).acceptance() + 1e-12);
            }
        }
    }

    @Test
    void refusesPlansThatDecideNothing() {
        assertThatThrownBy(() -> new SamplingPlan(5, 5))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("0 to 4");
        assertThatThrownBy(() -> new SamplingPlan(0, 0)).isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> SamplingPlan.zeroDefect(100, 0, 0.9)).hasMessageContaining("an LTPD of 0%");
        assertThatThrownBy(() -> SamplingPlan.zeroDefect(100, 0.05, 1)).hasMessageContaining("a confidence of 100%");
        assertThatThrownBy(() -> SamplingPlan.zeroDefect(0, 0.05, 0.9)).hasMessageContaining("a lot of 0 parts");
        assertThatThrownBy(() -> SamplingPlan.zeroDefect(null, 1e-12, 0.9)).hasMessageContaining("Give a larger one");
    }
}
