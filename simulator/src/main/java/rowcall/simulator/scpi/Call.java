package rowcall.simulator.scpi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One command as its handler meets it: the number in its header, and its arguments. */
public final class Call {
    private final int suffix;
    private final String text;
    private @Nullable List<String> arguments;

    public Call(int suffix, String text) {
        this.suffix = suffix;
        this.text = text;
    }

    /** 1 where the header has none. */
    public int suffix() {
        return suffix;
    }

    /** All that follows the header and its one space, untouched. */
    public String raw() {
        return text;
    }

    public List<String> arguments() {
        if (arguments == null) {
            arguments = text.isBlank() ? List.of() : split(text, ',');
            if (!arguments.isEmpty()) {
                arguments.replaceAll(String::strip);
            }
        }
        return arguments;
    }

    /** Cuts at each separator that is outside quotes and brackets. */
    static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int from = 0;
        char closer = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (closer != 0) {
                closer = c == closer ? 0 : closer;
            } else if (c == separator) {
                parts.add(text.substring(from, i));
                from = i + 1;
            } else if (c == '"' || c == '\'' || c == '(') {
                closer = c == '(' ? ')' : c;
            }
        }
        parts.add(text.substring(from));
        return parts;
    }

    /** Without its quotes, if it has any. */
    public String text(int index) {
        if (index >= arguments().size()) {
            throw new Refusal(-109, "Missing parameter");
        }
        String given = arguments().get(index);
        boolean quoted = given.length() > 1 && (given.charAt(0) == '"' || given.charAt(0) == '\'');
        return quoted ? given.substring(1, given.length() - 1) : given;
    }

    public double number(int index) {
        return decimal(text(index));
    }

    /** A decimal number, {@code #H} and hexadecimal digits, or {@code INFinity}. */
    public static double decimal(String text) {
        try {
            if (text.regionMatches(true, 0, "#H", 0, 2)) {
                return Integer.parseInt(text.substring(2), 16);
            }
            char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
            if ((Character.isDigit(last) || last == '.') && text.indexOf('x') < 0 && text.indexOf('X') < 0) {
                return Math.max(-Numbers.INFINITY, Math.min(Numbers.INFINITY, Double.parseDouble(text)));
            }
        } catch (NumberFormatException e) {
            throw new Refusal(-104, "Data type error");
        }
        if (Keyword.spells("INFinity", text)) {
            return Numbers.INFINITY;
        }
        throw new Refusal(-104, "Data type error");
    }

    public int whole(int index, int least, int most) {
        double number = Math.rint(number(index));
        if (number < least || number > most) {
            throw Refusal.outOfRange();
        }
        return (int) number;
    }

    /** The channels of a list such as {@code (@101,103:105)}. */
    public List<Integer> channelList(int index) {
        int longestRange = 999;
        String list = text(index);
        if (!list.startsWith("(@") || !list.endsWith(")")) {
            throw new Refusal(-102, "Syntax error");
        }
        List<Integer> channels = new ArrayList<>();
        for (String range : split(list.substring(2, list.length() - 1), ',')) {
            int colon = range.indexOf(':');
            int first = (int) decimal(
                    range.substring(0, colon < 0 ? range.length() : colon).strip());
            int last =
                    colon < 0 ? first : (int) decimal(range.substring(colon + 1).strip());
            if (first < 0 || last < first || (long) last - first + channels.size() > longestRange) {
                throw Refusal.outOfRange();
            }
            for (int i = 0; i <= last - first; i++) {
                channels.add(first + i);
            }
        }
        return channels;
    }
}
