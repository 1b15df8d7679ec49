package rowcall.framework.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import rowcall.framework.device.Device;
import rowcall.framework.method.PartFault;
import rowcall.instruments.role.I2c;

/** The part's registers. Its bus may be write-only, so a copy of what was written decides what must be sent. */
final class Registers {
    /** With the sub address, what the smallest buffer among common bridges holds. */
    private static final int MOST_DATA_BYTES = 30;

    private final List<Device.Register> registers;
    private final Instruments instruments;
    private final int[] written;

    Registers(Device device, Instruments instruments) {
        this.registers = device.registers();
        this.instruments = instruments;
        this.written = new int[registers.size()];
        forget();
    }

    /** The next {@link #write} sends every register. */
    void forget() {
        Arrays.fill(written, -1);
    }

    /** Sends the registers that differ. Neighbours go in one transfer where the bus increments its address. */
    void write(Map<String, Integer> codes) {
        int[] wanted = new int[registers.size()];
        boolean clears = false;
        for (int index = 0; index < wanted.length; index++) {
            int value = registers.get(index).initial();
            for (Device.Field field : registers.get(index).fields()) {
                Integer code = codes.get(field.name());
                if (code != null) {
                    value = (value & ~(field.largest() << field.shift())) | (code << field.shift());
                    clears |= field.clears() && code != 0;
                }
            }
            wanted[index] = value;
        }
        for (int first = 0, end; first < wanted.length; first = end) {
            end = first + 1;
            if (wanted[first] == written[first]) {
                continue;
            }
            while (end < wanted.length
                    && wanted[end] != written[end]
                    && follows(registers.get(end - 1), registers.get(end))) {
                end++;
            }
            send(first, end, wanted);
        }
        if (clears) {
            forget();
        }
    }

    private static boolean follows(Device.Register before, Device.Register next) {
        return before.bus().increment() != null
                && before.bus().equals(next.bus())
                && before.address() + before.count() == next.address();
    }

    private void send(int first, int end, int[] values) {
        Device.Bus bus = registers.get(first).bus();
        int address = registers.get(first).address();
        int[] words = IntStream.range(first, end)
                .flatMap(index ->
                        IntStream.range(0, registers.get(index).count()).map(copy -> values[index]))
                .toArray();
        Integer increment = bus.increment();
        int most = increment == null ? 1 : MOST_DATA_BYTES / bus.wordBytes();
        for (int offset = 0; offset < words.length; offset += most) {
            int[] some = Arrays.copyOfRange(words, offset, Math.min(words.length, offset + most));
            transfer(bus, address + offset + (increment != null && some.length > 1 ? increment : 0), some);
        }
        System.arraycopy(values, first, written, first, end - first);
    }

    private void transfer(Device.Bus bus, int subAddress, int... words) {
        int width = bus.wordBytes();
        byte[] bytes = new byte[(words.length + 1) * width];
        for (int index = 0; index < bytes.length; index++) {
            int word = index < width ? subAddress : words[index / width - 1];
            bytes[index] = (byte) (word >> (8 * (index % width)));
        }
        if (!instruments.use(I2c.class).write(bus.address(), bytes)) {
            forget();
            throw new PartFault(String.format(
                    Locale.ROOT, "no acknowledge at bus address %02XH. Is a part in the socket?", bus.address() << 1));
        }
    }
}
