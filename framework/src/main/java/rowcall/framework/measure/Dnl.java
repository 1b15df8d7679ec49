package rowcall.framework.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Knob;
import rowcall.framework.device.Knobs;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Dut;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Value;
import rowcall.framework.result.Curve;
import rowcall.framework.yaml.Node;
import rowcall.limits.Dimension;

/** A DAC's differential non-linearity over all its codes, by meter. The value is the worst step. */
final class Dnl {
    private static final int MOST_CODES = 1 << 12;
    private static final int MOST_PLOTTED = 1000;
    /** Under this, the output does not follow its code and the steps are the meter's noise. */
    private static final double LEAST_SPAN = 0.01;

    private Dnl() {}

    static Measurement read(Arguments arguments) {
        Arguments.Pins pins = arguments.pins(arguments.subject());
        Node named = arguments.require("codes");
        Knobs knobs = new Knobs(arguments.device());
        Knob all = named.parse(knobs::code);
        if (all.fields().size() != pins.pins().size() || all.largestCode() >= MOST_CODES) {
            throw named.error("'codes' must name one register of at most 12 bits for each pin, in the pins' order.");
        }
        List<Knob> codes =
                all.fields().stream().map(field -> knobs.code(field.name())).toList();
        return new Measurement(
                "worst step of " + pins.name() + " over all codes, against the mean step",
                pins.channels(),
                Dimension.STEP,
                (at, needs) -> {
                    needs.turns(all);
                    pins.pins()
                            .forEach(pin -> needs.times(all.largestCode() / 2.0).volts(at, pin));
                },
                (at, dut) -> measure(pins.pins(), codes, at, dut));
    }

    private static List<Value> measure(List<String> pins, List<Knob> codes, Conditions at, Dut dut) {
        List<Value> values = new ArrayList<>();
        List<Curve.Series> series = new ArrayList<>();
        for (int dac = 0; dac < pins.size(); dac++) {
            double[] volts = new double[codes.get(dac).largestCode() + 1];
            for (int code = 0; code < volts.length; code++) {
                volts[code] = dut.volts(codes.get(dac).set(at, code), pins.get(dac));
            }
            double span = volts[volts.length - 1] - volts[0];
            if (Math.abs(span) < LEAST_SPAN) {
                values.add(Value.fault("the output does not follow its code"));
                continue;
            }
            double[] errors = new double[volts.length - 1];
            Arrays.setAll(errors, step -> (volts[step + 1] - volts[step]) * errors.length / span - 1);
            values.add(Value.of(errors[worst(errors, 0, errors.length)]));
            series.add(series(pins.get(dac), errors));
        }
        if (!series.isEmpty()) {
            dut.show(
                    Curve.Kind.CHARACTERISTIC,
                    () -> new Curve(Curve.Kind.CHARACTERISTIC, "Step error by code", "Code", "DNL (LSB)", series));
        }
        return values;
    }

    private static int worst(double[] errors, int from, int to) {
        int worst = from;
        for (int step = from; step < to; step++) {
            worst = Math.abs(errors[step]) > Math.abs(errors[worst]) ? step : worst;
        }
        return worst;
    }

    /** A wide DAC is plotted by the worst of each few steps. */
    private static Curve.Series series(String pin, double[] errors) {
        int stride = (errors.length + MOST_PLOTTED - 1) / MOST_PLOTTED;
        List<Integer> shown = IntStream.iterate(0, step -> step < errors.length, step -> step + stride)
                .mapToObj(step -> worst(errors, step, Math.min(errors.length, step + stride)))
                .toList();
        return new Curve.Series(
                pin,
                shown.stream().map(step -> step + 1.0).toList(),
                shown.stream().map(step -> errors[step]).toList());
    }
}
