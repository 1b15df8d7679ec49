package rowcall.station.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the page shows. A browser keeps nothing of its own, so any number may come and go.
 *
 * @param version differs from one state to the next
 * @param unconfirmed why the socket is UNCONFIRMED; else empty
 * @param part the one being tested, or the last one of this lot
 */
record State(
        long version,
        Phase phase,
        Socket socket,
        List<String> unconfirmed,
        boolean simulated,
        @Nullable LotView lot,
        @Nullable PartView part) {

    enum Phase {
        IDLE,
        /** Reaching the instruments, and switching them off. */
        CONNECTING,
        TESTING,
        STOPPING
    }

    enum Socket {
        /** Every instrument has confirmed it. */
        UNPOWERED,
        IN_USE,
        UNCONFIRMED
    }
}
