package rowcall.simulator.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Scope;
import rowcall.instruments.role.Trace;
import rowcall.simulator.twin.Model;

class ScopeContractTest {
    private static final Scope.Input PLAIN = new Scope.Input(1, 0, 1, 1, false);

    static Stream<Model> models() {
        return Jig.models(Scope.class);
    }

    private static Trace take(Scope scope, Scope.Input input, int averages) {
        return scope.acquire(new Scope.Acquisition(List.of(input), 0, 1e-5, 1000, averages, 0.5))
                .get(0);
    }

    private static DoubleStream errors(Trace trace, DoubleUnaryOperator truth) {
        return IntStream.range(0, trace.size()).mapToDouble(i -> trace.volts(i) - truth.applyAsDouble(trace.time(i)));
    }

    private static double rms(DoubleStream errors) {
        return Math.sqrt(errors.map(error -> error * error).average().orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("models")
    void givesTheTrueVoltsAtTheTrueTimesOnAnyRange(Model model) {
        Jig jig = new Jig(model);
        Scope scope = jig.open(Scope.class);
        Random random = new Random(4);
        for (int trial = 0; trial < 60; trial++) {
            double span = Math.pow(10, -7.7 + 5 * random.nextDouble());
            double start = span * (4 * random.nextDouble() - 1);
            List<Scope.Input> inputs = new ArrayList<>();
            List<DoubleUnaryOperator> truths = new ArrayList<>();
            for (int channel : List.of(3 + random.nextInt(2), 1 + random.nextInt(2))) {
                double ratio = random.nextBoolean() ? 1 : 10;
                double swing = ratio * Math.pow(10, -1.3 + 1.6 * random.nextDouble());
                double middle = ratio * (1.8 * random.nextDouble() - 0.9);
                DoubleUnaryOperator truth = time -> middle + 0.48 * swing * Math.sin(channel + 13 * time / span);
                jig.signals.put("a." + channel, time -> truth.applyAsDouble(time) / ratio);
                inputs.add(
                        new Scope.Input(channel, middle - swing / 2, middle + swing / 2, ratio, random.nextBoolean()));
                truths.add(truth);
            }
            int points = 100 + random.nextInt(3000);
            List<Trace> traces =
                    scope.acquire(new Scope.Acquisition(inputs, start, span, points, 1 << random.nextInt(3), 0.5));
            for (int i = 0; i < inputs.size(); i++) {
                Trace trace = traces.get(i);
                Scope.Input input = inputs.get(i);
                assertThat(trace.clipped()).isFalse();
                assertThat(trace.time(0)).isLessThanOrEqualTo(start);
                assertThat(trace.time(trace.size())).isGreaterThanOrEqualTo(start + span);
                assertThat(trace.step()).isLessThanOrEqualTo(Math.max(1.001 * span / points, 1.61e-10));
                // Two codes of eight bits, and the gain error that the offset meets.
                assertThat(rms(errors(trace, truths.get(i))))
                        .as("%s", input)
                        .isLessThan((input.high() - input.low()) / 128 + 0.002 * Math.abs(input.high()));
                assertThat(jig.inputOhms).containsEntry("a." + input.channel(), input.fiftyOhm() ? 50 : 1e6);
            }
        }
        scope.confirm();
    }

    @ParameterizedTest
    @MethodSource("models")
    void averagingLowersTheNoise(Model model) {
        Jig jig = new Jig(model);
        Scope scope = jig.open(Scope.class);
        Scope.Input input = new Scope.Input(1, -0.3, 0.7, 1, false);
        assertThat(rms(errors(take(scope, input, 16), time -> 0)))
                .isLessThan(rms(errors(take(scope, input, 1), time -> 0)) / 3);
    }

    @ParameterizedTest
    @MethodSource("models")
    void neverGivesTheLastRecordAgain(Model model) {
        Jig jig = new Jig(model);
        Scope scope = jig.open(Scope.class);
        for (double volts : new double[] {0.2, 0.8, 0.5}) {
            jig.signals.put("a.1", time -> volts);
            assertThat(rms(errors(take(scope, PLAIN, 1), time -> volts))).isLessThan(0.01);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void flagsASignalPastEitherEndOfTheRange(Model model) {
        Jig jig = new Jig(model);
        Scope scope = jig.open(Scope.class);
        for (double peak : new double[] {2, -1}) {
            jig.signals.put("a.1", time -> time > 4e-6 && time < 4.1e-6 ? peak : 0.5);
            assertThat(take(scope, PLAIN, 1).clipped()).isTrue();
            assertThat(take(scope, PLAIN, 4).clipped()).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void saysThatThereIsNoTriggerAndWorksOnceThereIs(Model model) {
        Jig jig = new Jig(model);
        Scope scope = jig.open(Scope.class);
        take(scope, PLAIN, 1);
        jig.marker = false;
        assertThatThrownBy(() -> take(scope, PLAIN, 1)).hasMessageStartingWith("a: saw no trigger");
        jig.marker = true;
        scope.open();
        assertThat(take(scope, PLAIN, 1).size()).isGreaterThanOrEqualTo(1000);
    }

    @ParameterizedTest
    @MethodSource("models")
    void noticesAReset(Model model) {
        Jig jig = new Jig(model);
        Scope scope = jig.open(Scope.class);
        take(scope, PLAIN, 1);
        jig.talk("*RST");
        assertThatThrownBy(() -> take(scope, PLAIN, 1)).isInstanceOf(InstrumentException.class);
    }

    @ParameterizedTest
    @MethodSource("models")
    void takesItsLimitsFromTheModel(Model model) {
        Scope scope = new Jig(model).open(Scope.class);
        assertThat(scope.bandwidth()).isEqualTo(1e9);
        assertThatThrownBy(() -> take(scope, new Scope.Input(5, 0, 1, 1, false), 1))
                .hasMessage("a: has no channel 5");
    }
}
