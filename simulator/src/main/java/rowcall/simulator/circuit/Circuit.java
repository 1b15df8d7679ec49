package rowcall.simulator.circuit;

/** A socket board with its part, as the instruments' cables meet it. A port is a name such as {@code gen1.2}. */
public interface Circuit {
    void drive(String port, Source source);

    /** A supply output that is on, with its voltage and current limit. */
    void power(String port, double volts, double ampsLimit);

    void unpower(String port);

    /** What a supply output that is on really delivers. */
    Delivery delivery(String port);

    /** Relay {@code number} (1 to 20) of the module in {@code slot} (1 to 3). */
    void relay(int slot, int number, boolean closed);

    /** The voltage at the connector of a scope channel ({@code scope.1}, {@code scope.ext}) or of {@code meter}. */
    Wave sense(String port, double inputOhms);

    /** One transfer to a 7-bit address; true if it was acknowledged. */
    boolean i2c(int address, byte[] bytes, double clockHz);

    void temperature(double celsius);

    /** Puts in the part with this serial number; empty for the nominal part. */
    void insert(String serial);

    record Delivery(double volts, double amps, boolean limiting) {}
}
