package rowcall.framework.result;

import java.util.List;

/**
 * A waveform, a search or a linearity curve behind a reading. The labels carry the units: {@code Time (µs)}.
 *
 * @param series at most a few, of at most 1,000 finite points each, in order of x
 */
public record Curve(Kind kind, String title, String xLabel, String yLabel, List<Series> series) {
    public enum Kind {
        WAVEFORM,
        /** The few points that a search tried. */
        SEARCH,
        /** A result in its own right, shown even when the row passes. */
        CHARACTERISTIC
    }

    public record Series(String name, List<Double> x, List<Double> y) {}
}
