package rowcall.framework.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rowcall.limits.Limits;
import rowcall.limits.Quantity;
import rowcall.limits.Unit;

/** Compares a line with its partner in the baseline, whose limits set the tolerance. */
final class LineComparison {
    /** A spreadsheet keeps six digits of a number at the least. */
    private static final double SAME_LIMIT = 5e-6;
    /** A move of just the tolerance is within it, whichever way the subtraction's last bit falls. */
    private static final double LAST_BITS = 1 + 1e-9;

    private final Tolerance tolerance;
    private final Rounding oldRounding;
    private final Rounding newRounding;
    private int withinRounding;

    LineComparison(Tolerance tolerance, Rounding oldRounding, Rounding newRounding) {
        this.tolerance = tolerance;
        this.oldRounding = oldRounding;
        this.newRounding = newRounding;
    }

    int withinRounding() {
        return withinRounding;
    }

    List<Change> changes(Line old, Line now) {
        List<Change> changes = new ArrayList<>();
        boolean comparable =
                old.limits().unit().dimension() == now.limits().unit().dimension();
        if (old.verdict() != now.verdict()) {
            changes.add(new Change(Change.Kind.VERDICT, now.channel(), old.verdict() + " -> " + now.verdict()));
        }
        if (!comparable || !same(old.limits().in(now.limits().unit()), now.limits())) {
            changes.add(new Change(Change.Kind.LIMITS, now.channel(), limits(old) + " -> " + limits(now)));
        }
        if (old.value() != null && now.value() != null && comparable) {
            moved(old, old.value(), now, now.value())
                    .ifPresent(detail -> changes.add(new Change(Change.Kind.VALUE, now.channel(), detail)));
        } else if ((old.value() == null) != (now.value() == null) && old.verdict() == now.verdict()) {
            changes.add(new Change(Change.Kind.VALUE, now.channel(), reading(old) + " -> " + reading(now)));
        }
        return changes;
    }

    private Optional<String> moved(Line old, double oldValue, Line now, double value) {
        Unit from = old.limits().unit();
        Unit unit = now.limits().unit();
        double before = unit.fromBase(from.toBase(oldValue));
        double allowed = tolerance.around(before, old.limits().in(unit));
        double move = Math.abs(value - before);
        if (move <= allowed * LAST_BITS) {
            return Optional.empty();
        }
        double rounding = Math.max(unit.fromBase(from.toBase(oldRounding.of(oldValue))), newRounding.of(value));
        if (move <= rounding * LAST_BITS + Math.ulp(value)) {
            withinRounding++;
            return Optional.empty();
        }
        return Optional.of(reading(old) + " -> " + reading(now) + ", moved by " + figure(move, 3, unit) + " where "
                + figure(allowed, 3, unit) + " is allowed");
    }

    private static boolean same(Limits old, Limits now) {
        return same(old.min(), now.min()) && same(old.typ(), now.typ()) && same(old.max(), now.max());
    }

    private static boolean same(@Nullable Double old, @Nullable Double now) {
        return (old == null || now == null)
                ? old == null && now == null
                : Math.abs(old - now) <= SAME_LIMIT * Math.abs(old);
    }

    /** Min, typ and max as a datasheet lists them: {@code -/100/130 mA}. */
    private static String limits(Line line) {
        Limits limits = line.limits();
        return (Stream.of(limits.min(), limits.typ(), limits.max())
                                .map(limit -> limit == null ? "-" : Quantity.plain(limit, 9))
                                .collect(Collectors.joining("/"))
                        + " " + limits.unit())
                .strip();
    }

    private static String reading(Line line) {
        return line.value() == null
                ? "no reading"
                : figure(line.value(), 6, line.limits().unit());
    }

    private static String figure(double value, int digits, Unit unit) {
        return (Quantity.plain(value, digits) + " " + unit).strip();
    }
}
