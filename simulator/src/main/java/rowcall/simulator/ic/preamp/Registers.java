package rowcall.simulator.ic.preamp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.StuckBits;

/** The write-only control registers: a sub address, then data. */
final class Registers {
    static final int ADDRESS = 0x44;
    private static final int AUTO_INCREMENT = 0x10;

    record Field(String name, int address, int shift, int bits, int preset) {}

    record Spec(double fastestClock, boolean increments, List<Field> fields) {
        boolean has(String name) {
            return fields.stream().anyMatch(field -> field.name().equals(name));
        }
    }

    private final Map<String, Field> fields = new HashMap<>();
    private final int[] bytes = new int[AUTO_INCREMENT];
    private final boolean increments;
    private final int stride;
    private final StuckBits stuck;

    Registers(Spec spec, Die die) {
        Map<String, Integer> widths = new LinkedHashMap<>();
        for (Field field : spec.fields()) {
            fields.put(field.name(), field);
            widths.put(field.name(), field.bits());
        }
        stuck = new StuckBits(die, "stuck", widths);
        increments = spec.increments();
        stride = increments && die.fault("bus.no-increment", "Auto-increment stays at the first sub address") ? 0 : 1;
        reset();
    }

    void reset() {
        Arrays.fill(bytes, 0);
        fields.values().forEach(field -> bytes[field.address()] |= field.preset() << field.shift());
    }

    void write(byte[] message) {
        if (message.length < 2) {
            return;
        }
        int address = Byte.toUnsignedInt(message[0]);
        boolean burst = increments && (address & AUTO_INCREMENT) != 0;
        address -= burst ? AUTO_INCREMENT : 0;
        for (int i = 1; i < (burst ? message.length : 2) && address < bytes.length; i++, address += stride) {
            bytes[address] = Byte.toUnsignedInt(message[i]);
        }
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    /** Zero for a field that this part lacks. */
    int get(String name) {
        Field field = fields.get(name);
        return field == null
                ? 0
                : stuck.read(name, (bytes[field.address()] >> field.shift()) & ((1 << field.bits()) - 1));
    }
}
