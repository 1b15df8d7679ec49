package rowcall.instruments.role;

import java.util.OptionalDouble;

/** A DC voltmeter. Currents are read across the board's shunts, so that no relay ever breaks a rail. */
public interface Meter extends Instrument {
    /** One reading over one power-line cycle, on the lowest range that holds {@code largest}; empty on overload. */
    OptionalDouble volts(double largest);
}
