package rowcall.simulator.scpi;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;

/** Numbers as instruments write them. */
public final class Numbers {
    public static final double INFINITY = 9.9e37;

    private Numbers() {}

    /** Twelve digits, as in {@code +1.04530000000E+01}. */
    public static String scientific(double value) {
        return scientific(value, 12);
    }

    public static String scientific(double value, int digits) {
        double size = Math.abs(value) < 1e-99 ? 0 : Math.min(Math.abs(value), 9e99);
        int exponent = size == 0 ? 0 : (int) Math.floor(Math.log10(size));
        long mantissa = Math.round(size * Math.pow(10, digits - 1 - exponent));
        if (mantissa >= Math.pow(10, digits)) {
            mantissa /= 10;
            exponent++;
        }
        char[] text = new char[digits + 6];
        text[0] = value < 0 ? '-' : '+';
        for (int i = digits + 1; i > 2; i--, mantissa /= 10) {
            text[i] = (char) ('0' + mantissa % 10);
        }
        text[1] = (char) ('0' + mantissa);
        text[2] = '.';
        text[digits + 2] = 'E';
        text[digits + 3] = exponent < 0 ? '-' : '+';
        text[digits + 4] = (char) ('0' + Math.abs(exponent) / 10);
        text[digits + 5] = (char) ('0' + Math.abs(exponent) % 10);
        return new String(text);
    }

    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /** A definite-length block whose count has this many digits. Replies are Latin-1, one character a byte. */
    public static String block(int digits, byte[] bytes) {
        String count = Integer.toString(bytes.length);
        return "#" + digits + "0".repeat(digits - count.length()) + count
                + new String(bytes, StandardCharsets.ISO_8859_1);
    }

    public static double within(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
