package rowcall.limits.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import rowcall.limits.stats.Sensitivities.Observation;

class SensitivitiesTest {
    private static Observation at(double first, double second, double value) {
        return new Observation(List.of(first, second), value);
    }

    /** The expected figures are NumPy's, from a design matrix with a column for each part. */
    @Test
    void givesTheWorkedExample() {
        Sensitivities fit = Sensitivities.fit(List.of(
                        List.of(
                                at(-19.6, 11.5, 1.912),
                                at(25.2, 11.5, 1.998),
                                at(74.8, 12.5, 2.133),
                                at(25.1, 12.5, 2.031)),
                        List.of(at(-20.3, 12.5, 2.041), at(24.9, 11.5, 2.103), at(75.4, 11.5, 2.199)),
                        List.of(at(24.7, 12, 1.95), at(75.1, 12.5, 2.068))))
                .orElseThrow();
        assertThat(fit.slopes().get(0).value()).isCloseTo(0.00199714, within(1e-8));
        assertThat(fit.slopes().get(1).value()).isCloseTo(0.03216927, within(1e-8));
        assertThat(fit.slopes().get(0).standardError()).hasValueCloseTo(2.43519316e-5, within(1e-12));
        assertThat(fit.slopes().get(1).standardError()).hasValueCloseTo(1.84779606e-3, within(1e-10));
        assertThat(fit.explained()).hasValueCloseTo(0.9994570067, within(1e-9));
    }

    @Property(seed = "3", tries = 100)
    void findsTheSlopesWhateverTheOffsetsAndScales(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<Observation>> parts = new ArrayList<>();
        for (int part = 0; part < 4; part++) {
            double offset = 100 * random.nextGaussian();
            parts.add(Stream.generate(() -> {
                        double seconds = 1e-9 * random.nextDouble();
                        double hertz = 1e8 * random.nextDouble();
                        return at(seconds, hertz, offset + 2e9 * seconds - 3e-8 * hertz);
                    })
                    .limit(2L + part)
                    .toList());
        }
        List<Sensitivities.Slope> slopes =
                Sensitivities.fit(parts).orElseThrow().slopes();
        assertThat(slopes.get(0).value()).isCloseTo(2e9, withinPercentage(1e-6));
        assertThat(slopes.get(1).value()).isCloseTo(-3e-8, withinPercentage(1e-6));
    }

    @Test
    void variablesThatStoodStillOrMovedInStepGiveNoFit() {
        assertThat(Sensitivities.fit(List.of(List.of(at(1, 0.1, 1), at(2, 0.1, 2), at(3, 0.1, 4)))))
                .isEmpty();
        assertThat(Sensitivities.fit(List.of(List.of(at(1, 0.1, 1), at(2, 0.2, 2), at(3, 0.3, 4)))))
                .isEmpty();
        assertThat(Sensitivities.fit(List.of(List.of(at(1, 1, 1)), List.of(at(2, 5, 2)))))
                .isEmpty();
        assertThat(Sensitivities.fit(List.of())).isEmpty();
    }

    @Test
    void anExactFitOfAConstantClaimsNoErrorAndNoRSquared() {
        Sensitivities fit = Sensitivities.fit(List.of(List.of(at(0, 0, 0.1), at(1, 0, 0.1), at(0, 1, 0.1))))
                .orElseThrow();
        assertThat(fit.slopes().get(0).value()).isZero();
        assertThat(fit.slopes().get(0).standardError()).isEmpty();
        assertThat(fit.explained()).isEmpty();
    }
}
