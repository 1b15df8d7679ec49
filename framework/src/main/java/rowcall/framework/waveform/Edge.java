package rowcall.framework.waveform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rowcall.instruments.role.Trace;

/** One passage of a trace between its two levels, with the interpolated times of its 10, 50 and 90 % crossings. */
public record Edge(boolean rising, double start, double middle, double end) {
    /** The 10 to 90 % time. */
    public double duration() {
        return end - start;
    }

    /**
     * Every edge, in order. An edge must go all the way from 10 to 90 %, so noise and ringing at a level make none;
     * where noise crosses a threshold several times, the first and the last crossing are averaged.
     */
    public static List<Edge> all(Trace trace, Levels levels) {
        List<Edge> edges = new ArrayList<>();
        if (!levels.distinct()) {
            return edges;
        }
        double low = levels.at(0.1);
        double high = levels.at(0.9);
        int left = -1;
        boolean wasHigh = false;
        for (int i = 0; i < trace.size(); i++) {
            double volts = trace.volts(i);
            if (volts > low && volts < high) {
                continue;
            }
            boolean isHigh = volts >= high;
            if (left >= 0 && isHigh != wasHigh) {
                edges.add(between(trace, levels, left, i, isHigh));
            }
            left = i;
            wasHigh = isHigh;
        }
        return edges;
    }

    public static Optional<Edge> first(Trace trace, boolean rising) {
        return all(trace, Levels.of(trace)).stream()
                .filter(edge -> edge.rising == rising)
                .findFirst();
    }

    /** {@code from} is the last sample at the old level and {@code to} the first at the new one. */
    private static Edge between(Trace trace, Levels levels, int from, int to, boolean rising) {
        // Stopping at those two samples would pick the inmost crossings, and make a noisy edge read short.
        int margin = (to - from) / 4;
        int first = Math.max(0, from - margin);
        int last = Math.min(trace.size() - 1, to + margin);
        return new Edge(
                rising,
                crossing(trace, levels.at(rising ? 0.1 : 0.9), rising, first, to),
                crossing(trace, levels.at(0.5), rising, from, to),
                crossing(trace, levels.at(rising ? 0.9 : 0.1), rising, from, last));
    }

    private static double crossing(Trace trace, double level, boolean rising, int from, int to) {
        double earliest = Double.NaN;
        double latest = Double.NaN;
        for (int i = from; i < to; i++) {
            double before = trace.volts(i);
            double after = trace.volts(i + 1);
            if (before != after && (rising ? before <= level && after >= level : before >= level && after <= level)) {
                latest = trace.time(i + (level - before) / (after - before));
                earliest = Double.isNaN(earliest) ? latest : earliest;
            }
        }
        return (earliest + latest) / 2;
    }
}
