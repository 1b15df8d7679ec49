package rowcall.instruments.role;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A DC power supply. Outputs count from 1. */
public interface Supply extends Instrument {
    int outputs();

    /** Why an output cannot give this voltage and current limit, if it cannot. */
    Optional<String> refusal(int output, double volts, double amps);

    /** Sets the current limit and over-voltage protection, and clears an old trip. */
    void protect(int output, double amps, double overVolts);

    /** Sets the voltage, then switches the output on. */
    void on(int output, double volts);

    void off(int output);

    /** What each output that was switched on is doing now, by number. Throws if one is off without having tripped, or has lost a setting. */
    Map<Integer, State> states();

    /** The current that an output gives, by the supply's own ammeter; empty if it has none. It only checks the meter. */
    default OptionalDouble amps(int output) {
        return OptionalDouble.empty();
    }

    enum State {
        REGULATING,
        /** The load draws more than the limit. */
        CURRENT_LIMITED,
        OVER_VOLTAGE
    }
}
