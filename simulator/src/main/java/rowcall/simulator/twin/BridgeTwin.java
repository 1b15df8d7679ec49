package rowcall.simulator.twin;

import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Call;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Twin;

/** An I2C bridge of the kind that a lab builds around a microcontroller. It starts at 400 kHz. */
final class BridgeTwin extends Twin {
    static final String SETTINGS =
            "{write: \"I2C:WRITE {address},{bytes}\", acknowledged: \"I2C:ACK?\", clock-command: \"I2C:FREQ\", clock: 100 kHz}";

    private final Knob clock = knob("I2C:FREQuency", Knob.number(400e3, 1e3, 1e6));
    private final Knob acknowledged = knob(Knob.flag(false));

    BridgeTwin(String name, Bench bench) {
        super(name, bench, "Rowcall,I2C bridge", 1);
        scpiCommands();
        command("I2C:WRITe", call -> {
            acknowledged.put(1, 0);
            acknowledged.put(1, write(bench, call.whole(0, 0, 0x7F), call, 1, clock.get(1)) ? 1 : 0);
        });
        query("I2C:ACKnowledged?", call -> acknowledged.reply(1));
    }

    /** Writes a call's arguments from {@code first} on to the bus, and tells whether they were acknowledged. */
    static boolean write(Bench bench, int address, Call call, int first, double clock) {
        byte[] bytes = new byte[Math.max(1, call.arguments().size() - first)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) call.whole(first + i, 0, 0xFF);
        }
        bench.clock().i2cWrite();
        return bench.circuit().i2c(address, bytes, clock);
    }
}
