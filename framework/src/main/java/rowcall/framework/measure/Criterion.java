package rowcall.framework.measure;

import java.util.List;
import java.util.function.Supplier;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Value;
import rowcall.framework.yaml.Node;
import rowcall.limits.Dimension;
import rowcall.limits.Quantity;

/** When a search has found its change: another measurement {@code moves} by, or is {@code above} or {@code below}, a figure. */
record Criterion(Measurement measurement, String test, double figure, boolean relative) {
    private static final List<String> TESTS = List.of("moves", "above", "below");

    static Criterion read(Node node, Arguments arguments) {
        Measurement measurement = arguments.measurement(node, TESTS.toArray(String[]::new));
        List<String> given =
                TESTS.stream().filter(test -> node.get(test).isPresent()).toList();
        if (given.size() != 1) {
            throw node.error("'until' needs exactly one of 'moves', 'above' and 'below'.");
        }
        Node figure = node.require(given.get(0));
        boolean relative = figure.text().endsWith("%") && measurement.dimension() != Dimension.RATIO;
        double number = figure.quantity(relative ? Dimension.RATIO : measurement.dimension());
        if (given.get(0).equals("moves") && number <= 0) {
            throw figure.error("'moves' is a distance either way, and must be above zero.");
        }
        return new Criterion(measurement, given.get(0), number, relative);
    }

    /** Whether it compares with the value at the search's start. */
    boolean needsStart() {
        return relative || test.equals("moves");
    }

    /**
     * A reading that is lost on the way is a change too. One that was never there, such as the gain of a part that is
     * still off, has yet to rise above a figure.
     */
    boolean met(Value value, Supplier<Value> atStart) {
        if (value.faulty()) {
            return !test.equals("above") || !atStart.get().faulty();
        }
        Value start = needsStart() ? atStart.get() : Value.of(0);
        if (start.faulty()) {
            return true;
        }
        double number = test.equals("moves") ? Math.abs(value.number() - start.number()) : value.number();
        double bound = relative ? figure * (test.equals("moves") ? Math.abs(start.number()) : start.number()) : figure;
        return test.equals("below") ? number < bound : number > bound;
    }

    @Override
    public String toString() {
        boolean share = relative || measurement.dimension() == Dimension.RATIO;
        String amount = share
                ? Quantity.plain(100 * figure, 6) + " %"
                : new Quantity(figure, measurement.dimension()).toString();
        return measurement.phrase()
                + (test.equals("moves") ? " moves " : " is " + test + " ")
                + amount
                + (relative ? " of its start" : "");
    }
}
