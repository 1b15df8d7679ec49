package rowcall.simulator;

import rowcall.simulator.board.Boards;
import rowcall.simulator.rack.Lineup;
import java.util.Map;
import java.util.Optional;
import rowcall.simulator.rack.Rack;
import rowcall.instruments.transport.VirtualBench;

/** Puts the board for a part number into a rack. */
public final class Simulator implements VirtualBench.Provider {
    @Override
    public Optional<VirtualBench> create(String partNumber, long seed, Map<String, String> parameters) {
        return rack(partNumber, seed, parameters, Lineup.REFERENCE).map(VirtualBench.class::cast);
    }

    /** As {@link #create}, with a choice of instruments, and with their endpoints for a server. */
    public Optional<Rack> rack(String partNumber, long seed, Map<String, String> parameters, Lineup lineup) {
        return Boards.create(partNumber, seed, parameters).map(board -> new Rack(board, seed, lineup));
    }
}
