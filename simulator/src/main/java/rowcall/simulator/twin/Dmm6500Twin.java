package rowcall.simulator.twin;

import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Knob;

/** Keithley DMM6500. */
final class Dmm6500Twin extends MeterTwin {
    private final Knob input = knob("[SENSe]:VOLTage:[DC]:INPutimpedance", Knob.choice("MOHM10", "AUTO"));

    Dmm6500Twin(String name, Bench bench) {
        super(name, bench, "KEITHLEY INSTRUMENTS,MODEL DMM6500", Knob.number(1, 0.0005, 12));
        knob("[SENSe]:VOLTage:[DC]:AZERo:[STATe]", autozero);
        knob("[SENSe]:FUNCtion:[ON]", Knob.choice("VOLTage", "VOLTage:DC").shown(any -> "VOLT:DC"));
        knob("[SENSe]:VOLTage:[DC]:RELative:STATe", Knob.flag(false));
        knob("[SENSe]:VOLTage:[DC]:AVERage:[STATe]", Knob.flag(false));
        knob("CALCulate:VOLTage:[DC]:MATH:STATe", Knob.flag(false));
        knob("*LANG", Knob.choice("SCPI", "TSP"));
        query("SYSTem:ERRor:[NEXT]?", call -> nextError().orElse("0,\"No error;0;0 0\""));
    }

    @Override
    boolean highResistance() {
        return input.on(1);
    }
}
