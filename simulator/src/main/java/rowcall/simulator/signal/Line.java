package rowcall.simulator.signal;

/** A cable or buffer: its gain, its delay, and a further loss on sines that grows in step with frequency. */
public record Line(double gain, double delay, double decibelsPerHertz) {
    public static final Line IDEAL = new Line(1, 0, 0);

    public Line times(double factor) {
        return new Line(gain * factor, delay, decibelsPerHertz);
    }

    public double loss(double frequency) {
        return decibelsPerHertz * frequency;
    }
}
