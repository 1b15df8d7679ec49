package rowcall.reports.characterization;

import rowcall.limits.Dimension;
import rowcall.limits.Quantity;
import rowcall.limits.Unit;

/** Units as this package's reports print them. */
final class Units {
    private Units() {}

    /** The unit, with the prefix that an engineer would choose for a figure of this size in it. */
    static Unit unitFor(double size, Unit unit) {
        if (size == 0 || unit.dimension() == Dimension.RATIO) {
            return unit;
        }
        return new Quantity(unit.toBase(size), unit.dimension()).unit();
    }

    static String labelled(String name, Unit unit) {
        return unit.symbol().isEmpty() ? name : name + " (" + unit + ")";
    }
}
