package rowcall.simulator.twin;

import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Numbers;

/** A ThermoStream: three set points of which one is chosen, and air that reaches the part only with the head down. */
final class ThermoStreamTwin extends ChamberTwin {
    private static final double[] SET_POINTS = {125, AMBIENT, -55};

    private final double[] setPoints = SET_POINTS.clone();
    private final Knob slot = knob("SETN", Knob.count(1, 0, 2).then(this::changed));
    private final Knob flow = knob("FLOW", Knob.count(0, 0, 1).then(this::changed));
    private final Knob head = knob("HEAD", Knob.count(0, 0, 1).then(this::changed));
    private final Knob compressor = knob("COOL", Knob.count(0, 0, 1).then(this::changed));
    private final Knob lowest = knob("LLIM", Knob.number(-60, -99, 25));
    private final Knob highest = knob("ULIM", Knob.number(150, 25, 225));

    ThermoStreamTwin(String name, Bench bench) {
        super(name, bench, "TEMPTRONIC,ATS-545");
        knob("DUTM", Knob.count(0, 0, 1));
        command("%RM", call -> {});
        command("%GL", call -> {});
        command("SETP", call -> {
            setPoints[(int) slot.get(1)] =
                    Numbers.within(Math.rint(10 * call.number(0)) / 10, lowest.get(1), highest.get(1));
            changed(1);
        });
        query("SETP?", call -> Numbers.fixed(setPoints[(int) slot.get(1)], 1));
        // The sensor is in the nozzle, so a raised head still reads its set point.
        query("TEMP?", call -> Numbers.fixed(head.on(1) ? celsius() : air(), 1));
        query("EROR?", call -> "0");
    }

    private double air() {
        double wanted = setPoints[(int) slot.get(1)];
        return !flow.on(1) ? AMBIENT : compressor.on(1) ? wanted : Math.max(AMBIENT, wanted);
    }

    private void changed(int channel) {
        aim(head.on(channel) ? air() : AMBIENT);
    }

    @Override
    protected void reset() {
        System.arraycopy(SET_POINTS, 0, setPoints, 0, setPoints.length);
        super.reset();
    }
}
