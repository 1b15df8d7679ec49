package lab;

import java.util.stream.IntStream;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Method;
import rowcall.framework.method.Value;
import rowcall.limits.Dimension;

/** {@code measure: {wander: PIN, readings: 10}}: the highest of several meter readings, less the lowest. */
public final class Wander implements Method {
    @Override
    public String name() {
        return "wander";
    }

    @Override
    public Measurement read(Arguments arguments) {
        Arguments.Pins pins = arguments.pins(arguments.subject());
        int readings = arguments.require("readings").code();
        if (readings < 2) {
            throw arguments.require("readings").error("one reading cannot wander. Take at least 2.");
        }
        return new Measurement(
                "spread of " + readings + " readings at " + pins.name(),
                pins.channels(),
                Dimension.VOLTAGE,
                (at, needs) -> pins.pins().forEach(pin -> needs.times(readings).volts(at, pin)),
                (at, dut) -> pins.pins().stream()
                        .map(pin -> IntStream.range(0, readings)
                                .mapToDouble(each -> dut.volts(at, pin))
                                .summaryStatistics())
                        .map(volts -> Value.of(volts.getMax() - volts.getMin()))
                        .toList());
    }
}
