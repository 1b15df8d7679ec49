package rowcall.simulator.circuit;

import java.util.OptionalDouble;

/** The steady-state voltage at an instrument's input, on the bench's common time base. */
public interface Wave {
    /** Fills {@code volts} with samples from {@code start}, as seen through this bandwidth in Hz, without noise. */
    void sample(double start, double step, double bandwidth, double[] volts);

    double mean();

    /** A time at which it crosses the level in that direction, if it ever does. */
    OptionalDouble crossing(double level, boolean rising);
}
