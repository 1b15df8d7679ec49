package rowcall.framework.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rowcall.limits.BadInput;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Builds nodes from Jackson's tokens, refusing what its data binding would silently accept. */
final class TreeReader {
    private static final int DEEPEST = 32;
    private static final Pattern MARK = Pattern.compile("line (\\d+), column");

    private final String file;
    private final boolean resource;
    private final JsonParser parser;

    private TreeReader(String file, boolean resource, JsonParser parser) {
        this.resource = resource;
        this.file = file;
        this.parser = parser;
    }

    static Node read(String file, boolean resource, String text) {
        try (JsonParser parser = new YAMLFactory().createParser(ObjectReadContext.empty(), text)) {
            return new TreeReader(file, resource, parser).document();
        } catch (JacksonException broken) {
            throw explain(file, broken);
        }
    }

    private Node document() {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new BadInput("this is not a Rowcall file. It must hold keys and values, starting with 'format: 1'.")
                    .at(file + ":1");
        }
        Node root = value(here(), 0);
        if (parser.nextToken() != null) {
            throw complaint("a second document starts here. Keep one to a file.");
        }
        return root;
    }

    private Node value(Position position, int depth) {
        if (depth > DEEPEST) {
            throw complaint("nested more than " + DEEPEST + " deep.");
        }
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            throw complaint("YAML aliases are not supported. Use a setup or 'extends', or put the text in quotes.");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> new Node(position, null, null, map(depth));
            case START_ARRAY -> new Node(position, null, list(depth), null);
            default -> new Node(position, scalar(), null, null);
        };
    }

    private @Nullable String scalar() {
        String text = parser.getString();
        return parser.currentToken() == JsonToken.VALUE_NULL || text.isEmpty() || text.equals("~") ? null : text;
    }

    private List<Node> list(int depth) {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(here(), depth + 1));
        }
        return items;
    }

    private Map<String, Node> map(int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Map<String, Position> seen = new HashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Position position = here();
            parser.nextToken();
            Node value = value(position, depth + 1);
            // In {min: 1,5} YAML sees a second key, 5, that has no value.
            if (value.isEmpty() && !key.isEmpty() && Character.isDigit(key.charAt(0))) {
                throw value.error("a comma cuts a number in two before '" + key + "'. Write a decimal point.");
            }
            Position first = seen.putIfAbsent(key.toLowerCase(Locale.ROOT), position);
            if (first != null) {
                throw value.error(
                        "the key '" + key + "' is repeated; it is on line " + first.line() + " too. Keep one.");
            }
            entries.put(key, value);
        }
        return entries;
    }

    private Position here() {
        return new Position(file, resource, parser.currentTokenLocation().getLineNr());
    }

    private BadInput complaint(String message) {
        return new BadInput(message).at(here().toString());
    }

    /** The YAML library's message is a context and a problem, each followed by its indented place and excerpt. */
    private static BadInput explain(String file, JacksonException broken) {
        String message = String.valueOf(broken.getOriginalMessage());
        String line = MARK.matcher(message)
                .results()
                .reduce((first, last) -> last)
                .map(mark -> mark.group(1))
                .orElse(String.valueOf(
                        broken.getLocation() == null
                                ? 1
                                : Math.max(1, broken.getLocation().getLineNr())));
        String cause = message.lines()
                .filter(part -> !part.isBlank() && !part.startsWith(" "))
                .collect(Collectors.joining(", "));
        return new BadInput("not valid YAML: " + cause + ". Check the brackets and quotes, and indent with spaces.")
                .at(file + ":" + line);
    }
}
