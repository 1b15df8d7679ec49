package rowcall.framework.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rowcall.framework.device.Device;
import rowcall.framework.device.Setting;
import rowcall.framework.measure.Adjustment;
import rowcall.framework.measure.StandardMethods;
import rowcall.framework.method.Arguments;
import rowcall.framework.method.Measurement;
import rowcall.framework.method.Method;
import rowcall.framework.result.Bin;
import rowcall.framework.result.RowRecord;
import rowcall.framework.yaml.Node;
import rowcall.limits.Limits;
import rowcall.limits.Origin;

/** Reads one row: its layers of conditions, its method and its limits. */
final class RowReader {
    private static final Pattern SYMBOL = Pattern.compile("[^\\s,;:\\p{Cntrl}]{1,40}");
    private static final int MOST_CASES = 64;

    private final Device device;
    private final Setting defaults;
    private final Map<String, Node> setups;
    private final Function<Node, Arguments.OtherRow> others;
    private final Map<String, Method> methods = StandardMethods.load();

    RowReader(Device device, Setting defaults, Map<String, Node> setups, Function<Node, Arguments.OtherRow> others) {
        this.device = device;
        this.defaults = defaults;
        this.setups = setups;
        this.others = others;
        setups.values().forEach(setup -> setup.allow(conditionsAnd("adjust")));
    }

    Row read(Node row, int number, Bin bin) {
        row.allow(conditionsAnd(
                "symbol", "name", "setup", "adjust", "measure", "limits", "cases", "origin", "printed", "note"));
        String symbol = row.require("symbol").text();
        if (!SYMBOL.matcher(symbol).matches()) {
            throw row.require("symbol")
                    .error("a symbol has at most 40 characters, and no space, comma, colon or semicolon.");
        }
        List<Node> layers = new ArrayList<>();
        row.items("setup")
                .forEach(name -> layers.add(Objects.requireNonNull(setups.get(name.name("setup", setups.keySet())))));
        layers.add(row);
        Setting shared = defaults;
        for (Node layer : layers) {
            shared = shared.with(layer, device);
        }
        List<Node> adjustments =
                layers.stream().flatMap(layer -> layer.items("adjust").stream()).toList();
        Map<String, Node> named = row.entries("cases");
        if (named.size() > MOST_CASES) {
            throw row.require("cases").error("a row has at most " + MOST_CASES + " cases. Split it.");
        }

        Futility.checkCases(row);
        List<Row.Case> cases = new ArrayList<>();
        List<RowRecord.Channel> channels = new ArrayList<>();
        List<String> conditions = new ArrayList<>(List.of(String.join(", ", standing(shared.phrases()))));
        for (Map.Entry<String, Node> entry : named.isEmpty() ? Map.of("", row).entrySet() : named.entrySet()) {
            Node own = entry.getValue();
            Setting setting =
                    named.isEmpty() ? shared : shared.with(own.allow(conditionsAnd("measure", "limits")), device);
            Arguments.Context context = new Arguments.Context(device, setting, methods, others);
            Node measure = own.get("measure").orElseGet(() -> row.require("measure"));
            Measurement measurement = Arguments.read(measure, context);
            Node limitsNode = own.get("limits").orElseGet(() -> row.require("limits"));
            Limits given = LimitsReader.read(limitsNode, measurement.dimension());
            Futility.checkShare(measure, limitsNode, given);
            Limits limits = channels.isEmpty()
                    ? given
                    : limitsNode.placed(() -> given.in(channels.get(0).limits().unit()));
            cases.add(new Row.Case(
                    entry.getKey(),
                    setting,
                    adjustments.stream()
                            .map(node -> new Adjustment(node, context))
                            .toList(),
                    measurement,
                    channels.size()));
            Futility.checkSet(own, cases.subList(cases.size() - 1, cases.size()), device);
            measurement
                    .channels()
                    .forEach(channel -> channels.add(
                            new RowRecord.Channel((channel + " " + entry.getKey()).strip(), limits, limits)));
            List<String> phrases = setting.phrases()
                    .subList(shared.phrases().size(), setting.phrases().size());
            conditions.add(phrases.isEmpty() ? "" : entry.getKey() + ": " + String.join(", ", phrases));
        }
        Futility.checkSet(row, cases, device);
        String text = conditions.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
        Origin origin = origin(
                row, channels.stream().anyMatch(channel -> channel.limits().judges()));
        Row read = new Row(
                new RowRecord(
                        number,
                        symbol,
                        row.text("name", symbol),
                        text,
                        method(cases),
                        origin,
                        row.text("printed", ""),
                        row.text("note", ""),
                        List.copyOf(channels),
                        bin),
                row.position(),
                cases);
        Futility.checkDerived(row, read);
        return read;
    }

    private static String method(List<Row.Case> cases) {
        return Stream.concat(
                        cases.get(0).adjustments().stream().map(Adjustment::phrase),
                        cases.stream().map(one -> one.measurement().phrase()))
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private static Origin origin(Node row, boolean judged) {
        Optional<Node> given = row.get("origin");
        if (given.isEmpty()) {
            return judged ? Origin.PRINTED : Origin.NONE;
        }
        List<String> valid = Stream.of(Origin.values())
                .filter(origin -> origin != Origin.OVERRIDE)
                .map(Origin::label)
                .toList();
        Origin origin = Origin.valueOf(given.get().name("origin", valid).toUpperCase(Locale.ROOT));
        if (origin == Origin.NONE && judged) {
            throw given.get()
                    .error("origin 'none' means that no limit is known, but the row has one. Remove one of the two.");
        }
        if ((origin == Origin.CORRECTED || origin == Origin.BORROWED || origin == Origin.DERIVED)
                && row.text("note", "").isEmpty()) {
            throw given.get().error("a " + origin.label() + " limit needs a 'note' that says where it comes from.");
        }
        return judged ? origin : Origin.NONE;
    }

    private static List<String> conditionsAnd(String... keys) {
        return Stream.concat(Stream.of(keys), Setting.KEYS.stream()).toList();
    }

    /** Without the settings that a later layer replaces, such as a setup's by the row's own. */
    private static Collection<String> standing(List<String> phrases) {
        Map<String, String> byName = new LinkedHashMap<>();
        for (String phrase : phrases) {
            String name = phrase.split("=", 2)[0];
            byName.remove(name);
            byName.put(name, phrase);
        }
        return byName.values();
    }
}
