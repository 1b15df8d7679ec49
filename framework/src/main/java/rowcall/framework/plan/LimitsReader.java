package rowcall.framework.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rowcall.framework.yaml.Node;
import rowcall.limits.Dimension;
import rowcall.limits.Limits;
import rowcall.limits.Quantity;
import rowcall.limits.Unit;

/** Reads {@code {min: 15, typ: 16.5, max: 18, unit: dB}}. A figure may carry its own unit, and a dash is no figure. */
final class LimitsReader {
    private LimitsReader() {}

    static Limits read(Node node, Dimension dimension) {
        node.allow("min", "typ", "max", "unit");
        Unit unit = unit(node, dimension);
        Double min = figure(node, "min", unit);
        Double typ = figure(node, "typ", unit);
        Double max = figure(node, "max", unit);
        Limits limits = node.placed(() -> new Limits(min, typ, max, unit));
        if (unit.dimension() != dimension) {
            throw node.error("the limits are " + unit.dimension().phrase() + ", but this method gives "
                    + dimension.phrase() + ". Change the unit or the method.");
        }
        if (typ != null && limits.margin(typ).orElse(0) < 0) {
            throw node.error("typ lies outside min and max. Check the three against the datasheet.");
        }
        return limits;
    }

    /** New limits replace the inherited ones whole, so a bound that they leave out would silently stop judging. */
    static void refuseLostBounds(Node inherited, Node own) {
        boolean figures = own.isMap()
                && Stream.of("min", "typ", "max")
                        .anyMatch(key -> written(own, key).isPresent());
        for (String key : List.of("min", "max")) {
            if (figures && own.get(key).isEmpty() && written(inherited, key).isPresent()) {
                throw own.error("these limits replace those of " + inherited.position() + ", which have a " + key
                        + ". Give it here too, or write '" + key + ": ~' to do without.");
            }
        }
    }

    private static Unit unit(Node node, Dimension dimension) {
        Optional<Node> given = node.get("unit").filter(unit -> !unit.isEmpty());
        if (given.isPresent()) {
            return given.get().parse(Unit::parse);
        }
        List<Node> figures = Stream.of("min", "typ", "max")
                .flatMap(key -> written(node, key).stream())
                .toList();
        for (Node figure : figures) {
            if (dimension != Dimension.RATIO && figure.parse(Quantity::isBare)) {
                throw figure.error("the limits have no unit. Add one, such as 'unit: " + dimension.base() + "'.");
            }
        }
        return figures.isEmpty()
                ? dimension.base()
                : figures.get(0)
                        .parse(text -> Unit.parse(text.replaceFirst("^[-+−–]?[\\d.]+([eE][-+]?\\d+)?\\s*", "")));
    }

    private static Optional<Node> written(Node node, String key) {
        return node.get(key)
                .filter(figure -> !figure.isEmpty() && !figure.text().matches("[-−–—]"));
    }

    private static @Nullable Double figure(Node node, String key, Unit unit) {
        return written(node, key)
                .map(figure -> figure.parse(Quantity::isBare)
                        ? figure.quantity(Dimension.RATIO)
                        : unit.fromBase(figure.quantity(unit.dimension())))
                .orElse(null);
    }
}
