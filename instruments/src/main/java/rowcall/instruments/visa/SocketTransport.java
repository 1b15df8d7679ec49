package rowcall.instruments.visa;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import rowcall.instruments.transport.Transport;

/** Raw SCPI over TCP. It has no device clear: a new connection is what leaves a late reply behind. */
final class SocketTransport implements Transport {
    private final Wire wire;
    private final Duration writeTimeout;

    SocketTransport(Wire wire, Duration writeTimeout) {
        this.wire = wire;
        this.writeTimeout = writeTimeout;
    }

    @Override
    public void write(byte[] message) throws IOException {
        wire.write(ByteBuffer.wrap(message), new Deadline(writeTimeout));
    }

    @Override
    public int read(byte[] buffer, int offset, int length, Duration timeout) throws IOException {
        return wire.read(buffer, offset, length, new Deadline(timeout));
    }

    @Override
    public void close() {
        wire.close();
    }
}
