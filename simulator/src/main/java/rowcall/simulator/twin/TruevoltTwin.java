package rowcall.simulator.twin;

import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Call;
import rowcall.simulator.scpi.Knob;

/** Keysight 34465A. */
final class TruevoltTwin extends MeterTwin {
    private final Knob highResistance = knob("[SENSe]:VOLTage:[DC]:IMPedance:AUTO", Knob.flag(false));

    TruevoltTwin(String name, Bench bench) {
        super(name, bench, "Keysight Technologies,34465A", Knob.number(10, 0.02, 100));
        knob("[SENSe]:VOLTage:[DC]:ZERO:AUTO", autozero);
        knob("[SENSe]:FUNCtion:[ON]", Knob.choice("VOLTage", "VOLTage:DC").shown(any -> "\"VOLT\""));
        command("CONFigure:[VOLTage]:[DC]", this::configure);
        query("MEASure:[VOLTage]:[DC]?", call -> {
            configure(call);
            return read();
        });
    }

    /** It undoes every adjustment, the input resistance among them. */
    private void configure(Call call) {
        reset();
        if (!call.arguments().isEmpty() && !call.text(0).equalsIgnoreCase("AUTO")) {
            turn(range, 1, call.text(0));
        }
    }

    @Override
    boolean highResistance() {
        return highResistance.on(1);
    }
}
