package rowcall.simulator.ic.preamp;

/** A control characteristic: straight lines between points, and level beyond the ends. */
final class Curve {
    private final double[] points;

    /** Pairs of x and y, in order of x. */
    Curve(double... points) {
        this.points = points.clone();
    }

    double at(double x) {
        if (x <= points[0]) {
            return points[1];
        }
        for (int i = 2; i < points.length; i += 2) {
            if (x <= points[i]) {
                double share = (x - points[i - 2]) / (points[i] - points[i - 2]);
                return points[i - 1] + share * (points[i + 1] - points[i - 1]);
            }
        }
        return points[points.length - 1];
    }
}
