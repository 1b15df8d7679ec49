package rowcall.framework.waveform;

/** A stretch of time, in seconds from the trigger. */
public record Span(double start, double end) {
    public double length() {
        return end - start;
    }
}
