package rowcall.framework.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Parameter;
import rowcall.framework.device.Signal;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Dut;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Needs;
import rowcall.framework.method.Value;
import rowcall.framework.method.View;
import rowcall.framework.waveform.Edge;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Trace;
import rowcall.limits.Dimension;

/** Rise and fall times, and delays from an input's edge. */
final class EdgeMethods {
    private static final int POINTS = 500;
    private static final int AVERAGES = 16;
    private static final double EDGE_SPAN = 100e-9;
    private static final double DELAY_SPAN = 400e-9;
    /** The share of a record that lies before the input's edge. */
    private static final double LEAD = 0.3;

    private static final double WIDENING = 5;
    /** Bandwidth times the input's edge time: the scope's own edge is then under a quarter of the input's. */
    private static final double BANDWIDTH_EDGES = 1.4;

    private EdgeMethods() {}

    /** The 10 to 90 % time of the output's edge, less the input's by the root of the difference of squares. */
    static Measurement edgeTime(Arguments arguments, boolean rising) {
        Arguments.Pins pins = arguments.pins(arguments.subject());
        Gate gate = Gate.read(arguments, "of", false);
        boolean atStart = arguments
                .choice("at", rising ? "start" : "end", rising ? "end" : "start")
                .equals("start");
        boolean removed = arguments.choice("input-edge", "kept", "removed").equals("removed");
        Transition transition = new Transition(gate, atStart, rising, pins.pins(), removed);
        String phrase = (rising ? "10-90 % rise" : "90-10 % fall") + " time at " + pins.name()
                + (removed ? ", less the input's" : "");
        return new Measurement(
                phrase,
                pins.channels(),
                Dimension.TIME,
                transition::declare,
                (at, dut) -> transition.measure(at, dut, EDGE_SPAN, (output, input) -> {
                    double own = removed ? input.duration() : 0;
                    // An output no slower than its input is as fast as this bench can tell.
                    return Math.sqrt(Math.max(0, output.duration() * output.duration() - own * own));
                }));
    }

    /** From the input's edge to the output's, both at 50 %. */
    static Measurement delay(Arguments arguments) {
        Arguments.Pins pins = arguments.pins(arguments.subject());
        Gate gate = Gate.read(arguments, "of", false);
        String end = arguments.choice("at", "start", "end");
        String direction = arguments.choice("edge", "rising", "falling");
        Transition transition =
                new Transition(gate, end.equals("start"), direction.equals("rising"), pins.pins(), true);
        return new Measurement(
                "delay from the " + end + " of " + gate.name() + " to " + pins.name() + " " + direction + ", at 50 %",
                pins.channels(),
                Dimension.TIME,
                transition::declare,
                (at, dut) ->
                        transition.measure(at, dut, DELAY_SPAN, (output, input) -> output.middle() - input.middle()));
    }

    private interface Formula {
        double apply(Edge output, Edge input);
    }

    /** The outputs' edges that answer one end of a pulse. The input is watched too where the formula needs it. */
    private record Transition(Gate gate, boolean atStart, boolean rising, List<String> outputs, boolean watchInput) {
        List<String> pins() {
            return watchInput
                    ? Stream.concat(outputs.stream(), Stream.of(gate.pin())).toList()
                    : outputs;
        }

        void declare(Conditions at, Needs needs) {
            needs.scope(at, pins(), BANDWIDTH_EDGES / gate.signal(at).get(Parameter.EDGE));
        }

        /** Starts with a short record, and takes longer ones for the outputs that have not settled within it. */
        List<Value> measure(Conditions at, Dut dut, double shortest, Formula formula) {
            Signal.Plateau pulse = gate.pulse(at);
            double moment = atStart ? pulse.start() : pulse.end();
            Value missing = Value.fault("no " + (rising ? "rising" : "falling") + " edge");
            List<Value> values = new ArrayList<>(Collections.nCopies(outputs.size(), missing));
            double span = Math.max(shortest, 10 * gate.signal(at).get(Parameter.EDGE));
            do {
                List<Trace> traces = dut.capture(at, pins(), new View(moment - LEAD * span, span, POINTS, AVERAGES, 0));
                Edge input = watchInput
                        ? inputEdge(traces.get(outputs.size()), at)
                        : new Edge(rising, moment, moment, moment);
                double end = moment + (1 - LEAD) * span;
                for (int pin = 0; pin < outputs.size(); pin++) {
                    Optional<Edge> edge = Edge.first(traces.get(pin), rising)
                            .filter(found -> found.end() + 2 * found.duration() < end);
                    if (values.get(pin).faulty() && edge.isPresent()) {
                        values.set(pin, Value.of(formula.apply(edge.get(), input)));
                    }
                }
                span *= WIDENING;
            } while (values.contains(missing) && span < pulse.end() - pulse.start());
            return values;
        }

        private Edge inputEdge(Trace trace, Conditions at) {
            boolean positive = gate.pulse(at).volts() > gate.signal(at).get(Parameter.LOW);
            return Edge.first(trace, positive == atStart)
                    .orElseThrow(() -> new InstrumentException("the signal's edge does not reach " + gate.pin()
                            + ". Check its path with 'rowcall check'."));
        }
    }
}
