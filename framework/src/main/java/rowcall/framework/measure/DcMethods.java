package rowcall.framework.measure;

import java.util.List;
import java.util.stream.Stream;
import rowcall.framework.device.Device;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Value;
import rowcall.framework.yaml.Node;
import rowcall.limits.Dimension;

/** Voltages and currents by meter. */
final class DcMethods {
    private DcMethods() {}

    static Measurement voltage(Arguments arguments) {
        Arguments.Pins pins = arguments.pins(arguments.subject());
        return new Measurement(
                "DC voltage at " + pins.name(),
                pins.channels(),
                Dimension.VOLTAGE,
                (at, needs) -> pins.pins().forEach(pin -> needs.volts(at, pin)),
                (at, dut) -> pins.pins().stream()
                        .map(pin -> Value.of(dut.volts(at, pin)))
                        .toList());
    }

    static Measurement current(Arguments arguments) {
        Arguments.Pins pins = supplyOrPins(arguments);
        boolean into = arguments.choice("direction", "in", "out").equals("in");
        return new Measurement(
                "current " + (into ? "into " : "out of ") + pins.name(),
                pins.channels(),
                Dimension.CURRENT,
                (at, needs) -> pins.pins().forEach(pin -> needs.amps(at, pin)),
                (at, dut) -> pins.pins().stream()
                        .map(pin -> Value.of((into ? 1 : -1) * dut.amps(at, pin)))
                        .toList());
    }

    private static Arguments.Pins supplyOrPins(Arguments arguments) {
        Node subject = arguments.subject();
        Device device = arguments.device();
        if (!subject.isList()) {
            String name = subject.name(
                    "supply or pin",
                    Stream.of(device.rails(), device.groups(), device.pins())
                            .flatMap(named -> named.keySet().stream())
                            .toList());
            if (device.rails().containsKey(name)) {
                return new Arguments.Pins(name, List.of(name), List.of(""));
            }
        }
        return arguments.pins(subject);
    }
}
