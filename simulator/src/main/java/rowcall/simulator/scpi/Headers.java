package rowcall.simulator.scpi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the handler of a header. Patterns are as in manuals: {@code [SOURce#]:VOLTage:[LEVel]?}, with # for a number. */
final class Headers {
    private static final int MOST_REMEMBERED = 2000;
    private static final int MOST_DIGITS = 6;
    private static final int NO_MATCH = -1;

    /** A query's handler returns its reply; a command's, null. */
    interface Handler {
        @Nullable
        String handle(Call call);
    }

    record Found(Handler handler, int suffix) {}

    private record Entry(List<String> nodes, boolean query, Handler handler) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Found> found = new HashMap<>();

    /** A later pattern wins over an earlier one. */
    void add(String pattern, Handler handler) {
        entries.add(new Entry(nodes(pattern), pattern.endsWith("?"), handler));
    }

    Found find(String header) {
        Found known = found.get(header);
        if (known != null) {
            return known;
        }
        List<String> given = nodes(header);
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            int suffix = entry.query() == header.endsWith("?") ? match(entry.nodes(), 0, given, 0, 1) : NO_MATCH;
            if (suffix != NO_MATCH) {
                Found match = new Found(entry.handler(), suffix);
                if (found.size() < MOST_REMEMBERED) {
                    found.put(header, match);
                }
                return match;
            }
        }
        throw Refusal.undefinedHeader();
    }

    private static List<String> nodes(String header) {
        int from = header.startsWith(":") ? 1 : 0;
        return Call.split(
                header.substring(from, Math.max(from, header.length() - (header.endsWith("?") ? 1 : 0))), ':');
    }

    private static int match(List<String> pattern, int at, List<String> given, int next, int suffix) {
        if (at == pattern.size()) {
            return next == given.size() ? suffix : NO_MATCH;
        }
        String node = pattern.get(at);
        boolean optional = node.startsWith("[");
        int number = next < given.size()
                ? suffix(optional ? node.substring(1, node.length() - 1) : node, given.get(next), suffix)
                : NO_MATCH;
        int matched = number == NO_MATCH ? NO_MATCH : match(pattern, at + 1, given, next + 1, number);
        return matched == NO_MATCH && optional ? match(pattern, at + 1, given, next, suffix) : matched;
    }

    /** The node's number, or {@code usual} if it has none. */
    private static int suffix(String keyword, String given, int usual) {
        if (given.isEmpty() || Character.toUpperCase(given.charAt(0)) != keyword.charAt(0)) {
            return NO_MATCH;
        }
        if (!keyword.endsWith("#")) {
            return Keyword.spells(keyword, given) ? usual : NO_MATCH;
        }
        int end = given.length();
        while (end > given.length() - MOST_DIGITS && Character.isDigit(given.charAt(end - 1))) {
            end--;
        }
        if (!Keyword.spells(keyword.substring(0, keyword.length() - 1), given.substring(0, end))) {
            return NO_MATCH;
        }
        return end == given.length() ? usual : Integer.parseInt(given.substring(end));
    }
}
