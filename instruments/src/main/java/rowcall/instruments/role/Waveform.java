package rowcall.instruments.role;

import java.util.List;

/** What a generator plays. Levels are volts into 50 Ω, and times count from the bench's common start. */
public sealed interface Waveform {
    record Dc(double volts) implements Waveform {}

    record Sine(double frequency, double peakToPeak, double offset) implements Waveform {}

    /**
     * At {@code active} for {@code width} from {@code delay}, both between 50 % points, and otherwise at {@code rest}.
     * {@code active} may lie below {@code rest}. {@code edge} is the 10 to 90 % time.
     */
    record Pulse(double frequency, double rest, double active, double delay, double width, double edge)
            implements Waveform {}

    /** One period of more than two levels. Each level holds until the next starts; the first starts at 0. */
    record Steps(double frequency, List<Step> steps) implements Waveform {}

    record Step(double start, double volts) {}
}
