package rowcall.framework.method;

import java.util.function.DoubleBinaryOperator;

/**
 * One channel's reading in base units, or the reason why the part gave none.
 *
 * @param magnitude what a ratio between channels compares: the amplitude, where {@code number} is in dB
 * @param fault what the part failed to do; empty when there is a reading
 */
public record Value(double number, double magnitude, String fault) {
    public static Value of(double number) {
        return new Value(number, number, "");
    }

    /** The part did not do what the row needs. This fails it; a fault of the bench is an exception instead. */
    public static Value fault(String reason) {
        return new Value(Double.NaN, Double.NaN, reason);
    }

    public boolean faulty() {
        return !fault.isEmpty();
    }

    /** Works a value out from two, unless either is a fault. */
    public Value combine(Value other, DoubleBinaryOperator formula) {
        return faulty() ? this : other.faulty() ? other : of(formula.applyAsDouble(number, other.number));
    }
}
