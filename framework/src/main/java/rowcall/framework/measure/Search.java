package rowcall.framework.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Knob;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Axis;
import rowcall.framework.method.Dut;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Needs;
import rowcall.framework.method.Value;
import rowcall.framework.result.Curve;
import rowcall.framework.yaml.Node;
import rowcall.limits.Limits;

/**
 * Turns a knob from one value towards another, and finds for each channel where a criterion is first met. The value
 * is the knob's there, or what {@code reading} gives there.
 *
 * <p>The channels share every step.
 */
record Search(
        Knob knob,
        double from,
        double to,
        double resolution,
        Criterion until,
        @Nullable Measurement reading) {
    private static final double MOST_DIVISIONS = 1e7;

    static Measurement read(Arguments arguments) {
        Node range = arguments.subject().allow("vary", "from", "to", "resolution");
        Knob knob = arguments.knob(range.require("vary"));
        double from = arguments.setting(knob, range.require("from"));
        double to = arguments.setting(knob, range.require("to"));
        double resolution = range.require("resolution").parse(knob::parse);
        if (resolution <= 0 || resolution >= Math.abs(to - from) || Math.abs(to - from) / resolution > MOST_DIVISIONS) {
            throw range.require("resolution")
                    .error(
                            "the resolution must be less than the distance between 'from' and 'to', and at least a ten-millionth of it.");
        }
        Criterion until = Criterion.read(arguments.require("until"), arguments);
        Measurement reading =
                arguments.optional("read").map(arguments::measurement).orElse(null);
        if (reading != null && !reading.channels().equals(until.measurement().channels())) {
            throw arguments.require("read").error("'read' must give the same channels as 'until'.");
        }
        Search search = new Search(knob, from, to, resolution, until, reading);
        return new Measurement(
                search.phrase(),
                until.measurement().channels(),
                reading == null ? knob.dimension() : reading.dimension(),
                search::declare,
                search::measure);
    }

    private String phrase() {
        return (reading == null ? "" : reading.phrase() + ", with ") + knob.name() + " from " + knob.format(from)
                + " towards " + knob.format(to) + " until " + until;
    }

    private void declare(Conditions at, Needs needs) {
        needs.turns(knob);
        double steps = Math.log(Math.abs(to - from) / resolution) / Math.log(2);
        for (double end : new double[] {from, to}) {
            until.measurement().declare(knob.set(at, end), needs.times(steps / 2));
            if (reading != null) {
                reading.declare(knob.set(at, end), needs.times(0.5));
            }
        }
    }

    private List<Value> measure(Conditions at, Dut dut) {
        NavigableMap<Double, List<Value>> tried = new TreeMap<>();
        DoubleFunction<List<Value>> probe = setting ->
                tried.computeIfAbsent(setting, key -> until.measurement().measure(knob.set(at, key), dut.coarse()));
        dut.show(Curve.Kind.SEARCH, () -> curve(tried));

        List<Value> values = new ArrayList<>();
        for (int index = 0; index < until.measurement().channels().size(); index++) {
            int channel = index;
            Supplier<Value> start = () -> probe.apply(from).get(channel);
            if (until.needsStart()) {
                // First, so that the part starts where the row says.
                Value unused = start.get();
            }
            DoublePredicate met = setting -> until.met(probe.apply(setting).get(channel), start);
            values.add(find(
                    bracket(met, dut.limits()),
                    met,
                    setting -> Objects.requireNonNull(reading)
                            .measure(knob.set(at, setting), dut)
                            .get(channel)));
        }
        return values;
    }

    /** Channels that agree take the same steps, which are measured once. An end is tried only if the bracket reaches it. */
    private Value find(Bracket bracket, DoublePredicate met, DoubleFunction<Value> readAt) {
        double unmet = bracket.unmet();
        double found = bracket.found();
        if (unmet == from && met.test(from)) {
            return Value.fault("no trip point: already at " + knob.format(from) + ", " + until);
        }
        if (found == to && !met.test(to)) {
            return Value.fault("no trip point between " + knob.format(from) + " and " + knob.format(to));
        }
        return reading != null ? readAt.apply(found) : Value.of(knob.fields().isEmpty() ? (unmet + found) / 2 : found);
    }

    /** The limits are a guide only where they are for the knob's own value. */
    private Bracket bracket(DoublePredicate met, Limits limits) {
        Bracket bracket = new Bracket(from, to, resolution, knob::nearest, met);
        if (reading != null || limits.unit().dimension() != knob.dimension()) {
            return bracket.close(null, List.of());
        }
        return bracket.close(
                limits.typ() == null ? null : limits.unit().toBase(limits.typ()),
                Stream.of(limits.min(), limits.max())
                        .filter(Objects::nonNull)
                        .map(limits.unit()::toBase)
                        .toList());
    }

    private Curve curve(NavigableMap<Double, List<Value>> tried) {
        List<String> channels = until.measurement().channels();
        Axis x = Axis.reaching(knob.name(), knob.dimension(), Math.max(Math.abs(from), Math.abs(to)));
        List<Curve.Series> series = new ArrayList<>();
        for (int index = 0; index < channels.size(); index++) {
            int channel = index;
            List<Map.Entry<Double, List<Value>>> read = tried.entrySet().stream()
                    .filter(step -> !step.getValue().get(channel).faulty())
                    .toList();
            if (!read.isEmpty()) {
                series.add(new Curve.Series(
                        channels.get(channel),
                        read.stream().map(step -> x.scale(step.getKey())).toList(),
                        read.stream()
                                .map(step -> step.getValue().get(channel).number())
                                .toList()));
            }
        }
        Axis y = new Axis(
                until.measurement().phrase(), until.measurement().dimension().base());
        return new Curve(Curve.Kind.SEARCH, "Search until " + until, x.label(), y.label(), series);
    }
}
