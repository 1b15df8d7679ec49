package rowcall.simulator.ic;

import java.util.List;

/** A part number's behaviour. */
public interface Model {
    /** A part with the parameters of this die. It must ask every die for the same parameters. */
    Chip build(Die die);

    /** The faults that a production lot holds, each as a parameter and its value: {@code dead=G}. */
    List<String> defects();
}
