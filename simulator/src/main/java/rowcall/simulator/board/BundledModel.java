package rowcall.simulator.board;

import java.util.List;
import java.util.Map;
import rowcall.simulator.circuit.Board;
import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Model;
import rowcall.simulator.ic.Parameter;
import rowcall.simulator.ic.Settings;

/** One of our own IC models on one of our own layouts. */
record BundledModel(String partNumber, Model model, Layout layout) implements BoardModel {
    @Override
    public Board create(long seed, Map<String, String> parameters) {
        Settings settings = new Settings(parameters);
        surveyed(settings).requireKnownSettings();
        List<String> defects = model.defects();
        return new SocketBoard(layout, serial -> new Socket(model, layout, new Die(seed, serial, settings, defects)));
    }

    @Override
    public List<Parameter> parameters() {
        return surveyed(new Settings(Map.of())).parameters();
    }

    @Override
    public List<String> defects() {
        return model.defects();
    }

    /** The nominal die, after a part built from it has asked for every parameter. */
    private Die surveyed(Settings settings) {
        Die die = new Die(0, "", settings, List.of());
        var unused = new Socket(model, layout, die);
        return die;
    }
}
