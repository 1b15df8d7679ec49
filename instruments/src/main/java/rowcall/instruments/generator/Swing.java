package rowcall.instruments.generator;

import rowcall.instruments.role.Waveform;

/** The lowest and highest level of a waveform, to 10 µV, so that rounding never counts as a change. */
record Swing(double low, double high) {
    static Swing of(Waveform waveform) {
        if (waveform instanceof Waveform.Sine sine) {
            return between(sine.offset() - sine.peakToPeak() / 2, sine.offset() + sine.peakToPeak() / 2);
        }
        if (waveform instanceof Waveform.Pulse pulse) {
            return between(pulse.rest(), pulse.active());
        }
        if (waveform instanceof Waveform.Steps steps) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (Waveform.Step step : steps.steps()) {
                low = Math.min(low, step.volts());
                high = Math.max(high, step.volts());
            }
            return between(low, high);
        }
        double volts = ((Waveform.Dc) waveform).volts();
        return between(volts, volts);
    }

    private static Swing between(double a, double b) {
        return new Swing(Math.rint(Math.min(a, b) * 1e5) / 1e5, Math.rint(Math.max(a, b) * 1e5) / 1e5);
    }

    double amplitude() {
        return Math.rint((high - low) * 1e6) / 1e6;
    }

    double offset() {
        return Math.rint((high + low) * 5e5) / 1e6;
    }

    /** Generators keep four digits of a level. */
    double tolerance() {
        return 1e-4 + 5e-4 * Math.max(Math.abs(low), Math.abs(high));
    }

    /** Whether, on the way from {@code old}, the high level must move first so that the two levels never cross. */
    boolean highFirst(Swing old) {
        double highMoved = high - old.low;
        double lowMoved = old.high - low;
        double least = Capability.LEAST_AMPLITUDE;
        return lowMoved < least || (highMoved >= least && highMoved <= lowMoved);
    }
}
