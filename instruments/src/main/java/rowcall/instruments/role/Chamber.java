package rowcall.instruments.role;

import java.util.Optional;

/** A temperature chamber or air stream, in °C. */
public interface Chamber extends Instrument {
    /** Why it cannot reach this temperature, if it cannot. */
    Optional<String> refusal(double celsius);

    /** Sets the target and returns at once. */
    void set(double celsius);

    double temperature();
}
