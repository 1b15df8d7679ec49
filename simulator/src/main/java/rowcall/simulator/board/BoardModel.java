package rowcall.simulator.board;

import java.util.List;
import java.util.Map;
import rowcall.simulator.circuit.Board;
import rowcall.simulator.ic.Parameter;

/** A simulated part on its board. A jar adds one through {@link java.util.ServiceLoader}. */
public interface BoardModel {
    String partNumber();

    /**
     * A board that holds the nominal part.
     *
     * @throws IllegalArgumentException with a message for the user, if a parameter's name or value is wrong
     */
    Board create(long seed, Map<String, String> parameters);

    List<Parameter> parameters();

    /** The faults that a production lot holds, each as a parameter and its value: {@code dead=G}. */
    default List<String> defects() {
        return List.of();
    }
}
