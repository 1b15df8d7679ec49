package rowcall.limits.table;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rowcall.limits.BadInput;
import rowcall.limits.Unit;

/** Reads the numbers of one table, with a decimal point or a decimal comma. */
final class Numerals {
    private static final int LONGEST = 64;
    private static final Pattern NONE = Pattern.compile("[-−–—‐‑‒―]*");
    private static final Pattern WRITTEN = Pattern.compile(
            "([-+−–]?)\\h*([.,]?\\d(?:[\\d.,]|[\\h'’](?=\\d))*)([eE][-+−]?\\d{1,3})?\\h*([\\p{L}%°].*)?");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern DECIMAL = Pattern.compile("\\d*([.,]?)\\d*");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,\\h'’])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");
    private static final Pattern DATE = Pattern.compile("\\d+[-/.]\\d+[-/.]\\d+.*|\\d+/\\d+|(?i).*"
            + "(jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz]).*");

    private final boolean commaSeparated;
    private final Supplier<Habits> survey;
    private @Nullable Habits habits;

    /** The marks that a table's unmistakable numbers use. */
    static final class Habits {
        private final Set<String> decimal = new HashSet<>();
        private final Set<String> grouping = new HashSet<>();

        void note(String cell) {
            Matcher parts = WRITTEN.matcher(cell);
            if (cell.length() > LONGEST || !parts.matches() || mistakable(parts)) {
                return;
            }
            Matcher plain = DECIMAL.matcher(parts.group(2));
            Matcher grouped = GROUPED.matcher(parts.group(2));
            if (plain.matches()) {
                decimal.add(plain.group(1));
            } else if (grouped.matches()) {
                grouping.add(grouped.group(1));
            }
        }
    }

    /** {@code survey} reads the whole table, so it is called only for a number that needs it. */
    Numerals(boolean commaSeparated, Supplier<Habits> survey) {
        this.commaSeparated = commaSeparated;
        this.survey = survey;
    }

    /** Writes a known 1.234 as 1.2340, which nobody takes for thousands. */
    static String unmistakable(String number) {
        int start = number.startsWith("-") ? 1 : 0;
        return EITHER.matcher(number).region(start, number.length()).matches() ? number + "0" : number;
    }

    /** Null for an empty cell or a dash. */
    @Nullable
    Figure read(String cell) {
        if (cell.isEmpty()) {
            return null;
        }
        if (cell.length() > LONGEST) {
            throw new BadInput("'" + cell.substring(0, LONGEST) + "…' is too long for a number.");
        }
        if (commaSeparated && isPlain(cell)) {
            return new Figure(Double.parseDouble(cell), null);
        }
        if (NONE.matcher(cell).matches()) {
            return null;
        }
        Matcher parts = WRITTEN.matcher(cell);
        if (!parts.matches()) {
            throw notANumber(cell);
        }
        String sign = parts.group(1).isEmpty() || parts.group(1).equals("+") ? "" : "-";
        String exponent = Objects.requireNonNullElse(parts.group(3), "").replace('−', '-');
        double value = Double.parseDouble(sign + digits(parts, cell) + exponent);
        if (!Double.isFinite(value)) {
            throw notANumber(cell);
        }
        try {
            return new Figure(value, parts.group(4) == null ? null : Unit.parse(parts.group(4)));
        } catch (BadInput e) {
            throw DATE.matcher(cell).matches() ? notANumber(cell) : e;
        }
    }

    /** The form of nearly every cell of a large file, told without a regular expression. */
    private static boolean isPlain(String cell) {
        int digits = 0;
        int points = 0;
        for (int i = cell.charAt(0) == '-' ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == '.') {
                points++;
            } else if (c >= '0' && c <= '9') {
                digits++;
            } else {
                return false;
            }
        }
        return digits > 0 && points <= 1;
    }

    private static boolean mistakable(Matcher parts) {
        return parts.group(3) == null && EITHER.matcher(parts.group(2)).matches();
    }

    private String digits(Matcher parts, String cell) {
        String digits = parts.group(2);
        if (mistakable(parts)) {
            return settled(digits);
        }
        if (DECIMAL.matcher(digits).matches()) {
            return digits.replace(',', '.');
        }
        Matcher grouped = GROUPED.matcher(digits);
        if (!grouped.matches()) {
            throw notANumber(cell);
        }
        return digits.replace(grouped.group(1), "").replace(',', '.');
    }

    /** A mark is taken for thousands only where the table plainly uses it so: it may be a slip of the hand. */
    private String settled(String digits) {
        boolean point = digits.contains(".");
        if (point && commaSeparated) {
            return digits;
        }
        if (habits == null) {
            habits = survey.get();
        }
        String mark = point ? "." : ",";
        boolean decimal = habits.decimal.contains(mark);
        boolean grouping = habits.grouping.contains(mark);
        if (decimal && !grouping && !habits.decimal.contains(point ? "," : ".")) {
            return digits.replace(',', '.');
        }
        String whole = digits.replace(mark, "");
        if (grouping && !decimal) {
            return whole;
        }
        throw new BadInput("'" + digits + "' is ambiguous: its " + (point ? "point" : "comma")
                + " may mark decimals or thousands. Write " + digits + "0 or " + whole + ".");
    }

    private static BadInput notANumber(String cell) {
        String problem = cell.startsWith("#") || cell.startsWith("Err:")
                ? "is a spreadsheet's error. Mend the formula, or type the number."
                : cell.startsWith("=")
                        ? "is a formula with no result. Save the file from a spreadsheet, or type the number."
                        : DATE.matcher(cell).matches()
                                ? "is a date; a spreadsheet may have made it of a number. Format the cell as a"
                                        + " number and type it again."
                                : "is not a number. Write one, or leave the cell empty for none.";
        return new BadInput("'" + cell + "' " + problem);
    }
}
