package rowcall.limits.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import rowcall.limits.Limits;
import rowcall.limits.Unit;

/** The expected figures come from Python's statistics module. */
class SummaryTest {
    private static final Unit DB = Unit.parse("dB");
    private static final Summary GAINS = Summary.of(16.2, 16.5, 16.4, 16.9, 16.6, 16.3, 16.7, 16.8, 16.5, 16.1);

    @Test
    void givesTheWorkedExample() {
        assertThat(GAINS.n()).isEqualTo(10);
        assertThat(GAINS.mean()).isCloseTo(16.5, within(1e-12));
        assertThat(GAINS.sigma()).isCloseTo(0.2581988897471608, within(1e-12));
        assertThat(GAINS.min()).isEqualTo(16.1);
        assertThat(GAINS.max()).isEqualTo(16.9);
        Limits offCentre = new Limits(15.5, null, 18.5, DB);
        assertThat(GAINS.cp(offCentre)).hasValueCloseTo(1.9364917, within(1e-7));
        assertThat(GAINS.cpk(offCentre)).hasValueCloseTo(1.2909944, within(1e-7));
    }

    @Test
    void oneLimitGivesCpkAlone() {
        Limits atMost = new Limits(null, null, 18.0, DB);
        assertThat(GAINS.cp(atMost)).isEmpty();
        assertThat(GAINS.cpk(atMost)).hasValueCloseTo(1.9364917, within(1e-7));
        assertThat(GAINS.cpk(new Limits(17.0, null, null, DB))).hasValueCloseTo(-0.6454972, within(1e-7));
        assertThat(GAINS.cpk(Limits.none(DB))).isEmpty();
    }

    @Test
    void tooFewPartsOrNoSpreadGiveNoCapability() {
        Limits limits = new Limits(0.0, null, 1.0, DB);
        for (Summary summary : List.of(
                Summary.of(0.5), Summary.of(0.4, 0.5, 0.6, 0.7), Summary.of(0.3, 0.3, 0.1 + 0.2, 0.3, 0.3, 0.3))) {
            assertThat(summary.cp(limits)).isEmpty();
            assertThat(summary.cpk(limits)).isEmpty();
        }
        assertThat(Summary.of(0.5).sigma()).isZero();
    }

    @Property(seed = "1", tries = 100)
    void aLargeOffsetLeavesSigmaAlone(@ForAll @DoubleRange(min = -1e9, max = 1e9) double offset) {
        assertThat(Summary.of(offset - 1, offset, offset + 1).sigma()).isCloseTo(1, within(1e-6));
    }
}
