package rowcall.framework.baseline;

import java.math.BigDecimal;

/**
 * How much a spreadsheet may have rounded off a file's values. One value cannot tell, since 16 may be exactly 16; the
 * finest of them can.
 */
final class Rounding {
    /** With fewer, the figures are more likely typed than rounded, and allowing for it would hide real changes. */
    private static final int FEWEST_DECIMALS = 2;

    private static final int FEWEST_DIGITS = 4;
    private static final int SPREADSHEET_DIGITS = 15;

    /** A value that was written with an exponent gets the format 0.00E+00, and is saved with three digits. */
    private static final double SCIENTIFIC_BELOW = 1e-3;

    private static final int SCIENTIFIC_DIGITS = 3;

    private int decimals;
    private int digits;

    void note(double value) {
        // One value with all of a double's digits shows that no spreadsheet has been here.
        if (digits <= SPREADSHEET_DIGITS) {
            BigDecimal written = written(value);
            decimals = Math.max(decimals, written.scale());
            digits = Math.max(digits, written.precision());
        }
    }

    /** The most by which {@code value} may differ from the reading that it stands for. */
    double of(double value) {
        if (digits > SPREADSHEET_DIGITS) {
            return 0;
        }
        double byColumn = decimals >= FEWEST_DECIMALS ? half(decimals) : 0;
        BigDecimal written = written(value);
        if (value != 0 && Math.abs(value) < SCIENTIFIC_BELOW && written.precision() <= SCIENTIFIC_DIGITS) {
            return Math.max(byColumn, half(written.scale() + SCIENTIFIC_DIGITS - written.precision()));
        }
        return Math.max(byColumn, written.precision() >= FEWEST_DIGITS ? half(written.scale()) : 0);
    }

    private static BigDecimal written(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros();
    }

    private static double half(int decimals) {
        return Math.pow(10, -decimals) / 2;
    }
}
