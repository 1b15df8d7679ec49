package rowcall.instruments.transport;

import java.io.IOException;
import java.time.Duration;

/** One open link to one instrument. After any exception it is broken: close it and open a new one. */
public interface Transport extends AutoCloseable {
    /** Sends one whole message, its terminator included. */
    void write(byte[] message) throws IOException;

    /**
     * Reads at least one byte of a reply, and returns how many.
     *
     * @throws InterruptedIOException when nothing arrives in time
     * @throws IOException when the peer has closed the link
     */
    int read(byte[] buffer, int offset, int length, Duration timeout) throws IOException;

    /** May be called from another thread, to end a read that is waiting. */
    @Override
    void close();
}
