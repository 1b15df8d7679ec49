package rowcall.simulator.rack;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import rowcall.instruments.transport.Transport;
import rowcall.simulator.serve.Endpoint;

/** An in-process link. The instrument answers during the write, so a reply that is not there will never come. */
final class Cable implements Transport {
    private final Endpoint.Connection connection;
    private final Deque<ByteBuffer> replies = new ArrayDeque<>();
    private volatile boolean closed;

    Cable(Endpoint.Connection connection) {
        this.connection = connection;
    }

    @Override
    public void write(byte[] message) throws IOException {
        requireOpen();
        byte[] reply = connection.receive(message, 0, message.length, false);
        if (reply.length > 0) {
            replies.add(ByteBuffer.wrap(reply));
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length, Duration timeout) throws IOException {
        requireOpen();
        ByteBuffer reply = replies.peek();
        if (reply == null) {
            throw new InterruptedIOException("no reply");
        }
        int count = Math.min(length, reply.remaining());
        reply.get(buffer, offset, count);
        if (!reply.hasRemaining()) {
            replies.remove();
        }
        return count;
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new IOException("the link is closed");
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
