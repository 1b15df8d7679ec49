package rowcall.instruments.transport;

import java.io.IOException;

/**
 * Looks for input for a moment before a thread sleeps on it, since sleeping and waking cost more than a whole round trip
 * over loopback. A poll in vain is followed by a rest, so a slow peer or a busy machine pays some 2 µs a wait.
 */
public final class Poller {
    private static final long POLL_NANOS = 60_000;
    private static final int REST = 30;

    private int resting;

    /** A look that never blocks, and gives 0 while there is nothing. */
    public interface Look {
        int count() throws IOException;
    }

    /** The first count that is not 0; or 0, and the caller should sleep. */
    public int poll(Look look) throws IOException {
        int count = look.count();
        if (resting > 0) {
            resting--;
            return count;
        }
        long start = System.nanoTime();
        while (count == 0 && System.nanoTime() - start < POLL_NANOS) {
            count = look.count();
        }
        resting = count == 0 ? REST : 0;
        return count;
    }
}
