package rowcall.framework.method;

import rowcall.framework.device.Parameter;
import rowcall.framework.device.Signal;

/**
 * The record that a method wants of the scope.
 *
 * @param frequency of the sine to be seen, at which the probes' loss is made up for; 0 for other signals
 */
public record View(double start, double span, int points, int averages, double frequency) {
    private static final int POINTS = 500;
    private static final int CYCLES = 10;

    /** A sine is not in step with the trigger, so sweeps cannot be averaged: only more samples lessen a fit's noise. */
    private static final int SINE_POINTS = 1000;
    /** Enough samples for a fit, at any scope's highest rate. */
    private static final double SHORTEST_SINE_SPAN = 200e-9;

    public static View of(double start, double span) {
        return new View(start, span, POINTS, 1, 0);
    }

    /** The same record as the mean of this many sweeps. */
    public View averaged(int sweeps) {
        return new View(start, span, points, sweeps, frequency);
    }

    /** One period of a pulse signal, or several of a sine. */
    public static View of(Signal signal) {
        return signal.sine()
                ? new View(
                        0,
                        Math.max(CYCLES * signal.period(), SHORTEST_SINE_SPAN),
                        SINE_POINTS,
                        1,
                        signal.get(Parameter.FREQUENCY))
                : of(0, signal.period());
    }
}
