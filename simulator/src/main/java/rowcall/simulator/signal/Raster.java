package rowcall.simulator.signal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * A long cycle of equal lines, of which there are only a few kinds. Each kind is a signal with the line's period, made
 * when first needed, so a record of thousands of lines costs little more than its samples.
 */
public final class Raster implements Output {
    private final Scan scan;
    private final IntFunction<Signal> drawing;

    /** Line 0 starts at {@code origin}; {@code kindOf} gives the kind of each of the cycle's {@code lines}. */
    public record Scan(double origin, double period, int lines, IntUnaryOperator kindOf) {}

    public Raster(Scan scan, IntFunction<Signal> drawing) {
        this.scan = scan;
        this.drawing = drawing;
    }

    @Override
    public Raster along(Line line) {
        return new Raster(
                new Scan(scan.origin() + line.delay(), scan.period(), scan.lines(), scan.kindOf()),
                kind -> drawing.apply(kind).along(line));
    }

    @Override
    public void sample(double start, double step, double bandwidth, double[] volts) {
        Map<Integer, Signal> drawn = new HashMap<>();
        int from = 0;
        while (from < volts.length) {
            int kind = kind(lineAt(start + from * step));
            int to = from;
            long line = lineAt(start + to * step);
            while (to < volts.length && kind(line) == kind) {
                double end = scan.origin() + (line + 1) * scan.period();
                to = (int) Math.min(volts.length, Math.max(to + 1, Math.ceil((end - start) / step)));
                line = lineAt(start + to * step);
            }
            drawn.computeIfAbsent(kind, k -> drawing.apply(k).through(bandwidth))
                    .fill(start, step, volts, from, to);
            from = to;
        }
    }

    @Override
    public double mean() {
        Map<Integer, Double> means = new HashMap<>();
        double sum = 0;
        for (int line = 0; line < scan.lines(); line++) {
            sum += means.computeIfAbsent(kind(line), k -> drawing.apply(k).mean());
        }
        return sum / scan.lines();
    }

    @Override
    public OptionalDouble crossing(double level, boolean rising) {
        BitSet tried = new BitSet();
        for (int line = 0; line < scan.lines(); line++) {
            int kind = kind(line);
            if (!tried.get(kind)) {
                tried.set(kind);
                OptionalDouble time = drawing.apply(kind).crossing(level, rising);
                if (time.isPresent()) {
                    double within = Steps.phase(time.getAsDouble() - scan.origin(), scan.period());
                    return OptionalDouble.of(scan.origin() + line * scan.period() + within);
                }
            }
        }
        return OptionalDouble.empty();
    }

    private long lineAt(double time) {
        return (long) Math.floor((time - scan.origin()) / scan.period());
    }

    private int kind(long line) {
        return scan.kindOf().applyAsInt(Math.floorMod(line, scan.lines()));
    }
}
