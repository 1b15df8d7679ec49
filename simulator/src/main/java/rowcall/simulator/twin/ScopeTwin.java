package rowcall.simulator.twin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import rowcall.simulator.circuit.Wave;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Noise;
import rowcall.simulator.scpi.Numbers;
import rowcall.simulator.scpi.Refusal;
import rowcall.simulator.scpi.Twin;

/** An 8-bit scope with four channels and an edge trigger. Its dialects bind the knobs to their commands. */
abstract class ScopeTwin extends Twin {
    static final int FULL_SCALE = 65_536;
    static final int SCREEN_DIVISIONS = 10;
    static final double MEGOHM = 1e6;

    private static final int LSB = FULL_SCALE / 256;
    /** An average is kept to 12 bits. */
    private static final int AVERAGED_LSB = FULL_SCALE / 4096;

    private static final double NOISE_LSB = 0.5;
    private static final double GAIN_ERROR = 0.002;
    private static final double LIMITED_BANDWIDTH = 20e6;

    /** One channel's acquisition. {@code centre} and {@code span} are volts at the tip; times count from the trigger. */
    record Shot(
            Wave wave,
            double gain,
            double blockedVolts,
            double bandwidth,
            double centre,
            double span,
            double trigger,
            double start,
            double window,
            int averages,
            long noise) {}

    final Knob probe = Knob.number(1, 1e-3, 1e4).fitted(this::rescale);
    final Knob scale = Knob.number(1, 1e-6, 1e5).fitted(this::fitScale).then(this::holdOffset);
    final Knob offset = Knob.number(0, -1e6, 1e6).fitted(this::fitOffset);
    final Knob coupling = Knob.choice("DC", "AC");
    final Knob inverted = Knob.flag(false);
    final Knob timeScale = Knob.number(1e-4, 2e-10, 50);
    final Knob delay = Knob.number(0, -1, 500);
    final Knob level = Knob.number(0, -8, 8);
    final double sampleRate;

    private final double divisions;
    private final double bandwidth;
    private final Noise noise;
    private final Map<Integer, Shot> shots = new HashMap<>();

    ScopeTwin(String name, Bench bench, String model, double divisions, double bandwidth, double sampleRate) {
        super(name, bench, model, 4);
        this.divisions = divisions;
        this.bandwidth = bandwidth;
        this.sampleRate = sampleRate;
        noise = bench.noise(name);
    }

    abstract boolean fiftyOhm(int channel);

    abstract boolean bandLimited(int channel);

    /** The volts in the middle of the screen. */
    double centre(int channel) {
        return offset.get(channel);
    }

    /** The nearest volts a division that the channel has, at its connector. */
    double step(int channel, double volts) {
        return volts;
    }

    /** The value nearest to {@code wanted}, by ratio, that is one of these mantissas times a power of ten. */
    static double nearestStep(double wanted, double... mantissas) {
        double decade = Math.pow(10, Math.floor(Math.log10(wanted)));
        double best = 10 * decade * mantissas[0];
        for (double mantissa : mantissas) {
            if (Math.abs(Math.log(mantissa * decade / wanted)) < Math.abs(Math.log(best / wanted))) {
                best = mantissa * decade;
            }
        }
        return best;
    }

    /** A new probe ratio leaves the amplifier as it was, so the numbers on the screen change. */
    private double rescale(int channel, double ratio) {
        double factor = ratio / probe.get(channel);
        scale.put(channel, scale.get(channel) * factor);
        offset.put(channel, offset.get(channel) * factor);
        return ratio;
    }

    private double fitScale(int channel, double volts) {
        double ratio = probe.get(channel);
        return step(channel, held(volts / ratio, 1e-3, fiftyOhm(channel) ? 1 : 5)) * ratio;
    }

    private double fitOffset(int channel, double volts) {
        double most = offsetLimit(channel);
        return held(volts, -most, most);
    }

    private void holdOffset(int channel) {
        offset.put(channel, Numbers.within(offset.get(channel), -offsetLimit(channel), offsetLimit(channel)));
    }

    /** At the connector, by the volts a division there. */
    abstract double offsetLimit(double connectorScale, boolean fiftyOhm);

    private double offsetLimit(int channel) {
        return probe.get(channel) * offsetLimit(scale.get(channel) / probe.get(channel), fiftyOhm(channel));
    }

    private double held(double value, double least, double most) {
        double held = Numbers.within(value, least, most);
        if (Math.abs(held - value) > 1e-9 * Math.abs(value)) {
            clamped();
        }
        return held;
    }

    /**
     * The time of a trigger, if there is one.
     *
     * @param source a channel, or any later number for the external input
     * @param auto whether it sweeps at an arbitrary time when there is none
     */
    final OptionalDouble trigger(int source, boolean rising, boolean auto) {
        OptionalDouble time = source > channels
                ? bench.circuit().sense(name() + ".ext", MEGOHM).crossing(level.get(1), rising)
                : sense(source).crossing(level.get(1) / probe.get(source), rising);
        return time.isEmpty() && auto ? OptionalDouble.of(noise.uniform() * 1e-3) : time;
    }

    private Wave sense(int channel) {
        return bench.circuit().sense(name() + "." + channel, fiftyOhm(channel) ? 50 : MEGOHM);
    }

    final double window() {
        return SCREEN_DIVISIONS * timeScale.get(1);
    }

    /** Acquires these channels for {@code seconds} from {@code start}. */
    final void acquire(List<Integer> shown, double trigger, double start, double seconds, int averages) {
        shots.clear();
        long seed = noise.next();
        for (int channel : shown) {
            Wave wave = sense(channel);
            double gain = 1 + GAIN_ERROR * Noise.fixed(getClass().getSimpleName() + channel);
            shots.put(
                    channel,
                    new Shot(
                            wave,
                            probe.get(channel) * (inverted.on(channel) ? -gain : gain),
                            coupling.is(channel, "AC") ? wave.mean() : 0,
                            bandLimited(channel) ? LIMITED_BANDWIDTH : bandwidth,
                            centre(channel),
                            divisions * scale.get(channel),
                            trigger,
                            start,
                            seconds,
                            averages,
                            new Noise(seed + channel).next()));
        }
        bench.clock().acquisition(seconds, averages);
    }

    /** The channels that this knob has on. */
    final List<Integer> shown(Knob display) {
        return IntStream.rangeClosed(1, channels).filter(display::on).boxed().toList();
    }

    final Shot shot(int channel) {
        Shot shot = shots.get(channel);
        if (shot == null) {
            throw new Refusal(-230, "Data corrupt or stale");
        }
        return shot;
    }

    final void clearShots() {
        shots.clear();
    }

    /** As many points as wanted, or as the sample rate gives. */
    final int points(Shot shot, double wanted) {
        return (int) Math.max(2, Math.min(wanted, Math.rint(shot.window() * sampleRate)));
    }

    /** Left-justified codes across the window. A clipped sample is 0 or the converter's highest code. */
    static int[] codes(Shot shot, int points) {
        double[] volts = new double[points];
        shot.wave().sample(shot.trigger() + shot.start(), shot.window() / points, shot.bandwidth(), volts);
        boolean averaged = shot.averages() > 1;
        int unit = averaged ? AVERAGED_LSB : LSB;
        // The noise dithers the converter, so its rounding averages down like noise.
        double lsbs = averaged ? Math.sqrt((NOISE_LSB * NOISE_LSB + 1 / 12.0) / shot.averages()) : NOISE_LSB;
        double deviation = lsbs * LSB / unit;
        double perVolt = FULL_SCALE / shot.span() / unit;
        double slope = shot.gain() * perVolt;
        double zero = FULL_SCALE / 2.0 / unit + 0.5 - shot.centre() * perVolt - shot.blockedVolts() * slope;
        int highest = (FULL_SCALE - LSB) / unit;
        Noise noise = new Noise(shot.noise());
        int[] codes = new int[points];
        for (int i = 0; i < points; i++) {
            int code = (int) (zero + volts[i] * slope + deviation * noise.normal());
            codes[i] = Math.max(0, Math.min(highest, code)) * unit;
        }
        return codes;
    }

    static boolean clipped(int code) {
        return code == 0 || code == FULL_SCALE - LSB;
    }

    /** Whole words, or their upper bytes alone. */
    static byte[] bytes(int[] codes, boolean words, boolean mostSignificantFirst, boolean signed) {
        int flip = signed ? FULL_SCALE / 2 : 0;
        int upper = words && !mostSignificantFirst ? 1 : 0;
        int width = words ? 2 : 1;
        byte[] bytes = new byte[width * codes.length];
        for (int i = 0; i < codes.length; i++) {
            bytes[width * i + upper] = (byte) ((codes[i] ^ flip) >> 8);
            if (words) {
                bytes[2 * i + 1 - upper] = (byte) codes[i];
            }
        }
        return bytes;
    }

    @Override
    protected void reset() {
        super.reset();
        shots.clear();
    }
}
