package rowcall.simulator.rack;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import rowcall.instruments.transport.Transport;
import rowcall.instruments.transport.VirtualBench;
import rowcall.simulator.circuit.Board;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.serve.Endpoint;
import rowcall.simulator.twin.Model;

/** The virtual instruments that a board has cables for, and {@code sim}, the clock and part handler. */
public final class Rack implements VirtualBench {
    private static final String IN_PROCESS = "SIM::";

    private final Board board;
    private final Function<String, Model> lineup;
    private final Map<String, Model> models = new LinkedHashMap<>();
    private final List<Endpoint> endpoints = new ArrayList<>();

    public Rack(Board board, long seed, Function<String, Model> lineup) {
        this.board = board;
        this.lineup = lineup;
        board.instruments().forEach(name -> models.put(name, lineup.apply(name)));
        models.put("sim", Model.HANDLER);
        Bench bench = new Bench(board, seed);
        models.forEach((name, model) -> endpoints.add(model.twin(name, bench)));
    }

    public List<Endpoint> endpoints() {
        return List.copyOf(endpoints);
    }

    @Override
    public String station() {
        Map<String, String> addresses = new HashMap<>();
        models.keySet().forEach(name -> addresses.put(name, IN_PROCESS + name));
        return station(addresses);
    }

    /** The station file for these instruments at the given addresses. */
    public String station(Map<String, String> addressByInstrument) {
        StringBuilder text = new StringBuilder("format: 1\nstation: Simulator\ninstruments:\n");
        models.forEach((name, model) -> text.append("  " + name + ": {driver: " + model.driver() + ", address: \""
                + Objects.requireNonNull(addressByInstrument.get(name), name) + "\""
                + model.settings().map(settings -> ", settings: " + settings).orElse("") + "}\n"));
        return text + board.wiring(lineup.apply("switch").perSlot());
    }

    @Override
    public Transport open(String address, Duration timeout) throws IOException {
        for (Endpoint endpoint : endpoints) {
            if (address.equals(IN_PROCESS + endpoint.name())) {
                return new Cable(endpoint.connect());
            }
        }
        throw new IOException("the simulator has no instrument there");
    }
}
