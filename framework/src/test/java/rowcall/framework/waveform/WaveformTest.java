package rowcall.framework.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Trace;

/** Seeded waveforms of known shape, through a noisy 8-bit converter. */
class WaveformTest {
    private static final int POINTS = 500;
    private static final double LSB = 10.0 / 256;

    private final Random random = new Random(1);

    /** One sample a second. */
    private Trace digitised(DoubleUnaryOperator wave, double noise) {
        double[] volts = IntStream.range(0, POINTS)
                .mapToDouble(time -> LSB * Math.rint((wave.applyAsDouble(time) + noise * random.nextGaussian()) / LSB))
                .toArray();
        return new Trace(0, 1, volts, false);
    }

    private static double ramp(double time, double middle, double length) {
        return Math.max(0, Math.min(1, (time - middle) / length + 0.5));
    }

    @Test
    void levelsIgnoreOvershootAndResolveLessThanAStep() {
        for (int trial = 0; trial < 300; trial++) {
            double base = random.nextDouble(0, 3);
            double height = random.nextDouble(1, 5);
            double overshoot = random.nextDouble(0, 0.4);

            Levels levels = Levels.of(digitised(
                    time -> base
                            + (time < 200
                                    ? 0
                                    : height * (1 + overshoot * Math.exp((200 - time) / 8) * Math.cos(time - 200))),
                    0.02));

            assertThat(levels.base()).isCloseTo(base, within(LSB / 4));
            assertThat(levels.top()).isCloseTo(base + height, within(LSB / 4));
        }
    }

    @Test
    void anEdgeIsTimedBetweenItsSamples() {
        for (int trial = 0; trial < 300; trial++) {
            double middle = random.nextDouble(150, 350);
            double length = random.nextDouble(8, 40);
            boolean rising = random.nextBoolean();

            Trace trace = digitised(time -> 5 + (rising ? 4 : -4) * ramp(time, middle, length), 0.01);

            Edge edge = Edge.first(trace, rising).orElseThrow();
            assertThat(edge.middle()).isCloseTo(middle, within(0.02 * length));
            assertThat(edge.duration()).isCloseTo(0.8 * length, withinPercentage(4));
            assertThat(Edge.first(trace, !rising)).isEmpty();
        }
    }

    @Test
    void noiseAloneHasNoEdge() {
        for (int trial = 0; trial < 300; trial++) {
            double level = random.nextDouble(0, 5);
            assertThat(Edge.first(digitised(time -> level, random.nextDouble(0.02, 0.2)), true))
                    .isEmpty();
        }
    }

    @Test
    void aSineIsFittedOverAnyPartOfACycleAndBelowOneStep() {
        for (int trial = 0; trial < 300; trial++) {
            double frequency = random.nextDouble(2, 100) / POINTS;
            double size = Math.pow(10, random.nextDouble(-1.5, 0.7));
            double phase = random.nextDouble(0, 7);

            Sine sine = Sine.fit(
                    digitised(time -> 3 + size / 2 * Math.sin(2 * Math.PI * frequency * time + phase), 0.02),
                    frequency);

            assertThat(sine.peakToPeak()).isCloseTo(size, within(0.012));
            assertThat(sine.offset()).isCloseTo(3, within(0.005));
        }
    }

    @Test
    void aSineAtHalfTheSampleRateIsTheBenchsFault() {
        assertThatThrownBy(() -> Sine.fit(digitised(time -> 1, 0.02), 0.5)).isInstanceOf(InstrumentException.class);
    }

    @Test
    void noiseOnASlowEdgeMakesNoPulseAndAShortGapCanBeBridged() {
        Trace trace = digitised(
                time -> 4 * (ramp(time, 100, 40) - ramp(time, 200, 4) + ramp(time, 220, 4) - ramp(time, 400, 40)),
                0.05);

        assertThat(Pulse.all(trace, 2, 0)).hasSize(2);
        assertThat(Pulse.all(trace, 2, 30))
                .singleElement()
                .satisfies(pulse -> assertThat(pulse.width()).isCloseTo(300, within(2.0)));
    }
}
