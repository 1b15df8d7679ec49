package rowcall.reports.characterization;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which parts lay outside over two variables, with the others held. */
final class Shmoo {
    /** How many parts were measured at a corner, and how many of them lay outside. */
    record Count(int parts, int outside) {}

    private final Variable across;
    private final Variable up;
    private final Corner held;
    private final Map<Integer, Map<String, Boolean>> outsideBySerial = new HashMap<>();

    Shmoo(Variable across, Variable up, Corner held) {
        this.across = across;
        this.up = up;
        this.held = held;
    }

    /** Adds a row. A reading that has no limits says nothing either way. */
    void add(List<Measurement> measurements) {
        List<Variable> free = List.of(across, up);
        for (Measurement one : measurements) {
            if ((one.limits().judges() || !one.hasValue()) && one.corner().isAlong(free, held)) {
                outsideBySerial
                        .computeIfAbsent(
                                cell(one.corner().step(across), one.corner().step(up)), cell -> new HashMap<>())
                        .merge(one.serial(), one.outside(), Boolean::logicalOr);
            }
        }
    }

    private int cell(int x, int y) {
        return y * across.values().size() + x;
    }

    Variable across() {
        return across;
    }

    Variable up() {
        return up;
    }

    boolean hasAxesOf(Shmoo other) {
        return across.equals(other.across) && up.equals(other.up);
    }

    Count at(int x, int y) {
        Collection<Boolean> parts =
                outsideBySerial.getOrDefault(cell(x, y), Map.of()).values();
        return new Count(parts.size(), Collections.frequency(parts, true));
    }

    boolean anyOutside() {
        return outsideBySerial.values().stream().anyMatch(parts -> parts.containsValue(true));
    }
}
