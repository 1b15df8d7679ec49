package rowcall.simulator.scpi;

/** Repeatable noise at a few nanoseconds a sample, from the SplitMix64 sequence (Steele, Lea and Flood, 2014). */
public final class Noise {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;
    private static final double LANE_MEAN = 4 * 65_535 / 2.0;
    private static final double PER_DEVIATION = Math.sqrt(3) / 65_536;

    private long state;

    public Noise(long seed) {
        state = seed;
    }

    void restart(long seed) {
        state = seed;
    }

    static long mix(long seed, String text) {
        long mixed = scramble(seed + GOLDEN + text.length());
        for (int i = 0; i < text.length(); i++) {
            mixed = scramble(mixed + GOLDEN + text.charAt(i));
        }
        return mixed;
    }

    /** A number from -1 to 1 that belongs to this name for good, as a calibration error does. */
    public static double fixed(String name) {
        return 2 * new Noise(mix(0, name)).uniform() - 1;
    }

    public long next() {
        state += GOLDEN;
        return scramble(state);
    }

    /** From 0 up to 1. */
    public double uniform() {
        return (next() >>> 11) * 0x1p-53;
    }

    /** Mean 0 and deviation 1: the sum of four uniform numbers, which is near enough to a bell. */
    public double normal() {
        long bits = next();
        long sum = (bits & 0xFFFF) + (bits >>> 16 & 0xFFFF) + (bits >>> 32 & 0xFFFF) + (bits >>> 48);
        return (sum - LANE_MEAN) * PER_DEVIATION;
    }

    private static long scramble(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
