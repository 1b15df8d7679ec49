package rowcall.reports.content;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.limits.Limits;
import rowcall.limits.Verdict;

/** Users' text and the result record, put into words. */
public final class Wording {
    private Wording() {}

    /** The text with each control character but the line feed, and whatever else XML cannot hold, as U+XXXX. */
    public static String visible(String text) {
        return visible(text, character -> true);
    }

    /** As {@link #visible(String)}, also spelling out each character that is not {@code drawable}. */
    public static String visible(String text, IntPredicate drawable) {
        StringBuilder out = null;
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            if (character != '\n' && !(isText(character) && drawable.test(character))) {
                out = out == null ? new StringBuilder().append(text, 0, at) : out;
                out.append(String.format(Locale.ROOT, "[U+%04X]", character));
            } else if (out != null) {
                out.appendCodePoint(character);
            }
            at += Character.charCount(character);
        }
        return out == null ? text : out.toString();
    }

    private static boolean isText(int character) {
        return !Character.isISOControl(character)
                && (character < 0xD800 || character > 0xDFFF)
                && character != 0xFFFE
                && character != 0xFFFF;
    }

    /** The text, or its start and an ellipsis. */
    public static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    /** {@code A, B and 7 more}. */
    public static String some(Collection<String> names, int most) {
        String shown = names.stream().limit(most).collect(Collectors.joining(", "));
        return names.size() > most ? shown + " and " + (names.size() - most) + " more" : shown;
    }

    /** The parts that are not empty, joined. */
    public static String joined(String separator, String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }

    /** The symbol and the channel, or the symbol alone for a row's only value. */
    public static String name(RowRecord row, int channel) {
        String name = row.channels().get(channel).name();
        return name.isEmpty() ? row.symbol() : row.symbol() + " " + name;
    }

    /** {@code G 13.42 dB (15 to 18 dB)}, and the remark if there is one. */
    public static String reading(RowRecord row, RowResult result, int channel) {
        Reading reading = result.readings().get(channel);
        Limits limits = limits(row, result, channel);
        String value = reading.value() == null
                ? "no reading"
                : joined(
                        " ",
                        Figures.reading(reading.value(), limits),
                        row.unit().symbol());
        return joined(": ", joined(" ", reading.channel(), value, "(" + limits + ")"), reading.remark());
    }

    /** The limits that a reading was judged by: none where a sweep left the datasheet's conditions. */
    public static Limits limits(RowRecord row, RowResult result, int channel) {
        return result.judged() ? row.channels().get(channel).limits() : Limits.none(row.unit());
    }

    /** Whether a row or reading with this verdict keeps its part from passing. */
    public static boolean isTrouble(Verdict verdict) {
        return verdict.compareTo(Verdict.PASS) > 0;
    }

    /** Whether the lab's limits pass a value that the datasheet's fail. */
    public static boolean isLoosened(RowRecord row) {
        return row.channels().stream().anyMatch(channel -> channel.limits().looserThan(channel.datasheet()));
    }

    /** The printed figure, the limits that an override replaced, and the plan's note; empty when there is none. */
    public static String note(RowRecord row) {
        String replaced = row.channels().stream()
                .filter(channel -> !channel.limits().equals(channel.datasheet()))
                .map(channel -> channel.datasheet().toString())
                .distinct()
                .collect(Collectors.joining("; "));
        return joined(
                " ",
                isLoosened(row) ? "LOOSER than the datasheet." : "",
                replaced.isEmpty() ? "" : "The plan has: " + replaced + ".",
                row.printed().isEmpty() ? "" : "Printed: " + row.printed() + ".",
                row.note());
    }
}
