package rowcall.testplans.link;

import java.io.IOException;
import java.time.Duration;
import rowcall.instruments.transport.Connector;
import rowcall.instruments.transport.Transport;
import rowcall.instruments.transport.VirtualBench;

/** A station file's text, and the test's own way to its addresses. */
record Cabled(String station, Connector connector) implements VirtualBench {
    @Override
    public Transport open(String address, Duration timeout) throws IOException {
        return connector.open(address, timeout);
    }
}
