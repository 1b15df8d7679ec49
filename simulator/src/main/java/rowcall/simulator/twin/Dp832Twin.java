package rowcall.simulator.twin;

import java.util.List;
import java.util.Locale;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Call;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Numbers;
import rowcall.simulator.scpi.Refusal;

/** Rigol DP832 without the high-resolution option. It answers in words, and its protection is off until switched on. */
final class Dp832Twin extends SupplyTwin {
    private final Knob protection = knob(Knob.flag(false).shown("OFF", "ON").then(this::changed));

    Dp832Twin(String name, Bench bench) {
        super(
                name,
                bench,
                "RIGOL TECHNOLOGIES,DP832",
                100,
                List.of(new Rating(32, 3.2), new Rating(32, 3.2), new Rating(5.3, 3.2)));
        knob("[SOURce#]:VOLTage:[LEVel]", volts.shown(value -> Numbers.fixed(value, 2)));
        knob("[SOURce#]:CURRent:[LEVel]", amps.shown(value -> Numbers.fixed(value, 3)));
        knob("[SOURce#]:CURRent:PROTection:STATe", overCurrentTrips.shown("OFF", "ON"));
        named("OUTPut:[STATe]", knob(output.shown("OFF", "ON")));
        named("OUTPut:OVP:[STATe]", protection);
        named("OUTPut:OVP:VALue", knob(overVolts.shown(value -> Numbers.fixed(value, 2))));
        query("OUTPut:OVP:QUES?", call -> tripped(named(call)) ? "YES" : "NO");
        command("OUTPut:OVP:CLEAR", call -> clearTrip(named(call)));
        query("OUTPut:CVCC?", call -> delivery(named(call)).limiting() ? "CC" : output.on(named(call)) ? "CV" : "UR");
        query(
                "MEASure:[VOLTage]:[DC]?",
                call -> Numbers.fixed(delivery(named(call)).volts(), 3));
        query(
                "MEASure:CURRent:[DC]?",
                call -> Numbers.fixed(delivery(named(call)).amps(), 3));
    }

    private void named(String pattern, Knob knob) {
        command(
                pattern,
                call -> turn(
                        knob,
                        named(call),
                        call.text(Math.max(0, call.arguments().size() - 1))));
        query(pattern + "?", call -> {
            delivery(named(call));
            return knob.reply(named(call));
        });
    }

    /** The output that the first argument names, or else the selected one. */
    private int named(Call call) {
        String first = call.arguments().isEmpty() ? "" : call.text(0).toUpperCase(Locale.ROOT);
        if (!first.startsWith("CH")) {
            return (int) selected.get(1);
        }
        if (!first.matches("CH[123]")) {
            throw Refusal.illegalValue();
        }
        return first.charAt(2) - '0';
    }

    @Override
    boolean protects(int channel) {
        return protection.on(channel);
    }

    @Override
    protected boolean joins() {
        return false;
    }
}
