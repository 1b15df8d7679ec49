package rowcall.framework.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BracketTest {
    @Test
    void holdsTheTripPointWithinTheResolutionAndNeverAcrossALimit() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            double from = random.nextBoolean() ? 0 : 5;
            double to = 5 - from;
            double trip = random.nextDouble(0.01, 4.99);
            double resolution = random.nextDouble(0.001, 0.5);
            List<Double> limits = List.of(random.nextDouble(0, 2), random.nextDouble(3, 5));
            List<Double> tried = new ArrayList<>();

            Bracket bracket = new Bracket(
                            from,
                            to,
                            resolution,
                            setting -> setting,
                            setting -> tried.add(setting) && (setting - trip) * (to - from) >= 0)
                    .close(random.nextBoolean() ? null : random.nextDouble(2, 3), limits);

            double low = Math.min(bracket.unmet(), bracket.found());
            double high = Math.max(bracket.unmet(), bracket.found());
            assertThat(trip).isBetween(low, high);
            assertThat(high - low).isLessThan(resolution * 1.001);
            assertThat(limits).noneMatch(limit -> limit > low && limit < high);
            assertThat(tried).hasSizeLessThan(27).allMatch(setting -> setting > 0 && setting < 5);
        }
    }

    @Test
    void findsEveryCodeExactly() {
        for (int trip = 1; trip <= 255; trip++) {
            int code = trip;
            assertThat(new Bracket(0, 255, 1, Math::rint, setting -> setting >= code)
                            .close(127.5, List.of(100.0, 150.0))
                            .found())
                    .isEqualTo(code);
        }
    }

    @Test
    void takesTwoStepsForAPartAtTyp() {
        List<Double> tried = new ArrayList<>();

        new Bracket(5, 0, 0.25, setting -> setting, setting -> tried.add(setting) && setting < 1.6)
                .close(1.5, List.of(1.0, 2.0));

        assertThat(tried).containsExactly(1.5, 1.75);
    }
}
