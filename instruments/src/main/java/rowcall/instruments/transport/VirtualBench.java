package rowcall.instruments.transport;

import java.util.Map;
import java.util.Optional;

/** A whole bench inside this process, reached like a real one: by its station file and through bytes. */
public interface VirtualBench extends Connector {
    /** The text of the station file that describes this bench; {@link #open} takes its addresses. */
    String station();

    /** Makes virtual benches. Found through {@code ServiceLoader}. */
    interface Provider {
        /**
         * A new bench for a part number, or none if there is no model of it.
         *
         * @param parameters physical parameters of the part by name, as given to {@code --sim}
         * @throws IllegalArgumentException with a message for the user, if a parameter's name or value is wrong
         */
        Optional<VirtualBench> create(String partNumber, long seed, Map<String, String> parameters);
    }
}
