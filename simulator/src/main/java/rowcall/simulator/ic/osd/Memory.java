package rowcall.simulator.ic.osd;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.StuckBits;

/** Display RAM and control registers: 16-bit words at 16-bit addresses, low byte first. */
final class Memory {
    static final int COLUMNS = 24;
    static final int ROWS = 12;
    /** The character code that shows nothing, not even a background. */
    static final int BLANK = 0x00FF;

    private static final int CELLS = COLUMNS * ROWS;
    private static final List<String> REGISTERS =
            List.of("0120", "0121", "0122", "0123", "0124", "0125", "0126", "0127", "0128");

    private final int[] words = new int[CELLS + REGISTERS.size()];
    private final StuckBits stuck;
    private final boolean erases;
    private final int stride;

    Memory(Die die) {
        Map<String, Integer> widths = new LinkedHashMap<>();
        REGISTERS.forEach(register -> widths.put(register, 14));
        widths.put("ram", 15);
        stuck = new StuckBits(die, "osd.stuck", widths);
        erases = !die.fault("osd.no-erase", "RAM erase does nothing");
        stride = die.fault("osd.no-increment", "The OSD's address does not advance") ? 0 : 1;
        reset();
    }

    void reset() {
        Arrays.fill(words, 0, CELLS, BLANK);
        Arrays.fill(words, CELLS, words.length, 0);
    }

    void write(byte[] message) {
        int address = message.length < 2 ? 0 : word(message, 0);
        for (int i = 2; i + 1 < message.length && address < words.length; i += 2) {
            words[address] = word(message, i);
            if (address == Control.RAMERS.address && isSet(Control.RAMERS) && erases) {
                Arrays.fill(words, 0, CELLS, BLANK);
            }
            // The datasheet's example runs on from the last register into the first cell.
            address = (address + stride) % words.length;
        }
    }

    int get(Control field) {
        return field.in(stuck.read(REGISTERS.get(field.address - CELLS), words[field.address]));
    }

    boolean isSet(Control field) {
        return get(field) != 0;
    }

    int cell(int row, int column) {
        return stuck.read("ram", words[row * COLUMNS + column]);
    }

    private static int word(byte[] message, int at) {
        return Byte.toUnsignedInt(message[at]) | (Byte.toUnsignedInt(message[at + 1]) << 8);
    }
}
