package rowcall.station.cli;

import java.util.Optional;
import rowcall.limits.BadInput;
import rowcall.station.lot.Labels;

/** The person who changes parts at a station. */
record Operator(Terminal terminal, Interruption interruption) {
    /** The next serial that is typed or scanned; none when the input ends. */
    Optional<String> serial(int number, int of) {
        while (true) {
            Optional<String> line = terminal.ask(
                    "The socket is unpowered. Insert part " + number + " of " + of + " and give its serial:",
                    interruption);
            try {
                return line.map(typed -> Labels.required("serial", typed));
            } catch (BadInput unusable) {
                terminal.complain(unusable);
            }
        }
    }

    /** Waits for one part in particular, since results under another's serial could pass a bad part. */
    boolean insert(String serial) {
        while (true) {
            Optional<String> line = terminal.ask(
                    "The socket is unpowered. Insert part " + serial + " and give its serial:", interruption);
            if (line.isEmpty() || line.get().strip().equals(serial)) {
                return line.isPresent();
            }
            terminal.warn("that is not " + serial + ".");
        }
    }
}
