package rowcall.simulator.signal;

import java.util.OptionalDouble;
import rowcall.simulator.circuit.Source;

/** Levels with shaped edges, plus a sine that a gate may interrupt, between clip limits. */
public final class Signal implements Output {
    public static final Signal GROUND = of(Steps.ZERO);

    /** A Gaussian filter's 10 to 90 % time, times its bandwidth. */
    private static final double RISE_BANDWIDTH = 0.34;

    private static final int MEAN_PHASES = 64;

    private final Steps levels;
    private final double overshoot;
    private final Tone tone;
    private final Steps toneGate;
    private final double floor;
    private final double ceiling;

    private Signal(Steps levels, double overshoot, Tone tone, Steps toneGate, double floor, double ceiling) {
        this.levels = levels;
        this.overshoot = overshoot;
        this.tone = tone;
        this.toneGate = toneGate;
        this.floor = floor;
        this.ceiling = ceiling;
    }

    public static Signal dc(double volts) {
        return of(Steps.constant(volts));
    }

    public static Signal of(Steps levels) {
        return of(levels, 0, Tone.NONE);
    }

    /** {@code overshoot} is a share of each step. */
    public static Signal of(Steps levels, double overshoot, Tone tone) {
        return new Signal(levels, overshoot, tone, Steps.ONE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** A generator's open-circuit voltage. */
    public static Signal from(Source source) {
        if (source instanceof Source.Dc dc) {
            return dc(dc.volts());
        }
        if (source instanceof Source.Sine sine) {
            return of(Steps.constant(sine.offset()), 0, new Tone(sine.frequency(), sine.peakToPeak() / 2, 0));
        }
        if (source instanceof Source.Levels played && !played.levels().isEmpty()) {
            int size = played.levels().size();
            double[] times = new double[size];
            double[] volts = new double[size];
            double[] widths = new double[size];
            for (int i = 0; i < size; i++) {
                times[i] = played.levels().get(i).start();
                volts[i] = played.levels().get(i).volts();
                widths[i] = played.edge();
            }
            return of(Steps.of(played.period(), times, volts, widths));
        }
        return GROUND;
    }

    public Steps levels() {
        return levels;
    }

    public Tone tone() {
        return tone;
    }

    /** A comparator's gate. */
    public Steps above(double threshold) {
        double over = threshold - levels.mean();
        if (!levels.isConstant() || Math.abs(over) >= tone.amplitude()) {
            return levels.above(threshold);
        }
        double period = 1 / tone.frequency();
        double rise = tone.crossing(over, true);
        double fall = rise + Steps.phase(tone.crossing(over, false) - rise, period);
        return Steps.of(period, new double[] {rise, fall}, new double[] {1, 0}, new double[2]);
    }

    public Signal plus(Steps added) {
        return new Signal(levels.combine(added, Double::sum), overshoot, tone, toneGate, floor, ceiling);
    }

    /** At {@code volts} while the gate is on. */
    public Signal replaced(Steps gate, double volts) {
        if (gate.isConstant()) {
            return gate.mean() > 0 ? dc(volts) : this;
        }
        return new Signal(
                levels.combine(gate, (level, on) -> on > 0 ? volts : level),
                overshoot,
                tone,
                toneGate.combine(gate, (passes, on) -> on > 0 ? 0 : passes),
                Math.min(floor, volts),
                Math.max(ceiling, volts));
    }

    public Signal clipped(double low, double high) {
        // A stage saturates ahead of the filter that shapes its edges, so plain levels are limited here and now.
        return tone.isSilent()
                ? of(levels.map(level -> Math.max(low, Math.min(high, level))), overshoot, tone)
                : new Signal(levels, overshoot, tone, toneGate, Math.max(floor, low), Math.min(ceiling, high));
    }

    @Override
    public Signal along(Line line) {
        double gain = line.gain();
        double delay = line.delay();
        Tone passed = tone.isSilent()
                ? tone
                : new Tone(
                        tone.frequency(),
                        tone.amplitude() * gain * Math.pow(10, -line.loss(tone.frequency()) / 20),
                        tone.delay() + delay);
        return new Signal(
                levels.map(level -> level * gain).delayed(delay, delay),
                overshoot,
                passed,
                toneGate.delayed(delay, delay),
                floor * gain,
                ceiling * gain);
    }

    @Override
    public void sample(double start, double step, double bandwidth, double[] volts) {
        through(bandwidth).fill(start, step, volts, 0, volts.length);
    }

    /** Behind an instrument's front end, which is maximally flat for sines. */
    Signal through(double bandwidth) {
        double rise = RISE_BANDWIDTH / bandwidth;
        double square = tone.frequency() * tone.frequency() / (bandwidth * bandwidth);
        Tone passed = tone.times(1 / Math.sqrt(1 + square * square));
        return new Signal(levels.slowed(rise, rise), overshoot, passed, toneGate, floor, ceiling);
    }

    void fill(double start, double step, double[] volts, int from, int to) {
        levels.fill(start, step, overshoot, volts, from, to);
        if (tone.isSilent()) {
            return;
        }
        // Turning a phasor costs four multiplications a sample, against a call of sin.
        double angle = tone.angleAt(start + from * step);
        double sin = tone.amplitude() * Math.sin(angle);
        double cos = tone.amplitude() * Math.cos(angle);
        double turn = 2 * Math.PI * tone.frequency() * step;
        double turnSin = Math.sin(turn);
        double turnCos = Math.cos(turn);
        boolean gated = !toneGate.isConstant();
        for (int k = from; k < to; k++) {
            double sum = volts[k] + (gated ? sin * toneGate.at(start + k * step) : sin);
            volts[k] = sum < floor ? floor : sum > ceiling ? ceiling : sum;
            double turned = sin * turnCos + cos * turnSin;
            cos = cos * turnCos - sin * turnSin;
            sin = turned;
        }
    }

    @Override
    public double mean() {
        if (tone.isSilent()) {
            return levels.mean();
        }
        return levels.combine(toneGate, (level, passes) -> clippedMean(level, passes * tone.amplitude()))
                .mean();
    }

    private double clippedMean(double level, double amplitude) {
        if (level - amplitude >= floor && level + amplitude <= ceiling) {
            return level;
        }
        double sum = 0;
        for (int i = 0; i < MEAN_PHASES; i++) {
            sum += Math.max(floor, Math.min(ceiling, level + amplitude * Math.sin(2 * Math.PI * i / MEAN_PHASES)));
        }
        return sum / MEAN_PHASES;
    }

    @Override
    public OptionalDouble crossing(double level, boolean rising) {
        if (level <= floor || level >= ceiling) {
            return OptionalDouble.empty();
        }
        OptionalDouble edge = levels.crossing(level, rising);
        double over = level - levels.mean();
        return edge.isEmpty() && Math.abs(over) < tone.amplitude()
                ? OptionalDouble.of(tone.crossing(over, rising))
                : edge;
    }
}
