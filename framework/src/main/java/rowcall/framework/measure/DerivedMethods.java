package rowcall.framework.measure;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import rowcall.framework.device.Knob;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Value;
import rowcall.limits.Dimension;

/** Values worked out from other measurements or other rows. */
final class DerivedMethods {
    private DerivedMethods() {}

    /** A measurement at one value of a knob, less the same at another. */
    static Measurement change(Arguments arguments) {
        Measurement inner = arguments.measurement(arguments.subject());
        Knob knob = arguments.knob(arguments.require("vary"));
        double from = arguments.setting(knob, arguments.require("from"));
        double to = arguments.setting(knob, arguments.require("to"));
        if (from == to) {
            throw arguments.require("to").error("'from' and 'to' are the same, so nothing would change. Mend one.");
        }
        String phrase = inner.phrase() + " with " + knob.name() + " at " + knob.format(to) + ", less that at "
                + knob.format(from);
        return new Measurement(
                phrase,
                inner.channels(),
                inner.dimension(),
                (at, needs) -> {
                    needs.turns(knob);
                    inner.declare(knob.set(at, from), needs);
                    inner.declare(knob.set(at, to), needs);
                },
                (at, dut) -> {
                    // Starting with the value that is set already spares the chamber a trip.
                    boolean toFirst = knob.get(at) == to;
                    List<Value> first = inner.measure(knob.set(at, toFirst ? to : from), dut);
                    List<Value> second = inner.measure(knob.set(at, toFirst ? from : to), dut);
                    return toFirst ? less(first, second) : less(second, first);
                });
    }

    /** One measurement less another. */
    static Measurement subtract(Arguments arguments) {
        List<Measurement> terms =
                arguments.subject().items().stream().map(arguments::measurement).toList();
        if (terms.size() != 2
                || !terms.get(0).channels().equals(terms.get(1).channels())
                || terms.get(0).dimension() != terms.get(1).dimension()) {
            throw arguments
                    .subject()
                    .error("'subtract' takes two measurements with the same channels and the same kind of unit.");
        }
        Measurement first = terms.get(0);
        Measurement second = terms.get(1);
        return new Measurement(
                first.phrase() + "; less " + second.phrase(),
                first.channels(),
                first.dimension(),
                (at, needs) -> terms.forEach(term -> term.declare(at, needs)),
                (at, dut) -> less(first.measure(at, dut), second.measure(at, dut)));
    }

    private static List<Value> less(List<Value> first, List<Value> second) {
        return IntStream.range(0, first.size())
                .mapToObj(channel -> first.get(channel).combine(second.get(channel), (a, b) -> a - b))
                .toList();
    }

    /** Of the amplitudes, even where the row gives them in dB. */
    static Measurement ratio(Arguments arguments) {
        return ring(arguments, "ratio", "/", row -> Dimension.RATIO, (a, b) -> {
            double ratio = a.magnitude() / b.magnitude();
            return Double.isFinite(ratio) ? Value.of(ratio) : Value.fault(LevelMethods.NO_OUTPUT + " to compare with");
        });
    }

    static Measurement difference(Arguments arguments) {
        return ring(
                arguments,
                "difference",
                "-",
                Arguments.OtherRow::dimension,
                (a, b) -> Value.of(a.number() - b.number()));
    }

    /** Compares each channel of another row with the next, and the last with the first. */
    private static Measurement ring(
            Arguments arguments,
            String word,
            String sign,
            Function<Arguments.OtherRow, Dimension> dimension,
            java.util.function.BinaryOperator<Value> formula) {
        Arguments.OtherRow row = arguments.row(arguments.subject());
        int count = row.channels().size();
        if (count < 2) {
            throw arguments.subject().error(row.symbol() + " has only one value, so there are no channels to compare.");
        }
        List<String> channels = IntStream.range(0, count)
                .mapToObj(one -> row.channels().get(one) + sign + row.channels().get((one + 1) % count))
                .toList();
        return new Measurement(
                word + " of " + row.symbol() + " between channels",
                channels,
                dimension.apply(row),
                (at, needs) -> needs.row(row.symbol()),
                (at, dut) -> {
                    List<Value> values = dut.valuesOf(row.symbol());
                    return IntStream.range(0, count)
                            .mapToObj(one -> {
                                Value a = values.get(one);
                                Value b = values.get((one + 1) % count);
                                return a.faulty() ? a : b.faulty() ? b : formula.apply(a, b);
                            })
                            .toList();
                });
    }
}
