package rowcall.framework.waveform;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import rowcall.instruments.role.Trace;

/** A stretch of a trace above a threshold, between interpolated crossings. NaN for an end that lies outside the record. */
public record Pulse(double start, double end) {
    /** As a share of the trace's extent: noise on a slow edge must not make pulses of its own. */
    private static final double HYSTERESIS = 0.05;

    /** Every pulse, in order. A gap shorter than {@code bridge} does not end one, so a burst counts as one pulse. */
    public static List<Pulse> all(Trace trace, double threshold, double bridge) {
        List<Pulse> pulses = new ArrayList<>();
        DoubleSummaryStatistics extent =
                IntStream.range(0, trace.size()).mapToDouble(trace::volts).summaryStatistics();
        double margin = HYSTERESIS * (extent.getMax() - extent.getMin());
        boolean high = trace.volts(0) > threshold;
        double start = Double.NaN;
        double crossed = Double.NaN;
        for (int i = 1; i < trace.size(); i++) {
            double before = trace.volts(i - 1);
            double volts = trace.volts(i);
            if ((before > threshold) != (volts > threshold)) {
                crossed = trace.time(i - (volts - threshold) / (volts - before));
            }
            if (high ? volts < threshold - margin : volts > threshold + margin) {
                high = !high;
                if (high) {
                    start = resumed(pulses, crossed, trace.time(0), bridge);
                } else {
                    pulses.add(new Pulse(start, crossed));
                }
            }
        }
        int last = pulses.size() - 1;
        if (high) {
            pulses.add(new Pulse(start, Double.NaN));
        } else if (last >= 0 && trace.time(trace.size()) - pulses.get(last).end < bridge) {
            pulses.set(last, new Pulse(pulses.get(last).start, Double.NaN));
        }
        return pulses;
    }

    /** The start of the pulse that a rise belongs to. A pulse that it continues is taken off the list. */
    private static double resumed(List<Pulse> pulses, double rise, double recordStart, double bridge) {
        if (pulses.isEmpty()) {
            return rise - recordStart < bridge ? Double.NaN : rise;
        }
        return rise - pulses.get(pulses.size() - 1).end < bridge ? pulses.remove(pulses.size() - 1).start : rise;
    }

    public double width() {
        return end - start;
    }
}
