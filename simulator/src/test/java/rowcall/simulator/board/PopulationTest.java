package rowcall.simulator.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rowcall.simulator.circuit.Board;
import rowcall.simulator.ic.preamp.Preamps;

class PopulationTest {
    private static final int PARTS = 400;

    private record Figure(String name, double min, double max, ToDoubleFunction<Desk> measure) {}

    private static Figure swing(int main, int sub, double abl, double min, double max) {
        return new Figure(
                "swing at " + main + ", " + sub + ", " + abl + " V",
                min,
                max,
                desk -> desk.contrast(main, sub).supply("ABL", abl).video(0.7).amplitude("BOUT"));
    }

    private static Figure gain(int main, int sub, double minDecibels, double maxDecibels) {
        return swing(main, sub, 5, 0.7 * Math.pow(10, minDecibels / 20), 0.7 * Math.pow(10, maxDecibels / 20));
    }

    private static Figure black(double bright, double min, double max) {
        return new Figure(
                "black at " + bright,
                min,
                max,
                desk -> desk.supply("BRIGHT", bright).volts("ROUT"));
    }

    private static Figure osd(int code, double top, double min, double max) {
        return new Figure(
                "OSD at " + code + ", " + top + " V",
                min,
                max,
                desk -> desk.write(0x04, code)
                        .pulse("BLK", 5, 15e-6, 5e-6)
                        .pulse("ROSD", top, 15e-6, 5e-6)
                        .amplitude("GOUT"));
    }

    private static Figure retrace(int register, int code, double min, double max) {
        return new Figure(
                "retrace at " + code,
                min,
                max,
                desk -> desk.write(register, code).pulse("RET", 5, 15e-6, 5e-6).at("ROUT", 17e-6));
    }

    private static Figure dac(int register, int code, double milliamps, double min, double max) {
        return new Figure(
                "DAC at " + code + ", " + milliamps + " mA",
                min,
                max,
                desk -> desk.write(register, code).load("DAC1", milliamps).volts("DAC1"));
    }

    private static Figure current(String rail, double max) {
        return new Figure(rail, 0, max, desk -> desk.amps(rail));
    }

    private static Figure sync(double time, double min, double max) {
        return new Figure(
                "sync at " + time,
                min,
                max,
                desk -> desk.pulse("SOG", -0.3, 0.5e-6, 3e-6).at("SYNC", time));
    }

    /** The datasheets' windows for what the control curves and levels give. */
    private static List<Figure> figures(String part) {
        List<Figure> m5274x = List.of(
                current("VCC12", 0.13),
                current("VCC5", 0.025),
                gain(255, 255, 17.1, 19.4),
                gain(200, 255, 15, 18),
                gain(100, 255, 9, 12),
                swing(20, 255, 5, 0.1, 0.5),
                gain(255, 200, 15.5, 18),
                gain(255, 100, 9.5, 12.5),
                swing(255, 20, 5, 0, 0.5),
                black(4, 3.3, 4.1),
                black(2, 1.5, 2.1),
                black(1, 0.7, 1.1),
                osd(15, 5, 4.6, 6.2),
                sync(2e-6, 4.5, 5),
                sync(5e-6, 0, 0.6),
                new Figure(
                        "match",
                        0.8,
                        1.2,
                        desk -> desk.contrast(255, 20).video(0.7).amplitude("ROUT") / desk.amplitude("GOUT")));
        return switch (part) {
            case "M52745SP" ->
                with(
                        m5274x,
                        swing(200, 200, 5, 3.4, 4.6),
                        swing(255, 255, 4, 4.1, 5.7),
                        swing(255, 255, 2, 1.5, 2.5),
                        osd(8, 5, 3.4, 4.4),
                        osd(15, 3, 3.2, 4.4),
                        osd(8, 3, 2.3, 3.1),
                        osd(0, 0, -0.3, 0),
                        new Figure(
                                "edge",
                                0,
                                Math.hypot(3.6e-9, 3e-9),
                                desk -> desk.video(0.5).edge("ROUT", 6e-6)));
            case "M52743SP" ->
                with(
                        m5274x,
                        swing(200, 200, 5, 3.2, 4.4),
                        swing(255, 255, 4, 3.8, 5.4),
                        swing(255, 255, 2, 2.2, 3.2),
                        osd(8, 5, 2.8, 3.8),
                        osd(0, 5, 0, 0.5),
                        retrace(0x05, 15, 1.7, 2.3),
                        retrace(0x05, 6, 0.7, 1.3),
                        retrace(0x05, 0, 0.1, 0.7),
                        dac(0x06, 255, 1, 4.5, 5.5),
                        dac(0x06, 0, -0.4, 0, 1));
            case "M61311SP" ->
                List.of(
                        current("VCC12", 0.13),
                        current("VCC5", 0.008),
                        gain(255, 255, 16, 19),
                        swing(200, 255, 5, 3.3, 4.7),
                        swing(128, 255, 5, 2.3, 3.3),
                        swing(16, 255, 5, 0.25, 0.85),
                        swing(255, 16, 5, 0.2, 0.8),
                        swing(255, 255, 4, 3.4, 5),
                        swing(255, 255, 2, 1.5, 2.5),
                        swing(255, 255, 0, -0.3, 0.3),
                        black(4, 3.4, 4.2),
                        black(2, 1.6, 2.2),
                        black(0.5, 0.3, 0.7),
                        osd(127, 5, 3.3, 4.9),
                        osd(64, 5, 1.2, 2.4),
                        osd(0, 5, -0.5, 0.3),
                        retrace(0x05, 15, 1.6, 2.2),
                        retrace(0x05, 8, 1, 1.6),
                        retrace(0x05, 0, 0.3, 0.9),
                        sync(5e-6, 0, 0.7),
                        dac(0x07, 255, 0, 4.7, 5.7),
                        dac(0x07, 0, 0, 0, 0.5));
            default ->
                List.of(
                        current("VCC9", 0.13),
                        swing(255, 20, 5, 0.8, 1.4),
                        swing(200, 200, 5, 2.3, 3.5),
                        swing(255, 255, 4, 3.2, 4.8),
                        swing(255, 255, 2, 1.5, 2.5),
                        new Figure(
                                "black at 7FH",
                                3.3,
                                4.1,
                                desk -> desk.write(0x04, 0x7F).volts("ROUT")),
                        new Figure(
                                "black at 1FH",
                                0.7,
                                1.1,
                                desk -> desk.write(0x04, 0x1F).volts("ROUT")),
                        retrace(0x06, 6, 0.7, 1.3),
                        dac(0x07, 255, 1, 4.5, 5.5));
        };
    }

    private static List<Figure> with(List<Figure> shared, Figure... own) {
        return Stream.concat(shared.stream(), Stream.of(own)).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"M52745SP", "M52743SP", "M61311SP", "M52780SP"})
    void theNominalPartIsFourSigmaInsideItsWindows(String part) {
        Desk desk = new Desk(part);
        List<Figure> figures = figures(part);
        double[][] lot = new double[figures.size()][PARTS];
        for (int n = 0; n < PARTS; n++) {
            desk.board.insert("S" + n);
            for (int i = 0; i < lot.length; i++) {
                lot[i][n] = figures.get(i).measure().applyAsDouble(desk.prepared());
            }
        }
        desk.board.insert("");

        for (int i = 0; i < lot.length; i++) {
            Figure figure = figures.get(i);
            Arrays.sort(lot[i]);
            // From the quartiles, which the defective parts barely move.
            double sigma = (lot[i][PARTS * 3 / 4] - lot[i][PARTS / 4]) / 1.349;
            assertThat(sigma).as(figure.name()).isPositive();
            assertThat(figure.measure().applyAsDouble(desk.prepared()))
                    .as(figure.name())
                    .isBetween(figure.min() + 4 * sigma, figure.max() - 4 * sigma);
        }
    }

    private static double swingOf(Desk desk, String serial) {
        desk.board.insert(serial);
        return desk.prepared().video(0.7).amplitude("ROUT");
    }

    @Test
    void aPartDependsOnTheSeedAndItsSerialAlone() {
        Desk used = new Desk("M52745SP");
        double other = swingOf(used, "7");

        assertThat(swingOf(used, "8"))
                .isEqualTo(swingOf(new Desk("M52745SP"), "8"))
                .isNotEqualTo(other);
        assertThat(LongStream.of(1, 2).mapToObj(seed -> {
                    Board board = Boards.create("M52745SP", seed, Map.of()).orElseThrow();
                    board.insert("8");
                    board.power("psu1.2", 12, 1);
                    return board.delivery("psu1.2").amps();
                }))
                .doesNotHaveDuplicates();
    }

    @Test
    void aSettingOverridesTheSpreadAndTheDefects() {
        Desk desk = new Desk("M52745SP", "pedestal.offset=0.1", "pedestal.gain=1", "dead=none", "supply.short=false");

        for (int n = 0; n < 2000; n++) {
            desk.board.insert("S" + n);
            assertThat(desk.prepared().volts("GOUT")).isCloseTo(1.9, within(1e-9));
        }
    }

    @Test
    void aboutThreePartsInAHundredAreDefective() {
        Desk desk = new Desk("LDO33").supply("VIN", 5).force("EN", "from: psu", 2);
        long defective = IntStream.range(0, 5000)
                .filter(n -> {
                    desk.board.insert(Integer.toString(n));
                    double idle =
                            desk.force("VOUT", "draws", 0).supply("VIN", 5).amps("VIN");
                    double loaded =
                            desk.force("VOUT", "draws", 3).supply("VIN", 3.6).volts("VOUT");
                    return idle > 1e-4 || loaded < 3.22;
                })
                .count();

        assertThat(defective).isBetween(115L, 185L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"M52745SP", "M52743SP", "M61311SP", "M52780SP"})
    void everyDefectIsAParameterOfItsPart(String part) {
        for (String defect : Preamps.byPartNumber().get(part).defects()) {
            assertThat(new Desk(part, defect).board).as(defect).isNotNull();
        }
    }
}
