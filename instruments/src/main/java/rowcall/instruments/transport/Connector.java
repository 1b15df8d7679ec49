package rowcall.instruments.transport;

import java.io.IOException;
import java.time.Duration;

/** Opens links by address. A new link never holds a reply that was meant for an earlier one. */
public interface Connector {
    Transport open(String address, Duration timeout) throws IOException;
}
