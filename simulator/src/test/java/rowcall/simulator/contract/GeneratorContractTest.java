package rowcall.simulator.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rowcall.instruments.role.Generator;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Waveform;
import rowcall.simulator.circuit.Source;
import rowcall.simulator.twin.Model;

class GeneratorContractTest {
    private static final Waveform.Pulse PULSE = new Waveform.Pulse(30e3, 0, 0.7, 6e-6, 25e-6, 1e-8);

    static Stream<Model> models() {
        return Jig.models(Generator.class);
    }

    static Stream<Model> functionGenerators() {
        return models().filter(model -> model != Model.N5171B);
    }

    private static Waveform any(Random random) {
        double a = Math.rint(6000 * random.nextDouble() - 3000) / 1000;
        double b = a + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(1900)) / 1000.0;
        double period = List.of(1e-6, 32e-6, 1e-3).get(random.nextInt(3));
        return switch (random.nextInt(6)) {
            case 0 -> new Waveform.Dc(a);
            case 1 ->
                new Waveform.Sine(
                        Math.rint(Math.pow(10, 4 + 4.5 * random.nextDouble())),
                        Math.abs(b - a),
                        random.nextBoolean() ? 0 : a);
            case 2 ->
                new Waveform.Steps(
                        1 / period,
                        List.of(
                                new Waveform.Step(0, a),
                                new Waveform.Step(period / 4, b),
                                new Waveform.Step(period / 2, a + (b - a) * random.nextDouble())));
            default ->
                new Waveform.Pulse(
                        1 / period,
                        a,
                        b,
                        period * random.nextDouble(),
                        period * (0.05 + 0.9 * random.nextDouble()),
                        1e-9 * (2 + random.nextInt(25)));
        };
    }

    /** Into 50 Ω. */
    private static double voltsAt(Source source, double time) {
        List<Source.Level> levels = ((Source.Levels) source).levels();
        double within = time % ((Source.Levels) source).period();
        return levels.stream()
                        .filter(level -> level.start() <= within)
                        .reduce(levels.get(levels.size() - 1), (last, next) -> next)
                        .volts()
                / 2;
    }

    private static void assertPlays(Source source, Waveform waveform) {
        var volts = within(0.008);
        if (waveform instanceof Waveform.Dc dc) {
            assertThat(((Source.Dc) source).volts() / 2).isCloseTo(dc.volts(), volts);
        } else if (waveform instanceof Waveform.Sine sine) {
            Source.Sine played = (Source.Sine) source;
            assertThat(played.frequency()).isEqualTo(sine.frequency());
            assertThat(played.peakToPeak() / 2).isCloseTo(sine.peakToPeak(), withinPercentage(0.2));
            assertThat(played.offset() / 2).isCloseTo(sine.offset(), volts);
        } else if (waveform instanceof Waveform.Pulse pulse) {
            double period = 1 / pulse.frequency();
            assertThat(((Source.Levels) source).period()).isCloseTo(period, withinPercentage(1e-6));
            assertThat(((Source.Levels) source).edge()).isCloseTo(pulse.edge(), withinPercentage(1));
            assertThat(voltsAt(source, period + pulse.delay() - 1e-9)).isCloseTo(pulse.rest(), volts);
            assertThat(voltsAt(source, pulse.delay() + 1e-9)).isCloseTo(pulse.active(), volts);
            assertThat(voltsAt(source, pulse.delay() + pulse.width() - 1e-9)).isCloseTo(pulse.active(), volts);
            assertThat(voltsAt(source, pulse.delay() + pulse.width() + 1e-9)).isCloseTo(pulse.rest(), volts);
        } else if (waveform instanceof Waveform.Steps steps) {
            assertThat(((Source.Levels) source).period()).isCloseTo(1 / steps.frequency(), withinPercentage(1e-6));
            steps.steps()
                    .forEach(step ->
                            assertThat(voltsAt(source, step.start() + 1e-8)).isCloseTo(step.volts(), volts));
        }
    }

    private static DoubleStream levels(Source source) {
        if (source instanceof Source.Sine sine) {
            return DoubleStream.of(sine.offset() - sine.peakToPeak() / 2, sine.offset() + sine.peakToPeak() / 2);
        }
        if (source instanceof Source.Levels levels) {
            return levels.levels().stream().mapToDouble(Source.Level::volts);
        }
        return source instanceof Source.Dc dc ? DoubleStream.of(dc.volts()) : DoubleStream.empty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void playsAllThatItDoesNotRefuseWithNoStrayLevelOnTheWay(Model model) {
        Jig jig = new Jig(model);
        Generator generator = jig.open(Generator.class);
        Random random = new Random(7);
        int played = 0;
        for (int trial = 0; trial < 400; trial++) {
            Waveform waveform = any(random);
            if (generator.refusal(waveform).isEmpty()) {
                Source before = jig.driven.getOrDefault("a.1", new Source.Off());
                jig.everDriven.clear();
                generator.play(1, waveform);
                if (generator.adrift()) {
                    generator.arm(true);
                    generator.start();
                }
                generator.confirm();
                assertPlays(jig.driven.get("a.1"), waveform);
                var ends = DoubleStream.concat(levels(before), levels(jig.driven.get("a.1")))
                        .summaryStatistics();
                jig.everDriven.stream()
                        .flatMapToDouble(GeneratorContractTest::levels)
                        .forEach(level -> assertThat(level)
                                .as("from %s to %s", before, waveform)
                                .isBetween(ends.getMin() - 0.005, ends.getMax() + 0.005));
                played++;
            }
        }
        assertThat(played).isGreaterThan(20);
        generator.off(1);
        assertThat(jig.driven.get("a.1")).isEqualTo(new Source.Off());
    }

    @ParameterizedTest
    @MethodSource("functionGenerators")
    void startsInPhaseWithEveryOtherModel(Model leader) {
        functionGenerators().forEach(follower -> {
            Jig jig = new Jig(leader, follower);
            Generator lead = jig.open(Generator.class, "a");
            Generator other = jig.open(Generator.class, "b");
            for (Generator generator : List.of(other, lead)) {
                generator.play(1, PULSE);
                generator.play(2, PULSE);
                assertThat(generator.adrift()).isTrue();
                generator.arm(generator == lead);
            }
            lead.start();
            other.confirm();
            assertThat(jig.driven).hasSize(4).allSatisfy((port, source) -> assertPlays(source, PULSE));
        });
    }

    /** One of these codes has a line feed in its low byte, and one in its high byte. */
    @ParameterizedTest
    @MethodSource("functionGenerators")
    void playsStepsWhoseCodesHoldALineFeed(Model model) {
        Jig jig = new Jig(model);
        Generator generator = jig.open(Generator.class);
        Waveform steps = new Waveform.Steps(
                1e4,
                List.of(
                        new Waveform.Step(0, -1),
                        new Waveform.Step(25e-6, 0x200A / 32767.0),
                        new Waveform.Step(50e-6, 0x0A80 / 32767.0),
                        new Waveform.Step(75e-6, 1)));
        generator.play(1, steps);
        generator.arm(true);
        generator.start();
        assertPlays(jig.driven.get("a.1"), steps);
    }

    @ParameterizedTest
    @MethodSource("models")
    void refusesWhatItCannotPlayInsteadOfPlayingSomethingElse(Model model) {
        Jig jig = new Jig(model);
        Generator generator = jig.open(Generator.class);
        for (Waveform waveform : List.of(
                new Waveform.Sine(2e9, 0.1, 0),
                new Waveform.Dc(6),
                new Waveform.Sine(200e6, 6, 0),
                new Waveform.Pulse(1e3, 0, 1, 0, 1e-6, 1e-9))) {
            assertThat(generator.refusal(waveform)).isPresent();
            generator.open();
            assertThatThrownBy(() -> generator.play(1, waveform)).isInstanceOf(InstrumentException.class);
        }
        assertThat(jig.everDriven).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void sendsNothingTwiceAndNoticesAReset(Model model) {
        Jig jig = new Jig(model);
        Generator generator = jig.open(Generator.class);
        generator.play(1, new Waveform.Sine(1e6, 0.7, 0));
        jig.sent.clear();
        generator.play(1, new Waveform.Sine(1e6, 0.7, 0));
        assertThat(jig.sent).isEmpty();
        jig.talk("*RST");
        assertThatThrownBy(generator::confirm).isInstanceOf(InstrumentException.class);
    }

    @ParameterizedTest
    @MethodSource("models")
    void neverSwitchesOnTheLevelsThatAResetLeft(Model model) {
        Jig jig = new Jig(model);
        Generator generator = jig.open(Generator.class);
        generator.play(1, new Waveform.Sine(1e6, 0.05, 0));
        generator.off(1);
        jig.talk("*RST");
        jig.everDriven.clear();
        assertThatThrownBy(() -> generator.play(1, new Waveform.Sine(1e6, 0.05, 0)))
                .isInstanceOf(InstrumentException.class);
        assertThat(jig.everDriven).isEmpty();
    }

    @Test
    void aKeysightEndsTheModulationThatItsLastUserLeftOn() {
        Jig jig = new Jig(Model.KEYSIGHT_33622A);
        jig.talk("AM:STAT ON");
        jig.open(Generator.class).play(1, new Waveform.Sine(1e6, 0.7, 0));
        assertThat(jig.talk("AM:STAT?")).isEqualTo("0");
    }
}
