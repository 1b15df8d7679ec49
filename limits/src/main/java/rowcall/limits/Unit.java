package rowcall.limits;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A unit as a datasheet prints it: one of it is 10^{@code exponent} of its dimension's base unit. */
public record Unit(String symbol, Dimension dimension, int exponent) {
    private static final Pattern PREFIXED =
            Pattern.compile("([pnuμmkKMGPNU]?)(?i:(v)(p-?p|dc)?|(a)|(s|sec)|(hz)|(Ω|ohms?))");
    private static final List<String> USUAL = List.of(
            "V", "mV", "Vp-p", "mVp-p", "A", "mA", "µA", "s", "ms", "µs", "ns", "Hz", "kHz", "MHz", "Ω", "kΩ", "°C",
            "dB", "LSB", "%");
    private static final String PREFIXES = "pnµm kMG";

    /** Reads {@code us}, {@code µs}, {@code mVp-p}, {@code kohm}…; nothing or a dash is a plain number. */
    public static Unit parse(String text) {
        String plain = Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
                .replaceAll("\\s", "")
                .replaceAll("[−–—]", "-");
        return switch (plain.toLowerCase(Locale.ROOT)) {
            case "", "-" -> Dimension.RATIO.base();
            case "%" -> new Unit("%", Dimension.RATIO, -2);
            case "db" -> Dimension.DECIBEL.base();
            case "lsb" -> Dimension.STEP.base();
            case "°c", "c", "degc" -> Dimension.TEMPERATURE.base();
            default -> prefixed(plain, text);
        };
    }

    private static Unit prefixed(String plain, String typed) {
        Matcher parts = PREFIXED.matcher(plain);
        if (!parts.matches()) {
            throw Names.unknown("unit", typed, USUAL);
        }
        Dimension dimension = parts.group(2) != null
                ? Dimension.VOLTAGE
                : parts.group(4) != null
                        ? Dimension.CURRENT
                        : parts.group(5) != null
                                ? Dimension.TIME
                                : parts.group(6) != null ? Dimension.FREQUENCY : Dimension.RESISTANCE;
        // No IC is tested in megavolts or millihertz, so the prefix's letter case matters only for ohms.
        int exponent = switch (parts.group(1)) {
            case "p", "P" -> -12;
            case "n", "N" -> -9;
            case "u", "U", "μ" -> -6;
            case "m" -> dimension == Dimension.FREQUENCY ? 6 : -3;
            case "M" -> dimension == Dimension.FREQUENCY || dimension == Dimension.RESISTANCE ? 6 : -3;
            case "k", "K" -> 3;
            case "G" -> 9;
            default -> 0;
        };
        Unit unit = scaled(dimension, exponent);
        boolean peakToPeak = parts.group(3) != null && !parts.group(3).equalsIgnoreCase("dc");
        return peakToPeak ? new Unit(unit.symbol + "p-p", dimension, exponent) : unit;
    }

    /** The unit with the prefix for {@code exponent}, a multiple of three from -12 to 9. */
    static Unit scaled(Dimension dimension, int exponent) {
        String prefix = String.valueOf(PREFIXES.charAt(exponent / 3 + 4)).strip();
        return new Unit(prefix + dimension.base().symbol, dimension, exponent);
    }

    public double toBase(double value) {
        return shift(value, exponent);
    }

    public double fromBase(double value) {
        return shift(value, -exponent);
    }

    /** Moves the decimal point, so that 0.2 µs is the same number as 2e-7 s: a product can be one bit off a limit. */
    private static double shift(double value, int places) {
        return places == 0 || !Double.isFinite(value)
                ? value
                : BigDecimal.valueOf(value).scaleByPowerOfTen(places).doubleValue();
    }

    @Override
    public String toString() {
        return symbol;
    }
}
