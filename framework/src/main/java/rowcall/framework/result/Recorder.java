package rowcall.framework.result;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Where the engine puts one run's results. What a call has returned from survives the process being killed. */
public interface Recorder {
    /** The {@link Run#id} that attempts are recorded under. */
    String run();

    /** Opens the next attempt of a part at a point. */
    Entry begin(String serial, Point point, Instant started);

    /** An attempt that is being written. */
    interface Entry {
        /** The {@link Attempt#number}. */
        int number();

        /** How many earlier attempts of this part at this point were complete. */
        int completedBefore();

        /** Rows come in any order, each at most once. */
        void add(RowResult row);

        void end(Attempt.Ending ending);
    }

    /** Results could not be stored or read. The message is for the user, and holds no password. */
    final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failure(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }
}
