package rowcall.framework.bench;

import java.util.Set;
import java.util.TreeSet;
import rowcall.instruments.role.Switch;

/** The board's relays. Whoever changes them releases first and makes afterwards. */
final class Relays {
    private final Instruments instruments;
    private final Set<Integer> closed = new TreeSet<>();

    Relays(Instruments instruments) {
        this.instruments = instruments;
    }

    void releaseAllBut(Set<Integer> wanted) {
        if (!wanted.containsAll(closed)) {
            Set<Integer> surplus = new TreeSet<>(closed);
            surplus.removeAll(wanted);
            instruments.use(Switch.class).release(surplus);
            closed.removeAll(surplus);
        }
    }

    void make(Set<Integer> wanted) {
        if (wanted.isEmpty()) {
            return;
        }
        Switch unit = instruments.use(Switch.class);
        if (!closed.containsAll(wanted)) {
            Set<Integer> missing = new TreeSet<>(wanted);
            missing.removeAll(closed);
            unit.make(missing);
            closed.addAll(missing);
        }
    }

    /** After a shutdown, all are open. */
    void forget() {
        closed.clear();
    }
}
