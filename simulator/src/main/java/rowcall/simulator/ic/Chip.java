package rowcall.simulator.ic;

import rowcall.simulator.signal.Output;

/** One part in the socket. */
public interface Chip {
    /** The voltage that it gives on one of its outputs. */
    Output output(String pin, Pins pins);

    /** Amperes into a pin. On a supply pin this must not fall as the voltage rises. */
    double current(String pin, Pins pins);

    /** Called when a supply has changed, so that it can lose what it stores. */
    default void supplied(Pins pins) {}

    /** One transfer to a 7-bit address; true if it was acknowledged. */
    default boolean i2c(int address, byte[] bytes, double clockHz) {
        return false;
    }
}
