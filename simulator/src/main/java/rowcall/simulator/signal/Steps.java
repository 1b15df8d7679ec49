package rowcall.simulator.signal;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Levels that repeat, each reached by an edge of its own width. A gate is one whose levels are 0 and 1. */
public final class Steps {
    public static final Steps ZERO = constant(0);
    static final Steps ONE = constant(1);

    private static final double INSTANT = 1e-15;
    /** Signals of unrelated periods have no common one: the faster is repeated at most this often. */
    private static final int MOST_REPEATS = 1024;

    private final double period;
    private final double[] times;
    private final double[] levels;
    private final double[] widths;

    /** A stretch of time at a level above zero. */
    public record Pulse(double start, double width) {}

    private Steps(double period, double[] times, double[] levels, double[] widths) {
        this.period = period;
        this.times = times;
        this.levels = levels;
        this.widths = widths;
    }

    public static Steps constant(double level) {
        return new Steps(1, new double[1], new double[] {level}, new double[1]);
    }

    /** Levels that start at these 50 % points, which ascend over at most one period from any time. */
    public static Steps of(double period, double[] times, double[] levels, double[] widths) {
        int size = times.length;
        int[] kept = new int[size];
        int lasting = 0;
        for (int i = 0; i < size; i++) {
            if ((i + 1 < size ? times[i + 1] : times[0] + period) - times[i] > INSTANT) {
                kept[lasting++] = i;
            }
        }
        double before = levels[kept[Math.max(0, lasting - 1)]];
        int count = 0;
        int earliest = 0;
        double[] phases = new double[lasting];
        for (int k = 0; k < lasting; k++) {
            int i = kept[k];
            if (levels[i] != before) {
                before = levels[i];
                phases[count] = phase(times[i], period);
                earliest = phases[count] < phases[earliest] ? count : earliest;
                kept[count++] = i;
            }
        }
        if (count == 0) {
            return constant(before);
        }
        Steps steps = new Steps(period, new double[count], new double[count], new double[count]);
        for (int k = 0; k < count; k++) {
            int from = (earliest + k) % count;
            steps.times[k] = phases[from];
            steps.levels[k] = levels[kept[from]];
            steps.widths[k] = widths[kept[from]];
        }
        return steps;
    }

    public boolean isConstant() {
        return levels.length == 1;
    }

    public double period() {
        return period;
    }

    /** The level that holds at this time, edges aside. */
    public double at(double time) {
        double phase = phase(time, period);
        int next = 0;
        while (next < times.length && times[next] <= phase) {
            next++;
        }
        return before(next);
    }

    public double mean() {
        double sum = 0;
        for (int i = 0; i < levels.length; i++) {
            sum += levels[i] * length(i);
        }
        return sum / period;
    }

    public double lowest() {
        double lowest = levels[0];
        for (double level : levels) {
            lowest = Math.min(lowest, level);
        }
        return lowest;
    }

    /** Empty for a constant. */
    public Optional<Pulse> longestPulse() {
        int longest = -1;
        for (int i = 0; i < levels.length && !isConstant(); i++) {
            if (levels[i] > 0 && (longest < 0 || length(i) > length(longest))) {
                longest = i;
            }
        }
        return longest < 0 ? Optional.empty() : Optional.of(new Pulse(times[longest], length(longest)));
    }

    public Steps map(DoubleUnaryOperator change) {
        double[] changed = new double[levels.length];
        for (int i = 0; i < changed.length; i++) {
            changed[i] = change.applyAsDouble(levels[i]);
        }
        return isConstant() ? new Steps(period, times, changed, widths) : of(period, times, changed, widths);
    }

    /** Joins two signals level by level. Each edge keeps the width that it came with. */
    public Steps combine(Steps other, DoubleBinaryOperator join) {
        if (other.isConstant()) {
            return map(level -> join.applyAsDouble(level, other.levels[0]));
        }
        if (isConstant()) {
            return other.map(level -> join.applyAsDouble(levels[0], level));
        }
        double common = Math.max(period, other.period);
        int mine = edgesWithin(common);
        int theirs = other.edgesWithin(common);
        double[] when = new double[mine + theirs];
        double[] joined = new double[when.length];
        double[] width = new double[when.length];
        int a = 0;
        int b = 0;
        for (int k = 0; k < when.length; k++) {
            if (b == theirs || (a < mine && edgeTime(a) <= other.edgeTime(b))) {
                when[k] = edgeTime(a);
                width[k] = widths[a++ % widths.length];
            } else {
                when[k] = other.edgeTime(b);
                width[k] = other.widths[b++ % other.widths.length];
            }
            joined[k] = join.applyAsDouble(before(a), other.before(b));
        }
        return of(common, when, joined, width);
    }

    public Steps delayed(double rising, double falling) {
        double[] later = new double[times.length];
        Arrays.setAll(later, i -> times[i] + (rises(i) ? rising : falling));
        return isConstant() ? this : of(period, later, levels, widths);
    }

    /** After a stage with these 10 to 90 % times. */
    public Steps slowed(double rise, double fall) {
        double[] slower = new double[widths.length];
        for (int i = 0; i < slower.length; i++) {
            double added = rises(i) ? rise : fall;
            slower[i] = Math.sqrt(widths[i] * widths[i] + added * added);
        }
        return new Steps(period, times, levels, slower);
    }

    /** The gate of an ideal comparator, which switches at the 50 % points. */
    public Steps above(double threshold) {
        return new Steps(period, times, levels, new double[widths.length]).map(level -> level > threshold ? 1 : 0);
    }

    OptionalDouble crossing(double level, boolean rising) {
        for (int i = 0; i < levels.length && !isConstant(); i++) {
            double share = (level - before(i)) / (levels[i] - before(i));
            if (rises(i) == rising && share > 0 && share < 1) {
                return OptionalDouble.of(times[i] + widths[i] * Edge.timeOf(share));
            }
        }
        return OptionalDouble.empty();
    }

    /** Fills {@code volts} between two indices; {@code start} is the time of index 0. */
    void fill(double start, double step, double overshoot, double[] volts, int from, int to) {
        if (isConstant()) {
            Arrays.fill(volts, from, to, levels[0]);
            return;
        }
        double widest = 0;
        for (double width : widths) {
            widest = Math.max(widest, width);
        }
        int size = times.length;
        double stride = step % period;
        double time = phase(start + from * step, period);
        int next = 0;
        double level = 0;
        double settled = 0;
        double stirs = Double.NEGATIVE_INFINITY;
        for (int k = from; k < to; k++) {
            if (time >= stirs) {
                while (next < size && times[next] <= time) {
                    next++;
                }
                level = before(next);
                settled = (next == 0 ? times[size - 1] - period : times[next - 1]) + Edge.AFTER * widest;
                stirs = (next == size ? times[0] + period : times[next]) - Edge.BEFORE * widest;
            }
            volts[k] = time >= settled && time < stirs ? level : level + unsettled(time, overshoot);
            time += stride;
            if (time >= period) {
                time -= period;
                next = 0;
                stirs = Double.NEGATIVE_INFINITY;
            }
        }
    }

    private double unsettled(double time, double overshoot) {
        double sum = 0;
        double previous = levels[levels.length - 1];
        for (int i = 0; i < times.length; i++) {
            double since = time - times[i];
            since += since > period / 2 ? -period : since < -period / 2 ? period : 0;
            if (since > -Edge.BEFORE * widths[i] && since < Edge.AFTER * widths[i]) {
                sum += (levels[i] - previous) * Edge.residue(since / widths[i], overshoot);
            }
            previous = levels[i];
        }
        return sum;
    }

    static double phase(double time, double period) {
        double phase = time - Math.floor(time / period) * period;
        return phase >= 0 && phase < period ? phase : 0;
    }

    private int edgesWithin(double span) {
        int count = times.length;
        while (count < MOST_REPEATS * times.length && edgeTime(count) < span - INSTANT) {
            count++;
        }
        return count;
    }

    private double edgeTime(int edge) {
        int repeat = edge / times.length;
        return times[edge % times.length] + repeat * period;
    }

    private double before(int edge) {
        return levels[(edge + levels.length - 1) % levels.length];
    }

    private boolean rises(int edge) {
        return levels[edge] > before(edge);
    }

    private double length(int i) {
        return (i + 1 < times.length ? times[i + 1] : times[0] + period) - times[i];
    }
}
