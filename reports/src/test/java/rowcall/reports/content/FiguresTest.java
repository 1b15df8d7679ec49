package rowcall.reports.content;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowcall.limits.Limits;
import rowcall.limits.Unit;

class FiguresTest {
    private static final Limits LIMITS = new Limits(15.0, null, 18.0, Unit.parse("dB"));

    @ParameterizedTest
    @CsvSource({
        "16.5,16.50",
        "18.00004,18.00004",
        "17.99996,18.00",
        "99999.9,100000",
        "-0.00123456,-0.0012",
        "-0.123456,-0.1235",
        "3e-17,0.0000",
        "0,0"
    })
    void readingsHaveFourDigitsUnlessTheVerdictNeedsMore(double value, String printed) {
        assertThat(Figures.reading(value, LIMITS)).isEqualTo(printed);
    }

    @Property(seed = "1", tries = 300)
    void aPrintedReadingGetsTheVerdictOfTheUnroundedOne(
            @ForAll @DoubleRange(min = -1, max = 1) double offset, @ForAll @IntRange(min = 0, max = 16) int decade) {
        double value = 18 + offset * Math.pow(10, -decade);
        assertThat(LIMITS.judge(Double.parseDouble(Figures.reading(value, LIMITS)), 0))
                .isEqualTo(LIMITS.judge(value, 0));
    }

    @Test
    void aTinyReadingKeepsItsDigitsWhereTheyMatter() {
        Unit volt = Unit.parse("V");
        assertThat(Figures.reading(-2.03e-6, Limits.none(volt))).isEqualTo("-2.030E-6");
        assertThat(Figures.reading(-2.03e-6, new Limits(0.0, null, 1.0, volt))).isEqualTo("-2.030E-6");
        assertThat(Figures.reading(1.2346e-4, new Limits(0.0, null, 0.001, volt)))
                .isEqualTo("0.000123");
    }

    @Test
    void oneFailureInTenThousandIsNotAPerfectYield() {
        assertThat(Figures.percent(0.9999)).isEqualTo("99.990 %");
        assertThat(Figures.percent(0.975)).isEqualTo("97.5 %");
    }
}
