package rowcall.simulator.signal;

import java.util.Arrays;

/**
 * The shape of a step, against time in units of its 10 to 90 % width. It is Gaussian, so that the widths of stages in
 * series add as squares; the overshoot comes after the 90 % point, and leaves the width alone.
 */
final class Edge {
    /** How many widths before and after its 50 % point an edge is felt. */
    static final double BEFORE = 2;

    static final double AFTER = 4;

    private static final int PER_WIDTH = 128;
    private static final int POINTS = (int) ((BEFORE + AFTER) * PER_WIDTH) + 1;
    private static final double SIGMA = 1 / 2.5631;
    private static final double[] STEP = integral(bell(0, SIGMA));
    private static final double[] OVERSHOOT = bell(1.6, 0.35);

    private Edge() {}

    /** The unit step's departure from an ideal one. */
    static double residue(double x, double overshoot) {
        if (!(x > -BEFORE && x < AFTER)) {
            return 0;
        }
        double place = (x + BEFORE) * PER_WIDTH;
        int i = Math.min((int) place, POINTS - 2);
        double left = STEP[i] + overshoot * OVERSHOOT[i];
        double right = STEP[i + 1] + overshoot * OVERSHOOT[i + 1];
        return left + (right - left) * (place - i) - (x >= 0 ? 1 : 0);
    }

    /** When the step has covered this share of its height. */
    static double timeOf(double share) {
        int found = Arrays.binarySearch(STEP, share);
        int i = Math.max(0, Math.min(POINTS - 2, found >= 0 ? found : -found - 2));
        double rise = STEP[i + 1] - STEP[i];
        return (i + (rise > 0 ? (share - STEP[i]) / rise : 0)) / PER_WIDTH - BEFORE;
    }

    private static double[] bell(double centre, double sigma) {
        double[] bell = new double[POINTS];
        for (int i = 0; i < POINTS; i++) {
            double z = ((double) i / PER_WIDTH - BEFORE - centre) / sigma;
            bell[i] = Math.exp(-z * z / 2);
        }
        return bell;
    }

    private static double[] integral(double[] slope) {
        double[] sum = new double[POINTS];
        for (int i = 1; i < POINTS; i++) {
            sum[i] = sum[i - 1] + slope[i - 1] + slope[i];
        }
        double total = sum[POINTS - 1];
        Arrays.setAll(sum, i -> sum[i] / total);
        return sum;
    }
}
