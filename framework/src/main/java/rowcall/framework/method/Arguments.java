package rowcall.framework.method;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Device;
import rowcall.framework.device.Knob;
import rowcall.framework.device.Knobs;
import rowcall.framework.device.Setting;
import rowcall.framework.device.Signal;
import rowcall.framework.yaml.Node;
import rowcall.limits.Dimension;
import rowcall.limits.Names;

/** The keys of one {@code measure} map, and what they may refer to. Complaints made through it name their line. */
public final class Arguments {
    /**
     * What a row's measurement can see of its plan.
     *
     * @param rows finds the row that a node names
     */
    public record Context(Device device, Setting setting, Map<String, Method> methods, Function<Node, OtherRow> rows) {
        /** The knob that a node names, which is refused if turning it would change nothing at the part. */
        public Knob knob(Node name) {
            Knob knob = name.parse(typed -> new Knobs(device).find(typed, setting.conditions()));
            String owner = knob.name().split("\\.", 2)[0];
            if (device.signals().containsKey(owner) && !setting.conditions().applies(owner)) {
                throw name.error(
                        owner
                                + " is on no pin in this row, so varying it would change nothing. Name a signal under 'inputs'.");
            }
            return knob;
        }

        /** A value for a knob, which is refused if it would take the part past a rating. */
        public double setting(Knob knob, Node value) {
            return value.parse(text -> {
                double number = knob.parse(text);
                device.check(knob.set(setting.conditions(), number));
                return number;
            });
        }
    }

    /** A row that a value is derived from. */
    public record OtherRow(String symbol, List<String> channels, Dimension dimension) {}

    /** Pins to measure, with the name of each one's value. */
    public record Pins(String name, List<String> pins, List<String> channels) {}

    private final Node node;
    private final String method;
    private final Context context;
    private final Set<String> asked = new LinkedHashSet<>();

    private Arguments(Node node, String method, Context context) {
        this.node = node;
        this.method = method;
        this.context = context;
        asked.add(method);
    }

    /** Reads a map that names one method. {@code others} are keys in it that belong to the caller. */
    public static Measurement read(Node node, Context context, String... others) {
        List<String> keys = node.entries().keySet().stream()
                .filter(key -> Stream.of(others).noneMatch(key::equalsIgnoreCase))
                .toList();
        if (keys.isEmpty()) {
            throw node.error("no method is named. Write one, such as {voltage: PIN}.");
        }
        String typed = keys.stream()
                .filter(key -> context.methods.containsKey(key.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(keys.get(0));
        String name = node.require(typed).placed(() -> Names.find("method", typed, context.methods.keySet()));
        Arguments arguments = new Arguments(node, name, context);
        arguments.asked.addAll(List.of(others));
        Measurement measurement =
                Objects.requireNonNull(context.methods.get(name)).read(arguments);
        node.allow(arguments.asked);
        return measurement;
    }

    /** The value of the method's own key: {@code OUT} in {@code {gain: OUT}}. */
    public Node subject() {
        return node.require(method);
    }

    public Optional<Node> optional(String key) {
        asked.add(key);
        return node.get(key);
    }

    public Node require(String key) {
        asked.add(key);
        return node.require(key);
    }

    /** One of a few words; the first when the key is absent. */
    public String choice(String key, String... words) {
        return optional(key).map(word -> word.name("value", List.of(words))).orElse(words[0]);
    }

    public Device device() {
        return context.device;
    }

    /** The row's conditions. */
    public Conditions conditions() {
        return context.setting.conditions();
    }

    /** The pin of the row's first signal, if it has any. */
    public Optional<String> stimulus() {
        return Optional.ofNullable(context.setting.stimulus())
                .filter(pin -> conditions().inputs().get(pin) instanceof Signal);
    }

    /** The pins that a pin, a group or a list of them stands for. */
    public Pins pins(Node names) {
        List<String> pins = names.items().stream()
                .flatMap(name -> name.parse(context.device::pinsOf).stream())
                .distinct()
                .toList();
        if (pins.isEmpty()) {
            throw names.error("no pin is named. Name a pin or a group.");
        }
        List<String> channels = pins.stream().map(context.device::channelOf).toList();
        return new Pins(
                names.items().stream().map(Node::text).collect(Collectors.joining(", ")),
                pins,
                pins.size() == 1 ? List.of("") : Set.copyOf(channels).size() == pins.size() ? channels : pins);
    }

    public Knob knob(Node name) {
        return context.knob(name);
    }

    /** See {@link Context#setting(Knob, Node)}. */
    public double setting(Knob knob, Node value) {
        return context.setting(knob, value);
    }

    /** A measurement inside this one. */
    public Measurement measurement(Node inner, String... others) {
        return read(inner, context, others);
    }

    public OtherRow row(Node symbol) {
        return context.rows.apply(symbol);
    }
}
