package rowcall.framework.measure;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Value;
import rowcall.framework.method.View;
import rowcall.framework.yaml.Node;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Trace;
import rowcall.limits.Dimension;
import rowcall.limits.Quantity;

/** A stated stretch of time after the trigger, for outputs whose timing is the part's own and not an input's. */
record Window(double start, double end) {
    private static final int POINTS = 20_000;
    private static final double LATEST = 60;
    private static final double WIDEST_BANDWIDTH = 100e6;

    /** Reads {@code [4 ms, 4.03 ms]}. */
    static Window read(Node node) {
        List<Node> ends = node.items();
        if (ends.size() != 2) {
            throw node.error("a window is two times after the trigger, such as [4 ms, 4.03 ms].");
        }
        Window window =
                new Window(ends.get(0).quantity(Dimension.TIME), ends.get(1).quantity(Dimension.TIME));
        if (window.start < 0 || window.end <= window.start || window.end > LATEST) {
            throw node.error("a window must end after it starts, and lie between 0 s and a minute.");
        }
        return window;
    }

    /** One value from the trace of each of the row's pins. */
    Measurement measurement(Arguments arguments, String phrase, Dimension dimension, Function<Trace, Value> analysis) {
        Arguments.Pins pins = arguments.pins(arguments.subject());
        View view = new View(start, end - start, POINTS, 1, 0);
        double bandwidth = Math.min(WIDEST_BANDWIDTH, 0.1 * POINTS / view.span());
        return new Measurement(
                phrase + " at " + pins.name() + ", " + this,
                pins.channels(),
                dimension,
                (at, needs) -> needs.scope(at, pins.pins(), bandwidth),
                (at, dut) -> dut.capture(at, pins.pins(), view).stream()
                        .map(this::cut)
                        .map(analysis)
                        .toList());
    }

    /** A scope rounds its record up, and what it adds is not the row's business. */
    private Trace cut(Trace trace) {
        int first = Math.max(0, (int) Math.ceil((start - trace.time(0)) / trace.step()));
        int last = Math.min(trace.size() - 1, (int) Math.floor((end - trace.time(0)) / trace.step()));
        if (last <= first) {
            throw new InstrumentException("the scope's record does not cover the time to be measured");
        }
        return new Trace(
                trace.time(first),
                trace.step(),
                IntStream.rangeClosed(first, last).mapToDouble(trace::volts).toArray(),
                trace.clipped());
    }

    @Override
    public String toString() {
        return "from " + new Quantity(start, Dimension.TIME) + " to " + new Quantity(end, Dimension.TIME);
    }
}
