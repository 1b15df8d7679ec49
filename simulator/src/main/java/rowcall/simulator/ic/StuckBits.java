package rowcall.simulator.ic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A storage bit that always reads 1, and one that always reads 0. A bit is named {@code word.number}. */
public final class StuckBits {
    private final Bit high;
    private final Bit low;

    private record Bit(String word, int mask) {
        static Bit named(String name) {
            int dot = name.lastIndexOf('.');
            return dot < 0
                    ? new Bit("", 0)
                    : new Bit(name.substring(0, dot), 1 << Integer.parseInt(name.substring(dot + 1)));
        }

        int in(String stored) {
            return word.equals(stored) ? mask : 0;
        }
    }

    /** {@code widths} gives the bits in each word, in the order in which to list them. */
    public StuckBits(Die die, String prefix, Map<String, Integer> widths) {
        List<String> bits = new ArrayList<>();
        widths.forEach((word, width) -> IntStream.range(0, width).forEach(bit -> bits.add(word + "." + bit)));
        String which = ", such as " + bits.get(7) + ", of " + String.join(", ", widths.keySet());
        high = Bit.named(die.fault(prefix + ".high", bits, "A register bit stuck at 1" + which));
        low = Bit.named(die.fault(prefix + ".low", bits, "A register bit stuck at 0" + which));
    }

    public int read(String word, int stored) {
        return (stored | high.in(word)) & ~low.in(word);
    }
}
