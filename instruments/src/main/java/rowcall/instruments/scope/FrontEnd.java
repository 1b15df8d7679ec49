package rowcall.instruments.scope;

import rowcall.instruments.role.Scope;

/**
 * What a scope's inputs can be set to, in volts at the connector.
 *
 * @param fineOffset the largest offset below {@code coarseScale} volts a division
 */
record FrontEnd(int divisions, double coarseScale, double fineOffset) {
    private static final double LEAST_SCALE = 1e-3;
    private static final double MOST_SCALE = 5;
    private static final double MOST_OFFSET = 10;
    private static final double MOST_SCALE_50_OHM = 1;
    private static final double MOST_OFFSET_50_OHM = 4;
    /** Keeps the codes that mean "clipped", and the noise, outside what was asked for. */
    private static final double HEADROOM = 1.05;

    /** A channel's volts a division and the volts in the middle of the screen, at the probe's tip. */
    record Range(Scope.Input input, double scale, double centre) {}

    /** The finest range that shows the input; the coarsest if none does, and then the trace tells if it clipped. */
    Range range(Scope.Input input) {
        double ratio = input.probeRatio();
        double low = input.low() / ratio;
        double high = input.high() / ratio;
        double middle = (low + high) / 2;
        double centre = within(middle, fineOffset);
        double scale = scale(low, high, centre);
        if (scale >= coarseScale && centre != middle) {
            centre = within(middle, input.fiftyOhm() ? MOST_OFFSET_50_OHM : MOST_OFFSET);
            scale = Math.max(coarseScale, scale(low, high, centre));
        }
        scale = Math.min(scale, input.fiftyOhm() ? MOST_SCALE_50_OHM : MOST_SCALE);
        return new Range(input, scale * ratio, Math.rint(centre * 1e5) / 1e5 * ratio);
    }

    private double scale(double low, double high, double centre) {
        double span = 2 * Math.max(high - centre, centre - low);
        return roundUp(Math.max(LEAST_SCALE, HEADROOM * span / divisions));
    }

    private static double within(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }

    /** To two digits, which a scope's fine adjustment can set exactly. */
    static double roundUp(double value) {
        double perUnit = Math.pow(10, 1 - Math.floor(Math.log10(value)));
        return Math.ceil(value * perUnit - 1e-9) / perUnit;
    }
}
