package rowcall.testplans.link;

import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import rowcall.simulator.circuit.Board;
import rowcall.simulator.circuit.Source;

/** A socket board that knows which of its cables are live, whatever the instruments say. */
final class WatchedBoard {
    private final Set<String> live = ConcurrentHashMap.newKeySet();
    private final Board board;
    private volatile boolean everLive;

    WatchedBoard(Board real) {
        board = (Board) Proxy.newProxyInstance(
                Board.class.getClassLoader(), new Class<?>[] {Board.class}, (self, method, arguments) -> {
                    String name = method.getName();
                    if (name.equals("unpower") || (name.equals("drive") && arguments[1] instanceof Source.Off)) {
                        live.remove((String) arguments[0]);
                    } else if (name.equals("power") || name.equals("drive")) {
                        live.add((String) arguments[0]);
                        everLive = true;
                    }
                    return method.invoke(real, arguments);
                });
    }

    Board board() {
        return board;
    }

    Set<String> live() {
        return live;
    }

    boolean everLive() {
        return everLive;
    }
}
