package rowcall.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final Unit VOLT = Unit.parse("V");
    private static final Limits WINDOW = new Limits(1.0, 1.5, 2.0, VOLT);

    @Property(seed = "9", tries = 300)
    void theEndsPassAndTheNextNumberOutFails(
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double min, @ForAll @DoubleRange(max = 1e6) double width) {
        double max = min + width;
        Limits limits = new Limits(min, null, max, VOLT);
        assertThat(List.of(limits.judge(min, 0), limits.judge(max, 0))).containsOnly(Verdict.PASS);
        assertThat(List.of(limits.judge(Math.nextDown(min), 0), limits.judge(Math.nextUp(max), 0)))
                .containsOnly(Verdict.FAIL);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 9.9e37, -9.9e37, 9.91e37})
    void whatIsNoReadingNeverPasses(double value) {
        assertThat(List.of(
                        WINDOW,
                        new Limits(0.0, null, null, VOLT),
                        new Limits(null, null, 0.0, VOLT),
                        Limits.none(VOLT)))
                .allMatch(limits -> limits.judge(value, 0) == Verdict.ERROR);
    }

    @ParameterizedTest
    @CsvSource({
        "0.99, FAIL",
        "1, MARGINAL",
        "1.09, MARGINAL",
        "1.11, PASS",
        "1.89, PASS",
        "1.91, MARGINAL",
        "2.01, FAIL"
    })
    void aGuardBandLiesInsideEachLimit(double value, Verdict verdict) {
        assertThat(WINDOW.judge(value, 0.1)).isEqualTo(verdict);
    }

    @Test
    void oneLimitIsGuardedByAShareOfItself() {
        Limits atMost = new Limits(null, null, -20.0, Unit.parse("dB"));
        assertThat(DoubleStream.of(-23, -21, -19).mapToObj(value -> atMost.judge(value, 0.1)))
                .containsExactly(Verdict.PASS, Verdict.MARGINAL, Verdict.FAIL);
        assertThat(atMost).hasToString("at most -20 dB");
    }

    @Test
    void aTypAloneJudgesNothing() {
        assertThat(new Limits(null, 1.5, null, VOLT).judge(99, 0)).isEqualTo(Verdict.INFO);
    }

    @Test
    void refusesLimitsThatCannotJudge() {
        assertThatThrownBy(() -> new Limits(2.0, null, 1.0, VOLT)).hasMessageContaining("min 2 is above max 1");
        assertThatThrownBy(() -> new Limits(Double.NaN, null, 1.0, VOLT)).isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> new Limits(null, null, Double.POSITIVE_INFINITY, VOLT))
                .isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> WINDOW.in(Unit.parse("mA"))).isInstanceOf(BadInput.class);
    }

    @Property(seed = "10", tries = 300)
    void aReadingOnALimitPassesInAnyPrefix(@ForAll @IntRange(min = -99_999, max = 99_999) int millivolts) {
        Limits limits = new Limits((double) millivolts, null, (double) millivolts, Unit.parse("mV")).in(VOLT);
        assertThat(limits.judge(Double.parseDouble(millivolts + "e-3"), 0)).isEqualTo(Verdict.PASS);
    }

    @Test
    void aWiderOrMissingSideIsLooser() {
        assertThat(List.of(
                        new Limits(0.9, null, 1.5, VOLT),
                        new Limits(1.2, null, 2.1, VOLT),
                        new Limits(1.0, null, null, VOLT)))
                .allMatch(limits -> limits.looserThan(WINDOW));
        assertThat(List.of(WINDOW, new Limits(1.1, null, 1.9, VOLT))).noneMatch(limits -> limits.looserThan(WINDOW));
    }

    @Property(seed = "11", tries = 500)
    void aPartPassesOnlyWhenARowPassesAndNoneObjects(@ForAll @Size(max = 4) List<Verdict> rows) {
        Verdict part = rows.stream().reduce(Verdict.SKIPPED, Verdict::worst);
        boolean harmless = Set.of(Verdict.PASS, Verdict.INFO, Verdict.SKIPPED).containsAll(rows);
        assertThat(part == Verdict.PASS).isEqualTo(harmless && rows.contains(Verdict.PASS));
        assertThat(part == Verdict.FAIL).isEqualTo(rows.contains(Verdict.FAIL));
    }
}
