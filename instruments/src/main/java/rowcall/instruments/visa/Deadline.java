package rowcall.instruments.visa;

import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The end of one whole operation, so that a peer cannot stretch it by sending a little at a time. */
final class Deadline {
    private final long start = System.nanoTime();
    private final Duration timeout;

    Deadline(Duration timeout) {
        this.timeout = timeout;
    }

    /** Milliseconds left, rounded up: never 0, which sockets and selectors take to mean no limit. */
    int millisLeft() throws InterruptedIOException {
        check();
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, nanosLeft() / 1_000_000 + 1));
    }

    void check() throws InterruptedIOException {
        if (nanosLeft() <= 0) {
            throw missed();
        }
    }

    InterruptedIOException missed() {
        return new InterruptedIOException("timed out after " + timeout.toMillis() + " ms");
    }

    private long nanosLeft() {
        return TimeUnit.NANOSECONDS.convert(timeout) - (System.nanoTime() - start);
    }
}
