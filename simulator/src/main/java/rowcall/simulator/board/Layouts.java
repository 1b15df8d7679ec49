package rowcall.simulator.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import rowcall.simulator.board.Layout.Drive;
import rowcall.simulator.board.Layout.Probe;
import rowcall.simulator.board.Layout.Rail;
import rowcall.simulator.signal.Line;

/** The bundled boards, as docs/board.md describes them. Slot 1 drives, slot 2 feeds the scope, slot 3 the meter. */
final class Layouts {
    private static final List<String> COLOURS = List.of("R", "G", "B");
    private static final List<String> ANALOGUE_MONITORS = List.of("RIN", "GIN", "BIN", "SOG");
    private static final List<String> LOGIC_MONITORS = List.of("CP", "ROSD", "BLK", "RET", "HIN", "VIN");
    private static final List<String> OSD_MONITORS = List.of("GOSD", "BOSD");
    private static final int DACS = 5;
    private static final double DAC_OHMS = 1000;

    private Layouts() {}

    static Layout preamp() {
        return new Layout(
                List.of("scope", "gen1", "gen2", "gen3", "rf", "psu1", "psu2", "meter", "switch", "i2c", "chamber"),
                Optional.of("gen3.2"),
                List.of(
                        new Rail("VCC12", "psu1.2"),
                        new Rail("VCC9", "psu1.2"),
                        new Rail("VCC5", "psu1.1"),
                        new Rail("BRIGHT", "psu1.3"),
                        new Rail("ABL", "psu2.1")),
                preampDrives(),
                preampProbes());
    }

    static Layout regulator() {
        return new Layout(
                List.of("psu1", "meter", "switch", "chamber"),
                Optional.empty(),
                List.of(new Rail("VIN", "psu1.1")),
                List.of(
                        Drive.signal("EN", "psu1.2", Line.IDEAL),
                        Drive.drawing(0.05, "VOUT", "psu1.3", new Relay(1, 1))),
                List.of(Probe.voltage("VOUT", new Relay(1, 2)), Probe.current("VIN", 4.99, new Relay(1, 3))));
    }

    private static List<Drive> preampDrives() {
        List<Drive> drives = new ArrayList<>();
        double[] fanOut = {0.985, 0.991, 0.979};
        for (int i = 0; i < COLOURS.size(); i++) {
            String pin = COLOURS.get(i) + "IN";
            Relay relay = new Relay(1, 2 + i);
            drives.add(Drive.signal(pin, "gen1.1", line(fanOut[i], 6.2 + 0.1 * i, 0.2), relay));
            drives.add(Drive.signal(pin, "rf.1", line(fanOut[i], 6.8 + 0.1 * i, 0.24), new Relay(1, 1), relay));
        }
        drives.add(Drive.signal("SOG", "gen1.2", line(0.994, 5.4, 0)));
        drives.add(Drive.signal("CP", "gen2.1", line(1.988, 7.1, 0)));
        for (String colour : COLOURS) {
            drives.add(Drive.signal(colour + "OSD", "gen2.2", line(1.992, 7.3, 0), new Relay(1, 5)));
        }
        drives.add(Drive.signal("HIN", "gen2.2", line(1.992, 7.3, 0), new Relay(1, 6)));
        drives.add(Drive.signal("BLK", "gen3.1", line(2.008, 7.3, 0), new Relay(1, 7)));
        drives.add(Drive.signal("RET", "gen3.1", line(2.008, 7.5, 0), new Relay(1, 8)));
        drives.add(Drive.signal("VIN", "gen3.1", line(2.008, 7.3, 0), new Relay(1, 9)));
        drives.add(Drive.signal("BIAS", "psu2.2", Line.IDEAL, new Relay(1, 10)));
        for (int n = 1; n <= DACS; n++) {
            drives.add(Drive.drawing(1e-3, "DAC" + n, "gen3.1", new Relay(1, 11)));
            drives.add(Drive.through(DAC_OHMS, "DAC" + n, "psu2.3", new Relay(1, 12)));
        }
        return drives;
    }

    private static List<Probe> preampProbes() {
        List<Probe> probes = new ArrayList<>();
        double[] activeProbe = {1.006, 0.993, 1.003};
        for (int i = 0; i < COLOURS.size(); i++) {
            Line line = line(activeProbe[i], 5 + 0.1 * i, 0.08);
            probes.add(Probe.scope(COLOURS.get(i) + "OUT", "scope." + (i + 1), 10, line));
        }
        probes.add(Probe.scope("SYNC", "scope.1", 10, line(activeProbe[0], 5.6, 0), new Relay(2, 11)));
        probes.add(Probe.scope("VDET", "scope.1", 10, line(activeProbe[0], 5.8, 0), new Relay(2, 12)));
        int relay = 1;
        for (String pin : ANALOGUE_MONITORS) {
            probes.add(Probe.scope(pin, "scope.4", 1, line(0.989, 8.2, 0.16), new Relay(2, relay++)));
        }
        for (String pin : LOGIC_MONITORS) {
            probes.add(Probe.scope(pin, "scope.4", 10, line(0.996, 7.6, 0), new Relay(2, relay++)));
        }
        relay = 13;
        for (String pin : OSD_MONITORS) {
            probes.add(Probe.scope(pin, "scope.4", 10, line(0.996, 7.6, 0), new Relay(2, relay++)));
        }
        for (int i = 0; i < COLOURS.size(); i++) {
            probes.add(Probe.voltage(COLOURS.get(i) + "OUT", new Relay(3, 1 + i)));
        }
        probes.add(Probe.current("VCC12", 1.003, new Relay(3, 9)));
        probes.add(Probe.current("VCC9", 1.003, new Relay(3, 9)));
        probes.add(Probe.current("VCC5", 0.998, new Relay(3, 10)));
        for (int n = 1; n <= DACS; n++) {
            probes.add(Probe.voltage("DAC" + n, new Relay(3, 3 + n)));
            probes.add(Probe.current("DAC" + n, DAC_OHMS, new Relay(3, 10 + n)));
        }
        return probes;
    }

    private static Line line(double gain, double nanoseconds, double decibelsAt100Megahertz) {
        return new Line(gain, nanoseconds * 1e-9, decibelsAt100Megahertz / 100e6);
    }
}
