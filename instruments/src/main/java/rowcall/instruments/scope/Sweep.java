package rowcall.instruments.scope;

import rowcall.instruments.role.Scope;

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
}
