package rowcall.simulator.twin;

import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Numbers;

/** A Watlow F4T: long forms only, no error queue, and in °F until it is told otherwise. */
final class WatlowF4tTwin extends ChamberTwin {
    private final Knob unit = knob("UNIT:TEMPERATURE", Knob.choice("F", "C"));
    private final Knob setPoint = knob(Knob.number(AMBIENT, -70, 180));

    WatlowF4tTwin(String name, Bench bench) {
        super(name, bench, "Watlow Electric,F4T");
        command("SOURCE:CLOOP1:SPOINT", call -> {
            double celsius = unit.is(1, "F") ? (call.number(0) - 32) / 1.8 : call.number(0);
            setPoint.put(1, Numbers.within(Math.rint(celsius * 100) / 100, -70, 180));
            aim(setPoint.get(1));
        });
        query("SOURCE:CLOOP1:SPOINT?", call -> shown(setPoint.get(1)));
        query("SOURCE:CLOOP1:PVALUE?", call -> shown(celsius()));
    }

    private String shown(double celsius) {
        return Numbers.fixed(unit.is(1, "F") ? celsius * 1.8 + 32 : celsius, 2);
    }
}
