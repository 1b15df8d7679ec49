package rowcall.instruments.visa;

import java.io.IOException;
import java.time.Duration;
import java.util.OptionalInt;
import rowcall.instruments.transport.Transport;

/** A VISA resource string, taken apart. */
sealed interface Address {
    Transport open(Duration timeout) throws IOException;

    record Socket(String host, int port) implements Address {
        @Override
        public Transport open(Duration timeout) throws IOException {
            return new SocketTransport(Wire.connect(host, port, new Deadline(timeout)), timeout);
        }
    }

    /** Without a port, the host's portmapper is asked for it. */
    record Vxi11(String host, OptionalInt port, String device) implements Address {
        @Override
        public Transport open(Duration timeout) throws IOException {
            return Vxi11Transport.open(this, Vxi11Transport.PORTMAPPER_PORT, timeout);
        }
    }

    record Hislip(String host, int port, String device) implements Address {
        @Override
        public Transport open(Duration timeout) throws IOException {
            return HislipTransport.open(this, timeout);
        }
    }

    /** A resource or an alias that only a vendor's VISA library can open. */
    record Vendor(String resource) implements Address {
        @Override
        public Transport open(Duration timeout) throws IOException {
            return JVisaTransport.open(this, Address.class.getClassLoader(), timeout);
        }
    }

    static Address parse(String text) {
        return new AddressParser(text).parse();
    }
}
