package rowcall.framework.baseline;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rowcall.limits.Names;
import rowcall.limits.Unit;

/** What two spellings of one name have in common, after a spreadsheet has had its way with one of them. */
final class Spelling {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d+)(?:[.,]0+)?");

    private Spelling() {}

    /** Saved in a Western code page, Δ becomes a question mark. Saved in the Greek one, it is read as Ä. */
    static String symbol(String symbol) {
        return Names.key(symbol.replace('?', 'Δ').replace('Ä', 'Δ'));
    }

    /** A serial or a channel: 0007 comes back as 7. */
    static String label(String label) {
        Matcher number = WHOLE_NUMBER.matcher(label);
        return number.matches() ? number.group(1) : Names.key(label);
    }

    /** The order of a sweep's axes does not make another point. */
    static String conditions(String conditions) {
        return Arrays.stream(
                        Names.key(conditions).replace(" ", "").replace(',', '.').split(";"))
                .sorted()
                .collect(Collectors.joining(";"));
    }

    /** Saved in a Western code page, Ω becomes a question mark or an O. Saved in the Greek one, it is read as Ù. */
    static Unit unit(String unit) {
        return Unit.parse(unit.replaceFirst("^([kMm]?)[?OÙ]$", "$1Ω"));
    }
}
