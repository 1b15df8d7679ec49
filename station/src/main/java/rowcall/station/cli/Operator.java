package rowcall.station.cli;

import java.util.Optional;
import java.util.function.Consumer;
import rowcall.limits.BadInput;
import rowcall.station.lot.Labels;

/**
 * The person who changes parts at a station.
 *
 * @param rehearsal whether the station is a served simulator, whose serials may all be typed beforehand
 */
record Operator(Terminal terminal, Interruption interruption, boolean rehearsal) {
    /** The next serial that is typed or scanned, and that {@code check} does not refuse; none when the input ends. */
    Optional<String> serial(int number, int of, Consumer<String> check) {
        while (true) {
            Optional<String> line = ask(number + " of " + of);
            try {
                Optional<String> serial = line.map(typed -> Labels.required("serial", typed));
                serial.ifPresent(check);
                return serial;
            } catch (BadInput unusable) {
                terminal.complain(unusable);
            }
        }
    }

    /** Waits for one part in particular, since results under another's serial could pass a bad part. */
    boolean insert(String serial) {
        while (true) {
            Optional<String> line = ask(serial);
            try {
                if (line.isEmpty() || Labels.optional("serial", line.get()).equals(serial)) {
                    return line.isPresent();
                }
                terminal.warn("that is not " + serial + ".");
            } catch (BadInput unusable) {
                terminal.complain(unusable);
            }
        }
    }

    /** A scan during a test would power the socket at once, and store the last part's readings as the next one's. */
    private Optional<String> ask(String part) {
        if (!rehearsal && terminal.dropTypedAhead()) {
            terminal.warn("what was typed or scanned before this question is ignored.");
        }
        return terminal.ask("The socket is unpowered. Insert part " + part + " and give its serial:", interruption);
    }
}
