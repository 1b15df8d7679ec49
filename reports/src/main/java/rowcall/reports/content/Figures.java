package rowcall.reports.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rowcall.limits.Limits;
import rowcall.limits.Quantity;

/** Numbers and times as reports print them, in every locale and time zone. */
public final class Figures {
    private static final int DIGITS = 4;
    private static final int ALL_DIGITS = 17;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Figures() {}

    /** Four significant digits; nothing for no value. */
    public static String number(@Nullable Double value) {
        return value == null || !Double.isFinite(value) ? "" : rounded(value, DIGITS);
    }

    /**
     * Like {@link #number}, with fewer digits for a reading that is next to nothing beside its limits, and more where
     * rounding would carry it across one.
     */
    public static String reading(@Nullable Double value, Limits limits) {
        if (value == null) {
            return "";
        }
        boolean outside = limits.margin(value).orElse(0) < 0;
        double window = limits.window().orElse(0);
        if (window > 0 && value != 0) {
            int decimals = Math.max(DIGITS, DIGITS - 1 - (int) Math.floor(Math.log10(window)));
            if (Math.abs(value) < Math.pow(10, DIGITS - 1 - decimals)) {
                String text = fixed(value, decimals);
                if (outside == isOutside(text, limits)) {
                    return text;
                }
            }
        }
        for (int digits = DIGITS; ; digits++) {
            String text = rounded(value, digits);
            if (digits == ALL_DIGITS || outside == isOutside(text, limits)) {
                return text;
            }
        }
    }

    private static boolean isOutside(String number, Limits limits) {
        return limits.margin(Double.parseDouble(number)).orElse(0) < 0;
    }

    /** A limit with all its digits; nothing for none. */
    public static String limit(@Nullable Double value) {
        return value == null ? "" : Quantity.plain(value, ALL_DIGITS);
    }

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "";
    }

    /** A share as {@code 97.5 %}, with more decimals where one would make it look like all or nothing. */
    public static String percent(double share) {
        double nearEnd = Math.min(Math.abs(share), Math.abs(1 - share));
        return fixed(100 * share, nearEnd > 0 && nearEnd < 0.001 ? 3 : 1) + " %";
    }

    public static String time(Instant time) {
        return TIME.format(time);
    }

    /** {@code 1 part}, {@code 2 parts}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String rounded(double value, int digits) {
        if (value == 0) {
            return "0";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal number = exact.round(new MathContext(digits));
        number = number.setScale(number.scale() + digits - number.precision(), RoundingMode.UNNECESSARY);
        // With more zeros than this, a number would not fit its column.
        return Math.abs(value) < 1e-4 || Math.abs(value) >= 1e9
                ? String.format(Locale.ROOT, "%." + (digits - 1) + "E", number).replaceFirst("E([+-])0", "E$1")
                : number.toPlainString();
    }
}
