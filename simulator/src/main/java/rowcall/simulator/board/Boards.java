package rowcall.simulator.board;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import rowcall.simulator.circuit.Board;
import rowcall.simulator.ic.Parameter;
import rowcall.simulator.ic.preamp.PreampModel;
import rowcall.simulator.ic.preamp.Preamps;
import rowcall.simulator.ic.regulator.RegulatorModel;

/** Finds the simulated board for a part number, in any letter case. */
public final class Boards {
    private Boards() {}

    /**
     * A board that holds the nominal part; empty if the part has no model.
     *
     * @throws IllegalArgumentException with a message for the user, if a parameter's name or value is wrong
     */
    public static Optional<Board> create(String partNumber, long seed, Map<String, String> parameters) {
        return find(partNumber).map(model -> model.create(seed, parameters));
    }

    /** What {@code --sim} can set; empty if the part has no model. */
    public static List<Parameter> parameters(String partNumber) {
        return find(partNumber).map(BoardModel::parameters).orElse(List.of());
    }

    /** See {@link BoardModel#defects}; empty if the part has no model. */
    public static List<String> defects(String partNumber) {
        return find(partNumber).map(BoardModel::defects).orElse(List.of());
    }

    private static Optional<BoardModel> find(String partNumber) {
        String name = partNumber.toUpperCase(Locale.ROOT);
        PreampModel preamp = Preamps.byPartNumber().get(name);
        if (preamp != null) {
            return Optional.of(new BundledModel(name, preamp, Layouts.preamp().adaptedTo(preamp.pins())));
        }
        if (name.equals("LDO33")) {
            return Optional.of(new BundledModel(name, new RegulatorModel(), Layouts.regulator()));
        }
        return ServiceLoader.load(BoardModel.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(model -> model.partNumber().equalsIgnoreCase(partNumber))
                .findFirst();
    }
}
