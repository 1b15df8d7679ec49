package rowcall.limits.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rowcall.limits.BadInput;
import rowcall.limits.Limits;
import rowcall.limits.Unit;

class TargetCpkTest {
    private static final Unit DB = Unit.parse("dB");
    /** Mean 16.5 and σ 0.258199, so a Cpk of 1.33 reaches 1.03021 each way. */
    private static final List<Summary> GAINS =
            List.of(Summary.of(16.2, 16.5, 16.4, 16.9, 16.6, 16.3, 16.7, 16.8, 16.5, 16.1));

    @Test
    void roundsOutwardAndKeepsTheRowsSides() {
        Limits both = new Limits(15.46, 16.5, 17.54, DB);
        assertThat(TargetCpk.USUAL.limits(GAINS, new Limits(15.0, null, 18.0, DB)))
                .contains(both);
        assertThat(TargetCpk.USUAL.limits(GAINS, Limits.none(DB))).contains(both);
        assertThat(TargetCpk.USUAL.limits(GAINS, new Limits(15.0, null, null, DB)))
                .contains(new Limits(15.46, 16.5, null, DB));
        assertThat(TargetCpk.USUAL.limits(GAINS, new Limits(null, null, 18.0, DB)))
                .contains(new Limits(null, 16.5, 17.54, DB));
    }

    @Test
    void tooFewPartsOrNoSpreadGiveNoLimits() {
        assertThat(TargetCpk.USUAL.limits(List.of(GAINS.get(0), Summary.of(1, 2, 3, 4)), Limits.none(DB)))
                .isEmpty();
        assertThat(TargetCpk.USUAL.limits(List.of(Summary.of(1, 1, 1, 1, 1)), Limits.none(DB)))
                .isEmpty();
        assertThat(TargetCpk.USUAL.limits(List.of(), Limits.none(DB))).isEmpty();
    }

    @Property(seed = "4", tries = 200)
    void theWorstGroupJustReachesTheTarget(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.5, max = 3) double target,
            @ForAll @IntRange(min = -9, max = 9) int decade) {
        Random random = new Random(seed);
        List<Summary> groups = Stream.generate(() -> Summary.of(
                        random.doubles(20).map(x -> x * Math.pow(10, decade)).toArray()))
                .limit(3)
                .toList();
        Limits limits = new TargetCpk(target).limits(groups, Limits.none(DB)).orElseThrow();
        assertThat(groups.stream()
                        .mapToDouble(group -> group.cpk(limits).orElseThrow())
                        .min()
                        .orElseThrow())
                .isBetween(target, target * 1.02);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 133, Double.NaN})
    void refusesATargetThatMeansNothing(double target) {
        assertThatThrownBy(() -> new TargetCpk(target))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("such as 1.33");
    }
}
