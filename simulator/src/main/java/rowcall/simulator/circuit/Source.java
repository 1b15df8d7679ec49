package rowcall.simulator.circuit;

import java.util.List;

/** What a generator channel emits: open-circuit volts behind 50 Ω. Times count from the bench's common start. */
public sealed interface Source {
    /** The output relay is open. */
    record Off() implements Source {}

    record Dc(double volts) implements Source {}

    record Sine(double frequency, double peakToPeak, double offset) implements Source {}

    /** A pulse or an arbitrary waveform: levels in order of time within one period, each holding until the next. */
    record Levels(double period, List<Level> levels, double edge) implements Source {}

    /** {@code start} is the 50 % point, from 0 up to the period. */
    record Level(double start, double volts) {}
}
