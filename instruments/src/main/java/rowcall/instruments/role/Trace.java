package rowcall.instruments.role;

/** Evenly spaced samples of one channel, in volts at the probe's tip. */
public final class Trace {
    private final double start;
    private final double step;
    private final double[] volts;
    private final boolean clipped;

    /** Keeps {@code volts} without copying it. */
    public Trace(double start, double step, double[] volts, boolean clipped) {
        this.start = start;
        this.step = step;
        this.volts = volts;
        this.clipped = clipped;
    }

    public int size() {
        return volts.length;
    }

    /** Seconds between samples. */
    public double step() {
        return step;
    }

    /** Seconds from the trigger; {@code index} may lie between samples. */
    public double time(double index) {
        return start + index * step;
    }

    public double volts(int index) {
        return volts[index];
    }

    /** Whether a sample reached the end of the converter's range, so that its true value is unknown. */
    public boolean clipped() {
        return clipped;
    }
}
