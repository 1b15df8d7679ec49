package rowcall.simulator.twin;

import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Twin;

/** Keysight N5171B, to 1 GHz. */
final class RfSourceTwin extends Twin {
    private final Knob frequency =
            knob("[SOURce]:FREQuency:[CW]", Knob.number(1e9, 9e3, 1e9).then(this::changed));
    private final Knob power = knob(
            "[SOURce]:POWer:[LEVel]:[IMMediate]:[AMPLitude]",
            Knob.number(-110, -144, 19).then(this::changed));
    private final Knob output = knob("OUTPut:[STATe]", Knob.flag(false).then(this::changed));
    private final Emitter emitter;

    RfSourceTwin(String name, Bench bench) {
        super(name, bench, "Agilent Technologies,N5171B", 1);
        emitter = new Emitter(bench, name + ".1");
        scpiCommands();
        knob("OUTPut:MODulation:[STATe]", Knob.flag(true).then(this::changed));
    }

    private void changed(int channel) {
        bench.clock().sourceSetting();
        if (output.on(channel)) {
            // 1 mW in 50 Ω is 0.632 V peak to peak, and twice that into an open circuit.
            emitter.sine(frequency.get(channel), 2 * Math.sqrt(0.4) * Math.pow(10, power.get(channel) / 20), 0);
        } else {
            emitter.off();
        }
    }

    @Override
    protected void reset() {
        super.reset();
        emitter.off();
    }
}
