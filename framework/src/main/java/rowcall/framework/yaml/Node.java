package rowcall.framework.yaml;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rowcall.limits.BadInput;
import rowcall.limits.Dimension;
import rowcall.limits.Names;
import rowcall.limits.Quantity;

/**
 * A text, a list or a map in a YAML file. Every scalar stays text until its reader says what it must be, so that
 * {@code off} and {@code 010} mean what they say. Keys match in any letter case.
 */
public final class Node {
    private static final Pattern CODE = Pattern.compile("(?i)0x(\\p{XDigit}{1,7})|(\\p{XDigit}{1,7})h|(\\d{1,9})");

    private final Position position;
    private final @Nullable String text;
    private final @Nullable List<Node> items;
    private final @Nullable Map<String, Node> entries;

    Node(Position position, @Nullable String text, @Nullable List<Node> items, @Nullable Map<String, Node> entries) {
        this.position = position;
        this.text = text;
        this.items = items;
        this.entries = entries;
    }

    public Position position() {
        return position;
    }

    public BadInput error(String message) {
        return new BadInput(message).at(position.toString());
    }

    public boolean isMap() {
        return entries != null;
    }

    public boolean isList() {
        return items != null;
    }

    /** Whether the key was given no value, or {@code ~}. */
    public boolean isEmpty() {
        return text == null && items == null && entries == null;
    }

    public String text() {
        if (text == null || text.isBlank()) {
            throw error(
                    isMap() || isList()
                            ? "a single value is expected here, not a list or a map."
                            : "the value is missing.");
        }
        return text.strip();
    }

    /** The items of a list; anything else counts as a list of one. */
    public List<Node> items() {
        return items != null ? items : isEmpty() ? List.of() : List.of(this);
    }

    public Map<String, Node> entries() {
        if (entries == null && !isEmpty()) {
            throw error("keys and values are expected here, such as {name: value}.");
        }
        return entries == null ? Map.of() : entries;
    }

    public Optional<Node> get(String key) {
        return entries().entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(key))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    public Node require(String key) {
        return get(key).orElseThrow(() -> error("'" + key + "' is missing. Add it."));
    }

    /** The entries of the map under a key; none if the key is absent. */
    public Map<String, Node> entries(String key) {
        return get(key).map(Node::entries).orElse(Map.of());
    }

    public List<Node> items(String key) {
        return get(key).map(Node::items).orElse(List.of());
    }

    public String text(String key, String otherwise) {
        return get(key).filter(node -> !node.isEmpty()).map(Node::text).orElse(otherwise);
    }

    public double quantity(String key, Dimension dimension, double otherwise) {
        return get(key).map(node -> node.quantity(dimension)).orElse(otherwise);
    }

    public Node allow(String... keys) {
        return allow(List.of(keys));
    }

    /** Refuses any other key, since a misspelt one would silently leave a condition or a limit out. */
    public Node allow(Collection<String> keys) {
        entries().forEach((key, value) -> value.placed(() -> Names.find("key", key, keys)));
        return this;
    }

    /** Runs a step whose complaint has no place yet, and gives it this one. */
    public <T> T placed(java.util.function.Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInput unplaced) {
            throw unplaced.at(position.toString());
        }
    }

    public <T> T parse(Function<String, T> parser) {
        String value = text();
        return placed(() -> parser.apply(value));
    }

    /** The one of the valid names that this text spells. */
    public String name(String what, Collection<String> valid) {
        return parse(typed -> Names.find(what, typed, valid));
    }

    public double quantity(Dimension dimension) {
        return parse(typed -> Quantity.parse(typed, dimension));
    }

    public double positive(Dimension dimension) {
        double value = quantity(dimension);
        if (value <= 0) {
            throw error("'" + text() + "' must be above zero.");
        }
        return value;
    }

    public int code() {
        return parse(Node::code);
    }

    /** A whole number as datasheets write it: {@code C8H}, {@code 0xC8} or {@code 200}. */
    public static int code(String text) {
        Matcher parts = CODE.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInput("'" + text + "' is not a code. Write it as C8H, 0xC8 or 200.");
        }
        return parts.group(3) != null
                ? Integer.parseInt(parts.group(3))
                : Integer.parseInt(parts.group(parts.group(1) != null ? 1 : 2), 16);
    }

    public boolean flag(String key) {
        return get(key).map(node -> node.name("value", List.of("true", "false")).equals("true"))
                .orElse(false);
    }

    /** This map with a key set, in the place of the one that it replaces. */
    public Node with(String key, Node value) {
        Map<String, Node> changed = new LinkedHashMap<>(entries());
        changed.put(
                changed.keySet().stream()
                        .filter(key::equalsIgnoreCase)
                        .findFirst()
                        .orElse(key),
                value);
        return new Node(position, null, null, changed);
    }

    public Node with(String key, String value) {
        return with(key, new Node(position, value, null, null));
    }

    public Node with(String key, List<Node> values) {
        return with(key, new Node(get(key).orElse(this).position, null, values, null));
    }

    public Node without(String... keys) {
        Map<String, Node> kept = new LinkedHashMap<>(entries());
        kept.keySet().removeIf(key -> Stream.of(keys).anyMatch(key::equalsIgnoreCase));
        return new Node(position, null, null, kept);
    }

    /**
     * This map laid over {@code base}, merged {@code depth} levels down. A key with no value removes the base's. The
     * order is the base's, unless this map names every key that is left.
     */
    public Node over(Node base, int depth) {
        if (depth == 0 || !isMap() || !base.isMap()) {
            return this;
        }
        Node merged = new Node(position, null, null, base.entries());
        for (Map.Entry<String, Node> entry : entries().entrySet()) {
            Node own = entry.getValue();
            Optional<Node> inherited = base.get(entry.getKey());
            merged = own.isEmpty() && inherited.isPresent()
                    ? merged.without(entry.getKey())
                    : merged.with(
                            entry.getKey(),
                            inherited.map(node -> own.over(node, depth - 1)).orElse(own));
        }
        if (!entries().keySet().containsAll(merged.entries().keySet())) {
            return merged;
        }
        Map<String, Node> ordered = new LinkedHashMap<>(entries());
        ordered.keySet().retainAll(merged.entries().keySet());
        ordered.putAll(merged.entries());
        return new Node(position, null, null, ordered);
    }
}
