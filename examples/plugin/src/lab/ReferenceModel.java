package lab;

import java.util.List;
import java.util.Map;
import java.util.Set;
import rowcall.simulator.board.BoardModel;
import rowcall.simulator.circuit.Board;
import rowcall.simulator.ic.Parameter;

/** REF25, an invented 2.5 V reference, for the simulator. */
public final class ReferenceModel implements BoardModel {
    private static final Parameter VOLTAGE = new Parameter("voltage", "2.5", "V", "The output");

    @Override
    public String partNumber() {
        return "REF25";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(VOLTAGE);
    }

    @Override
    public Board create(long seed, Map<String, String> parameters) {
        if (!Set.of(VOLTAGE.name()).containsAll(parameters.keySet())) {
            throw new IllegalArgumentException("REF25 has one parameter, 'voltage'.");
        }
        return new ReferenceBoard(Double.parseDouble(parameters.getOrDefault(VOLTAGE.name(), VOLTAGE.nominal())));
    }
}
