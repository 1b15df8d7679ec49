package rowcall.framework.device;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rowcall.framework.yaml.Node;
import rowcall.limits.Dimension;
import rowcall.limits.Names;

/** Reads a device file. */
public final class DeviceReader {
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_+-]{0,39}");
    private static final double USUAL_EDGE = 10e-9;

    private final Set<String> names = new HashSet<>(Set.of(Knobs.TEMPERATURE, "none"));

    private DeviceReader() {}

    /** Reads a file's tree, with what it extends already merged in. */
    public static Device read(Node root) {
        return new DeviceReader().device(root);
    }

    private Device device(Node root) {
        root.allow(
                "format",
                "device",
                "title",
                "extends",
                "supplies",
                "temperature",
                "pins",
                "groups",
                "buses",
                "registers",
                "signals");
        Map<String, Device.Rail> rails = each(root, "supplies", DeviceReader::rail);
        if (rails.isEmpty()) {
            throw root.error("the device has no 'supplies'. List them in power-up order.");
        }
        Map<String, Device.Pin> pins = each(root, "pins", DeviceReader::pin);
        Map<String, Map<String, String>> groups = each(root, "groups", (name, node) -> group(node, pins.keySet()));
        Map<String, Signal> signals = each(root, "signals", DeviceReader::signal);
        RegisterMap registers = new RegisterMap(root, rails.keySet(), this::claim);
        Rating temperature = root.get("temperature")
                .map(node -> rating(node.allow("min", "max"), Dimension.TEMPERATURE))
                .orElse(new Rating(Conditions.AMBIENT, Conditions.AMBIENT, Dimension.TEMPERATURE));
        return new Device(
                root.require("device").text(),
                root.text("title", ""),
                pins,
                groups,
                rails,
                temperature,
                registers.registers(),
                registers.groups(),
                signals);
    }

    private <T> Map<String, T> each(Node root, String key, BiFunction<String, Node, T> reader) {
        Map<String, T> all = new LinkedHashMap<>();
        root.entries(key).forEach((name, node) -> {
            claim(name, node);
            all.put(name, reader.apply(name, node));
        });
        return Collections.unmodifiableMap(all);
    }

    /** Searches and sweeps name any of these things alike, so no two may share a name. */
    private void claim(String name, Node node) {
        if (!NAME.matcher(name).matches()) {
            throw node.error(
                    "'" + name + "' cannot be a name. Start with a letter, and go on with letters, digits, _, + or -.");
        }
        if (!names.add(Names.key(name))) {
            throw node.error("the name '" + name
                    + "' is taken. Supplies, pins, groups, registers and signals each need their own.");
        }
    }

    private static Device.Rail rail(String name, Node node) {
        node.allow("number", "min", "max", "current-limit");
        return new Device.Rail(
                name,
                rating(node, Dimension.VOLTAGE),
                node.require("current-limit").positive(Dimension.CURRENT));
    }

    private static Device.Pin pin(String name, Node node) {
        node.allow("number", "min", "max", "load");
        boolean rated = node.get("max").isPresent() || node.get("min").isPresent();
        return new Device.Pin(
                name,
                rated ? rating(node, Dimension.VOLTAGE) : null,
                node.get("load")
                        .map(load -> rating(load.allow("min", "max"), Dimension.CURRENT))
                        .orElse(null));
    }

    private static Rating rating(Node node, Dimension dimension) {
        Rating rating = new Rating(
                node.quantity("min", dimension, 0), node.require("max").quantity(dimension), dimension);
        if (rating.min() > rating.max()) {
            throw node.error("min is above max. Swap them, or mend the figure.");
        }
        return rating;
    }

    private static Map<String, String> group(Node node, Set<String> pins) {
        Map<String, String> members = new LinkedHashMap<>();
        if (node.isMap()) {
            node.entries().forEach((channel, pin) -> members.put(channel, pin.name("pin", pins)));
        } else {
            node.items().stream().map(pin -> pin.name("pin", pins)).forEach(pin -> members.put(pin, pin));
        }
        if (members.isEmpty()) {
            throw node.error("the group has no pins. List some.");
        }
        return members;
    }

    private static Signal signal(String name, Node node) {
        boolean sine =
                node.require("shape").name("shape", List.of("pulse", "sine")).equals("sine");
        Set<Parameter> own = sine
                ? EnumSet.of(Parameter.FREQUENCY, Parameter.AMPLITUDE, Parameter.OFFSET)
                : EnumSet.range(Parameter.FREQUENCY, Parameter.SYNC_WIDTH);
        node.allow(Stream.concat(Stream.of("shape"), own.stream().map(Parameter::label))
                .toList());
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        for (Parameter parameter : own) {
            values.put(
                    parameter,
                    switch (parameter) {
                        case FREQUENCY, HIGH, WIDTH, AMPLITUDE ->
                            node.require(parameter.label()).quantity(parameter.dimension());
                        case EDGE -> node.quantity("edge", Dimension.TIME, USUAL_EDGE);
                        case STEPS -> node.quantity("steps", Dimension.RATIO, 1);
                        default -> node.quantity(parameter.label(), parameter.dimension(), 0);
                    });
        }
        return node.placed(() -> {
            Signal signal = new Signal(name, values);
            signal.check();
            return signal;
        });
    }
}
