package rowcall.instruments.scope;

import java.math.BigDecimal;
import java.util.Arrays;
import rowcall.instruments.role.Scope;
import rowcall.instruments.role.Trace;

/** A time base of ten divisions around {@code centre}, with the points wanted across all of it. */
record Sweep(double scale, double centre, int points) {
    static final int DIVISIONS = 10;
    private static final int FEWEST_POINTS = 100;
    private static final double FASTEST = 2e-9;
    /** The last sample lies a step before the screen's edge. */
    private static final double MARGIN = 1.03;

    static Sweep of(Scope.Acquisition wanted, int mostPoints) {
        double scale = FrontEnd.roundUp(Math.max(FASTEST, MARGIN * wanted.span() / DIVISIONS));
        double points = Math.ceil(wanted.points() * scale * DIVISIONS / wanted.span());
        return new Sweep(
                scale, wanted.start() + wanted.span() / 2, (int) Math.min(mostPoints, Math.max(FEWEST_POINTS, points)));
    }

    double seconds() {
        return scale * DIVISIONS;
    }

    /** The least value from {@code wanted} up that is one of these rising mantissas times a power of ten. */
    static double step(double wanted, double... mantissas) {
        for (int exponent = (int) Math.floor(Math.log10(wanted)); ; exponent++) {
            for (double mantissa : mantissas) {
                double step =
                        BigDecimal.valueOf(mantissa).scaleByPowerOfTen(exponent).doubleValue();
                if (step >= wanted * (1 - 1e-9)) {
                    return step;
                }
            }
        }
    }

    /** The part of a longer record that lies on this screen, for scopes whose time bases or memories come in steps. */
    Trace cut(Trace record) {
        int first = (int) Math.max(0, Math.floor((centre - seconds() / 2 - record.time(0)) / record.step()));
        int last =
                (int) Math.min(record.size() - 1, Math.ceil((centre + seconds() / 2 - record.time(0)) / record.step()));
        if (first >= last) {
            return record;
        }
        double[] volts = new double[last - first + 1];
        Arrays.setAll(volts, i -> record.volts(first + i));
        return new Trace(record.time(first), record.step(), volts, record.clipped());
    }
}
