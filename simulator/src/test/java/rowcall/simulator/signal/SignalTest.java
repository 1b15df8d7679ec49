package rowcall.simulator.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import rowcall.simulator.circuit.Source;
import rowcall.simulator.circuit.Wave;

class SignalTest {
    private static final double PERIOD = 1e-5;

    private static Steps pulse(double start, double width, double volts, double edge) {
        return Steps.of(
                PERIOD, new double[] {start, start + width}, new double[] {volts, 0}, new double[] {edge, edge});
    }

    private static double at(Wave wave, double time, double bandwidth) {
        double[] one = new double[1];
        wave.sample(time, 1e-9, bandwidth, one);
        return one[0];
    }

    @Test
    void edgeTimesInSeriesAddAsSquares() {
        Signal signal = Signal.of(pulse(2e-6, 3e-6, 1, 3e-9).slowed(4e-9, 0));

        assertThat(at(signal, 2e-6 - 2.5e-9, 1e12)).isCloseTo(0.1, within(1e-3));
        assertThat(at(signal, 2e-6 + 2.5e-9, 1e12)).isCloseTo(0.9, within(1e-3));
        assertThat(at(signal, 5e-6 + 1.5e-9, 1e12)).isCloseTo(0.1, within(1e-3));
        assertThat(at(signal, 5e-6 + 2.5e-9, 0.34 / 4e-9)).isCloseTo(0.1, within(1e-3));
    }

    @Test
    void overshootFollowsTheEdgeWithoutMovingIt() {
        Signal signal = Signal.of(pulse(2e-6, 3e-6, 1, 10e-9), 0.1, Tone.NONE);

        assertThat(at(signal, 2e-6 + 5e-9, 1e12)).isCloseTo(0.9, within(2e-3));
        assertThat(at(signal, 2e-6 + 16e-9, 1e12)).isCloseTo(1.1, within(2e-3));
    }

    @Test
    void aClippedSineHasTheMeanOfAHalfWaveRectifier() {
        Signal signal = Signal.from(new Source.Sine(1e6, 2, 0)).clipped(0, 5);

        assertThat(signal.mean()).isCloseTo(1 / Math.PI, within(1e-3));
        assertThat(signal.crossing(-0.5, true)).isEmpty();
        assertThat(signal.crossing(0.5, true).orElseThrow()).isCloseTo(1e-6 / 12, within(1e-12));
        assertThat(signal.above(0.5).mean()).isCloseTo(1.0 / 3, within(1e-9));
    }

    @Test
    void aSineIsThreeDecibelsDownAtTheBandwidth() {
        assertThat(at(Signal.from(new Source.Sine(1e8, 2, 0)), 2.5e-9, 1e8)).isCloseTo(Math.sqrt(0.5), within(1e-9));
    }

    @Test
    void aGateInterruptsASine() {
        Signal signal = Signal.from(new Source.Sine(1e6, 2, 3)).replaced(pulse(2e-6, 3e-6, 1, 0), 0.5);

        assertThat(at(signal, 1.25e-6, 1e12)).isCloseTo(4, within(1e-6));
        assertThat(at(signal, 3.25e-6, 1e12)).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void aPulseShorterThanTheDifferenceOfItsDelaysVanishes() {
        assertThat(pulse(1e-6, 20e-9, 1, 0).delayed(60e-9, 10e-9).mean()).isZero();
    }

    @Test
    void aFasterSignalRepeatsWithinASlowerOne() {
        Steps slow = Steps.of(4 * PERIOD, new double[] {0, PERIOD}, new double[] {10, 0}, new double[2]);
        Steps sum = slow.combine(pulse(2e-6, 3e-6, 1, 0), Double::sum);

        assertThat(new double[] {sum.at(3e-6), sum.at(6e-6), sum.at(33e-6)}).containsExactly(11, 10, 1);
    }

    @Property(tries = 200, seed = "1")
    void aRecordIsItsSamplesTakenOneByOne(
            @ForAll @IntRange(min = -3000, max = 3000) int startNanos,
            @ForAll @IntRange(min = 1, max = 25_000) int stepNanos,
            @ForAll @IntRange(min = 0, max = 9999) int edgeNanos) {
        Signal signal = Signal.of(pulse(edgeNanos * 1e-9, 3e-6, 2, 50e-9), 0.05, new Tone(7e6, 0.3, 0));
        double[] record = new double[100];
        signal.sample(startNanos * 1e-9, stepNanos * 1e-9, 1e9, record);

        for (int i = 0; i < record.length; i++) {
            assertThat(record[i]).isCloseTo(at(signal, (startNanos + i * stepNanos) * 1e-9, 1e9), within(1e-6));
        }
    }

    @Property(tries = 200, seed = "2")
    void joinedLevelsAreTheSumAtEveryMomentAndCrossWhereTheySay(
            @ForAll @IntRange(min = 0, max = 99) int first,
            @ForAll @IntRange(min = 0, max = 99) int second,
            @ForAll @IntRange(min = 1, max = 99) int width) {
        Steps a = pulse(first * 1e-7, width * 1e-7, 1, 5e-9);
        Steps b = pulse(second * 1e-7, 4e-6, 2, 5e-9);
        Steps sum = a.combine(b, Double::sum);

        for (double time = 0.5e-7; time < PERIOD; time += 1e-7) {
            assertThat(sum.at(time)).isEqualTo(a.at(time) + b.at(time));
        }
        Signal signal = Signal.of(sum);
        assertThat(at(signal, signal.crossing(1.7, true).orElseThrow(), 1e12)).isCloseTo(1.7, within(1e-3));
    }
}
