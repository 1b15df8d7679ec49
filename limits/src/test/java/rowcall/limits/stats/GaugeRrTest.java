package rowcall.limits.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import rowcall.limits.Limits;
import rowcall.limits.Unit;

class GaugeRrTest {
    private static final Unit VOLT = Unit.parse("V");

    /** This and the next were worked in NumPy, with each sum of squares as the difference of two regressions. */
    @Test
    void keepsAnInteractionThatIsReal() {
        GaugeRr gauge = GaugeRr.of(new double[][][] {
                    {{37, 38, 37}, {41, 41, 40}, {41, 42, 41}},
                    {{42, 41, 43}, {42, 42, 42}, {43, 42, 43}},
                    {{30, 31, 31}, {31, 31, 31}, {29, 30, 28}},
                    {{42, 43, 42}, {43, 43, 43}, {42, 42, 42}}
                })
                .orElseThrow();
        assertThat(gauge.repeatability()).isCloseTo(0.5773502692, within(1e-9));
        assertThat(gauge.reproducibility()).hasValueCloseTo(1.2410171058, within(1e-9));
        assertThat(gauge.parts()).hasValueCloseTo(5.7098031360, within(1e-9));
        assertThat(gauge.shareOfTolerance(gauge.combined(), new Limits(18.0, null, 58.0, VOLT)))
                .hasValueCloseTo(0.20531, within(1e-5));
    }

    @Test
    void poolsAnInteractionThatIsNoise() {
        GaugeRr gauge = GaugeRr.of(new double[][][] {
                    {{10.1, 10.3}, {10.5, 10.4}}, {{11.0, 11.2}, {11.3, 11.6}}, {{9.4, 9.2}, {9.6, 9.7}}
                })
                .orElseThrow();
        assertThat(gauge.repeatability()).isCloseTo(0.1233220716, within(1e-9));
        assertThat(gauge.reproducibility()).hasValueCloseTo(0.2181837910, within(1e-9));
        assertThat(gauge.parts()).hasValueCloseTo(0.8983491804, within(1e-9));
    }

    @Test
    void oneAppraiserGivesPooledRepeatabilityAlone() {
        GaugeRr gauge = GaugeRr.of(new double[][][] {{{1, 2, 3}, {}}, {{5, 7}, {}}, {{3}, {}}})
                .orElseThrow();
        assertThat(gauge.repeatability()).isCloseTo(Math.sqrt((2 + 2) / 3.0), within(1e-12));
        assertThat(gauge.reproducibility()).isEmpty();
        assertThat(gauge.shareOfTolerance(1, new Limits(null, null, 13.5, VOLT)))
                .hasValue(0.3);
        assertThat(gauge.shareOfTolerance(1, Limits.none(VOLT))).isEmpty();
    }

    @Test
    void appraisersWhoShareNoPartAreNotCompared() {
        GaugeRr gauge =
                GaugeRr.of(new double[][][] {{{1, 2}, {}}, {{}, {8, 9}}}).orElseThrow();
        assertThat(gauge.reproducibility()).isEmpty();
        assertThat(gauge.combined()).isCloseTo(Math.sqrt(0.5), within(1e-12));
    }

    @Test
    void quantisedReadingsThatNeverVaryStillShowAnAppraisersBias() {
        GaugeRr gauge = GaugeRr.of(new double[][][] {{{1.5, 1.5}, {1.6, 1.6}}, {{1.3, 1.3}, {1.4, 1.4}}})
                .orElseThrow();
        assertThat(gauge.repeatability()).isZero();
        assertThat(gauge.reproducibility()).hasValueCloseTo(0.1 / Math.sqrt(2), within(1e-12));
    }

    @Test
    void noRepeatGivesNoStudy() {
        assertThat(GaugeRr.of(new double[][][] {{{1}, {2}}, {{3}, {4}}})).isEmpty();
    }

    @Test
    void unequalTrialsGiveBackTheVariancesThatMadeThem() {
        Random random = new Random(5);
        int studies = 2000;
        double repeatability = 0;
        double reproducibility = 0;
        for (int study = 0; study < studies; study++) {
            double[] bias = {2 * random.nextGaussian(), 2 * random.nextGaussian(), 2 * random.nextGaussian()};
            double[][][] trials = new double[8][3][];
            for (double[][] part : trials) {
                double truth = 10 * random.nextGaussian();
                for (int appraiser = 0; appraiser < 3; appraiser++) {
                    double seen = truth + bias[appraiser] + 1.5 * random.nextGaussian();
                    part[appraiser] = DoubleStream.generate(() -> seen + random.nextGaussian())
                            .limit(1L + random.nextInt(4))
                            .toArray();
                }
            }
            GaugeRr gauge = GaugeRr.of(trials).orElseThrow();
            repeatability += Math.pow(gauge.repeatability(), 2) / studies;
            reproducibility += Math.pow(gauge.reproducibility().orElseThrow(), 2) / studies;
        }
        assertThat(repeatability).isCloseTo(1, withinPercentage(3));
        assertThat(reproducibility).isCloseTo(2 * 2 + 1.5 * 1.5, withinPercentage(5));
    }
}
