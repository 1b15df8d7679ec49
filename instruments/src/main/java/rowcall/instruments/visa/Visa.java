package rowcall.instruments.visa;

import java.io.IOException;
import java.time.Duration;
import rowcall.instruments.transport.Connector;
import rowcall.instruments.transport.Transport;

/** Opens links to real or served instruments by their VISA addresses. Thread-safe. */
public final class Visa implements Connector {
    public Visa() {}

    /**
     * Checks an address without reaching for it.
     *
     * @throws IllegalArgumentException with a message for the user, if it is malformed or needs JVisa, which is absent
     */
    public static void check(String address) {
        if (Address.parse(address) instanceof Address.Vendor vendor) {
            JVisaTransport.requireJar(vendor, Visa.class.getClassLoader());
        }
    }

    /**
     * Connects, and clears the device where the protocol can.
     *
     * @param timeout bounds the whole opening, and later each write
     * @throws IllegalArgumentException where {@link #check} does
     */
    @Override
    public Transport open(String address, Duration timeout) throws IOException {
        return Address.parse(address).open(timeout);
    }
}
