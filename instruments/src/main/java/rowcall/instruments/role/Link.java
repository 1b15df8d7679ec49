package rowcall.instruments.role;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowcall.instruments.transport.Connector;

/**
 * One instrument's entry in a station file, and the means to reach it.
 *
 * @param name the station's name for it, used in every message
 * @param timeout the longest wait for one reply
 * @param settings the entry's driver-specific {@code settings}
 */
public record Link(
        String name, String address, Duration timeout, Map<String, String> settings, Connector connector, Tap tap) {
    /** Hears every exchange, for the trace and the count of round trips. */
    public interface Tap {
        /** {@code reply} is null when none was due or none came; a binary block is given as its length. */
        void exchanged(String instrument, String message, @Nullable String reply);
    }
}
