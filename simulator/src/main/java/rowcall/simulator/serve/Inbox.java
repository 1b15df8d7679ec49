package rowcall.simulator.serve;

import java.net.ProtocolException;

/** One client's way into an instrument, which refuses a message that never ends. */
final class Inbox {
    static final int LARGEST_MESSAGE = 1 << 20;

    private final Endpoint.Connection connection;
    private int unfinished;

    Inbox(Endpoint endpoint) {
        connection = endpoint.connect();
    }

    /** Returns the replies that these bytes complete. */
    byte[] receive(byte[] bytes, int length, boolean end) throws ProtocolException {
        for (int i = 0; i < length; i++) {
            unfinished = bytes[i] == '\n' ? 0 : unfinished + 1;
            if (unfinished > LARGEST_MESSAGE) {
                throw new ProtocolException("message too long");
            }
        }
        if (end) {
            unfinished = 0;
        }
        return connection.receive(bytes, 0, length, end);
    }

    void clear() {
        unfinished = 0;
        connection.clear();
    }
}
