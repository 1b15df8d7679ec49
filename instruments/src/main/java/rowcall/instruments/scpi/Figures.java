package rowcall.instruments.scpi;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;

/** Numbers with units, for messages and from a driver's settings. */
public final class Figures {
    private static final List<String> PREFIXES = List.of("p", "n", "µ", "m", "", "k", "M", "G");
    private static final int UNITY = PREFIXES.indexOf("");

    private Figures() {}

    /** Such as {@code 8.4 ns}. */
    public static String show(double value, String unit) {
        if (value == 0 || !Double.isFinite(value)) {
            return (value == 0 ? "0" : Double.toString(value)) + " " + unit;
        }
        int group = (int) Math.floor(Math.log10(Math.abs(value)) / 3 + 1e-9);
        int prefix = Math.max(0, Math.min(PREFIXES.size() - 1, group + UNITY));
        BigDecimal scaled = BigDecimal.valueOf(value).scaleByPowerOfTen(-3 * (prefix - UNITY));
        return scaled.round(new MathContext(6)).stripTrailingZeros().toPlainString() + " " + PREFIXES.get(prefix)
                + unit;
    }

    /** A setting such as {@code 100 kHz}, {@code 100000} or {@code -40 °C}; {@code usual} if it is not given. */
    public static double setting(Map<String, String> settings, String key, String unit, double usual) {
        String given = settings.get(key);
        if (given == null) {
            return usual;
        }
        String text = given.replace("°", "").replace('−', '-').strip();
        String symbol = unit.replace("°", "");
        if (text.regionMatches(true, text.length() - symbol.length(), symbol, 0, symbol.length())) {
            text = text.substring(0, text.length() - symbol.length());
        }
        double factor = text.endsWith("k") || text.endsWith("K") ? 1e3 : text.endsWith("M") ? 1e6 : 1;
        double value = factor
                * Answer.parse(
                        text.substring(0, text.length() - (factor == 1 ? 0 : 1)).strip());
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(
                    "setting '" + key + "' is '" + given + "'. Give a number in " + unit + ".");
        }
        return value;
    }
}
