package rowcall.simulator;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import rowcall.instruments.transport.VirtualBench;
import rowcall.simulator.board.Boards;
import rowcall.simulator.rack.Lineup;
import rowcall.simulator.rack.Rack;
import rowcall.simulator.twin.Model;

/** Puts the board for a part number into a rack. */
public final class Simulator implements VirtualBench.Provider {
    @Override
    public Optional<VirtualBench> create(String partNumber, long seed, Map<String, String> parameters) {
        return rack(partNumber, seed, parameters, Lineup.REFERENCE).map(VirtualBench.class::cast);
    }

    /** As {@link #create}, with a choice of instruments, and with their endpoints for a server. */
    public Optional<Rack> rack(
            String partNumber, long seed, Map<String, String> parameters, Function<String, Model> lineup) {
        return Boards.create(partNumber, seed, parameters).map(board -> new Rack(board, seed, lineup));
    }
}
