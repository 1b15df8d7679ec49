package rowcall.limits;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number in its dimension's base unit. */
public record Quantity(double value, Dimension dimension) {
    private static final int LONGEST = 64;
    private static final Pattern WRITTEN = Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,2})?)(.*)");
    /** What follows the number in {@code 1.2.3}, {@code 1 000}, {@code 1-2} or, with a trailing minus, {@code 5-}. */
    private static final Pattern MORE_NUMBER = Pattern.compile("-|\\s*[-+.]?\\d.*");

    private static final Pattern COMMA = Pattern.compile("\\d,\\d");

    /** Reads {@code 0.5 us}, {@code 0.5µs}, {@code 700 mVp-p}, {@code −20 °C} or a plain number. */
    public static Quantity parse(String text) {
        Matcher parts = split(text);
        Unit unit = Unit.parse(parts.group(2));
        return new Quantity(unit.toBase(Double.parseDouble(parts.group(1))), unit.dimension());
    }

    /** The value in base units of a quantity that must be of the {@code expected} dimension. */
    public static double parse(String text, Dimension expected) {
        Quantity quantity = parse(text);
        if (quantity.dimension == expected) {
            return quantity.value;
        }
        if (isBare(text)) {
            throw new BadInput("'" + text + "' has no unit. Write " + expected.phrase() + ", such as '" + text.strip()
                    + " " + expected.base() + "'.");
        }
        throw new BadInput(
                "'" + text + "' is " + quantity.dimension.phrase() + ". Write " + expected.phrase() + " here.");
    }

    /** Whether the text is a number with no unit after it. */
    public static boolean isBare(String text) {
        return split(text).group(2).isBlank();
    }

    private static Matcher split(String text) {
        if (text.length() > LONGEST) {
            throw new BadInput("'" + text.substring(0, LONGEST) + "…' is too long for a number.");
        }
        if (COMMA.matcher(text).find()) {
            throw new BadInput(
                    "'" + text + "' has a comma in its number. Write a decimal point, and no thousands separator.");
        }
        Matcher parts = WRITTEN.matcher(
                text.replace('\u00a0', ' ').replace('−', '-').replace('–', '-').strip());
        if (!parts.matches() || MORE_NUMBER.matcher(parts.group(2)).matches()) {
            throw new BadInput("'" + text + "' is not a number. Write a number and its unit, such as '0.5 us'.");
        }
        return parts;
    }

    /** A number for people to read: at most {@code digits} significant digits, no exponent, in any locale. */
    public static String plain(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }

    /** The unit with the prefix that an engineer would choose for this value. */
    public Unit unit() {
        Unit unit = dimension.base();
        double size = Math.abs(value);
        if (dimension.takesPrefix() && size > 0 && Double.isFinite(size) && (size < 0.1 || size >= 1000)) {
            int exponent = 3 * (int) Math.floor(Math.log10(size) / 3 + 1e-9);
            // Nobody writes kiloseconds, and Unit.parse reads MV as millivolts and mHz as megahertz.
            int lowest = dimension == Dimension.FREQUENCY ? 0 : -12;
            int highest = switch (dimension) {
                case FREQUENCY, RESISTANCE -> 9;
                case TIME -> 0;
                default -> 3;
            };
            unit = Unit.scaled(dimension, Math.max(lowest, Math.min(highest, exponent)));
        }
        return unit;
    }

    /** Such as {@code 500 ns}, {@code 0.7 V} or {@code 30 kHz}. */
    @Override
    public String toString() {
        Unit unit = unit();
        return (plain(unit.fromBase(value), 6) + " " + unit).strip();
    }
}
