package rowcall.station.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Knob;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Method;
import rowcall.framework.method.Value;
import rowcall.framework.yaml.Node;
import rowcall.limits.Dimension;
import rowcall.limits.Quantity;

/** The baseline's search: from one end, a step of the resolution at a time, until every channel has changed. */
public final class Ramp implements Method {
    @Override
    public String name() {
        return "ramp";
    }

    @Override
    public Measurement read(Arguments arguments) {
        Node range = arguments.subject();
        Knob knob = arguments.knob(range.require("vary"));
        double from = arguments.setting(knob, range.require("from"));
        double to = arguments.setting(knob, range.require("to"));
        double step = Math.copySign(range.require("resolution").parse(knob::parse), to - from);
        Node until = arguments.require("until");
        Measurement watched = arguments.measurement(until, "moves", "above", "below");
        Optional<Measurement> read = arguments.optional("read").map(arguments::measurement);
        return new Measurement(
                "ramp",
                watched.channels(),
                read.map(Measurement::dimension).orElse(knob.dimension()),
                (at, needs) -> watched.declare(at, needs),
                (at, dut) -> {
                    List<Value> start = watched.measure(knob.set(at, from), dut.coarse());
                    Value[] found = new Value[start.size()];
                    for (int count = 1;
                            Arrays.asList(found).contains(null) && count - 1 < (to - from) / step;
                            count++) {
                        double setting = count < (to - from) / step ? from + count * step : to;
                        Conditions there = knob.set(at, setting);
                        List<Value> values = watched.measure(there, dut.coarse());
                        for (int channel = 0; channel < found.length; channel++) {
                            if (found[channel] == null
                                    && met(until, watched.dimension(), values.get(channel), start.get(channel))) {
                                found[channel] = read.isPresent()
                                        ? read.get().measure(there, dut).get(channel)
                                        : Value.of(setting);
                            }
                        }
                    }
                    return Stream.of(found)
                            .map(value -> value == null ? Value.fault("no trip point") : value)
                            .toList();
                });
    }

    private static boolean met(Node until, Dimension dimension, Value value, Value start) {
        String test = Stream.of("moves", "above", "below")
                .filter(key -> until.get(key).isPresent())
                .findFirst()
                .orElseThrow();
        Quantity figure = Quantity.parse(until.require(test).text());
        double bound = figure.value() * (figure.dimension() == dimension ? 1 : start.number());
        return value.faulty()
                || switch (test) {
                    case "moves" -> Math.abs(value.number() - start.number()) > bound;
                    case "above" -> value.number() > bound;
                    default -> value.number() < bound;
                };
    }
}
