package rowcall.simulator.twin;

import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Call;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Refusal;
import rowcall.simulator.scpi.Twin;

/** A Red Pitaya's I2C commands: CR LF, the address in the keyword, 400 kHz, and a failed write only in the error queue. */
final class RedPitayaTwin extends Twin {
    private static final double CLOCK = 400e3;
    private static final int NONE = -1;

    private final Knob address = knob(Knob.count(NONE, NONE, 0x7F));

    RedPitayaTwin(String name, Bench bench) {
        super(name, bench, "REDPITAYA,INSTR2024", 1);
        scpiCommands();
        command("I2C:DEV#", call -> {
            if (call.suffix() > 0x7F || !call.text(0).equals("/dev/i2c-0")) {
                throw new Refusal(9560, "Failed to init I2C");
            }
            address.put(1, call.suffix());
        });
        query("I2C:DEV?", call -> address.reply(1));
        knob("I2C:FMODE", Knob.flag(false).shown("OFF", "ON"));
        command("I2C:IOctl:Write:Buffer#", this::write);
    }

    private void write(Call call) {
        if (address.get(1) == NONE) {
            throw new Refusal(9560, "Failed to init I2C");
        }
        if (call.suffix() != call.arguments().size()) {
            throw Refusal.illegalValue();
        }
        if (!BridgeTwin.write(bench, (int) address.get(1), call, 0, CLOCK)) {
            throw new Refusal(9562, "Failed to write to I2C");
        }
    }

    @Override
    protected boolean carriageReturns() {
        return true;
    }
}
