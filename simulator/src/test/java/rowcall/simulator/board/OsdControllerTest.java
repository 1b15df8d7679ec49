package rowcall.simulator.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OsdControllerTest {
    /** 2000 dots a line make 60 MHz, which takes N2 = 2. */
    private static final double DOT = Desk.LINE / 2000;

    private static final int LINES = 100;
    private static final int POSITIVE_SYNC_AND_BACKGROUNDS = 0x78;
    private static final int ON = 0x400 | POSITIVE_SYNC_AND_BACKGROUNDS;
    private static final int WHITE_CELL = 0x7000;
    private static final double HALF_LIT = 1.8 + 3.3 / 2;

    /** One white cell at the top left, at HP 400 and VP 5. */
    private static Desk display(String... settings) {
        Desk desk = Desk.preamp("M52780SP", settings)
                .pulse("HIN", 5, 0, 2e-6)
                .levels("VIN", LINES * Desk.LINE, 0, 5, 3 * Desk.LINE, 0);
        return write(desk, 0x120, 2000, 0x0AEB, 400, 5, 0, 0, 0, 0, ON, WHITE_CELL);
    }

    private static Desk write(Desk desk, int... words) {
        int[] bytes = IntStream.of(words)
                .flatMap(word -> IntStream.of(word & 0xFF, word >> 8))
                .toArray();
        assertThat(desk.send(0x3E, 100e3, bytes)).isTrue();
        return desk;
    }

    private static double start(Desk desk) {
        return desk.crossing("ROUT", HALF_LIT, true) - desk.crossing("HIN", 2.5, true);
    }

    private static double width(Desk desk) {
        return desk.crossing("ROUT", HALF_LIT, false) - desk.crossing("ROUT", HALF_LIT, true);
    }

    /** How many of these samples, through the first cell's column, are lit. */
    private static long lit(Desk desk, int firstLine, double step, int points) {
        return DoubleStream.of(desk.trace("ROUT", firstLine * Desk.LINE + 412 * DOT, step, points))
                .filter(volts -> volts > HALF_LIT)
                .count();
    }

    private static long litLines(Desk desk) {
        return lit(desk, 0, Desk.LINE, LINES);
    }

    @Test
    void aCellStandsWhereThePositionRegistersSay() {
        assertThat(start(display())).isCloseTo(5 * Desk.LINE + 406 * DOT, within(1e-10));
        assertThat(start(write(display(), 0x122, 500, 9))).isCloseTo(9 * Desk.LINE + 506 * DOT, within(1e-10));
        assertThat(start(display("osd.h-step=1.5", "osd.v-step=2")))
                .isCloseTo(10 * Desk.LINE + 606 * DOT, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"0x002", "0x010"})
    void theTrailingEdgeOrTheWrongPolarityMovesItByTheSyncWidth(int bit) {
        assertThat(start(write(display(), 0x128, ON ^ bit)) - start(display())).isCloseTo(2e-6, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "1500, 1, osd.pll.error=0, 45e6",
        "1100, 2, osd.pll.error=0, 33e6",
        "1100, 0, osd.pll.min=100e6, 50e6",
        "2000, 0, osd.pll.max=110e6, 55e6",
        "2000, 0, osd.pll.error=-100, 57e6"
    })
    void theDotClockIsTheLineRateTimesN1WhileThePllLocks(int n1, int divs, String setting, double clock) {
        assertThat(12 / width(write(display(setting), 0x120, n1 | divs << 11)))
                .isCloseTo(clock, withinPercentage(0.01));
    }

    @Test
    void sizesStretchTheCell() {
        assertThat(litLines(display())).isEqualTo(18);
        assertThat(litLines(write(display(), 0x125, 0x0500, 0x0100))).isEqualTo(36);
        assertThat(litLines(display("osd.cell-height=16"))).isEqualTo(16);
        assertThat(width(write(display(), 0x127, 0x0800))).isCloseTo(36 * DOT, within(1e-10));
    }

    @Test
    void aSpaceMovesTheRowsBelowIt() {
        Desk desk = write(write(display(), 0, 0xFF), 24, WHITE_CELL);

        assertThat(start(desk)).isCloseTo(23 * Desk.LINE + 406 * DOT, within(1e-10));
        assertThat(start(write(desk, 0x122, 400 | 1 << 11))).isCloseTo(41 * Desk.LINE + 406 * DOT, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void cellsAndTheRasterShowEachColour(int colour) {
        Desk desk = write(display(), 0x127, 7 - colour, ON | 1, colour << 12);

        for (int bit = 0; bit < 3; bit++) {
            String pin = Desk.COLOURS.get(bit) + "OUT";
            boolean inCell = ((colour >> bit) & 1) != 0;
            assertThat(desk.at(pin, 10 * Desk.LINE + 412 * DOT) > HALF_LIT).isEqualTo(inCell);
            assertThat(desk.at(pin, 10 * Desk.LINE + 600 * DOT) > HALF_LIT).isEqualTo(!inCell);
            assertThat(desk.at(pin, 1e-6)).isCloseTo(1.8, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0x0000, osd.blink.frames=64, 64, 64",
        "0x0800, osd.blink.frames=64, 64, 16",
        "0x3800, osd.blink.frames=64, 32, 24",
        "0x1000, osd.blink.frames=40, 40, 20",
        "0x1000, osd.blink.duty-error=0.125, 64, 40"
    })
    void aBlinkingCellShowsForItsShareOfTheFrames(int mode, String setting, int cycle, int shown) {
        Desk desk = write(display(setting), 0x128, ON | mode, WHITE_CELL | 0x800);

        assertThat(lit(desk, 10, LINES * Desk.LINE, cycle)).isEqualTo(shown);
        assertThat(lit(desk, 10, cycle * LINES * Desk.LINE, 5)).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"0x078, osd.stuck.high=0128.10", "0x578, osd.no-erase=true", "0x678, osd.stuck.low=0128.9"})
    void displayOffEraseAndStopDarkenTheScreenUnlessBroken(int control, String fault) {
        assertThat(litLines(write(display(), 0x128, control))).isZero();
        assertThat(litLines(write(display(fault), 0x128, control))).isEqualTo(18);
    }

    @Test
    void nothingShowsWithoutThePortsTheBackgroundModeOrAutoIncrement() {
        assertThat(litLines(write(display(), 0x121, 0))).isZero();
        assertThat(litLines(write(display(), 0x124, 1))).isZero();
        assertThat(litLines(display("osd.no-increment=true"))).isZero();
        assertThat(litLines(display().supply("VCC5", 0).prepared())).isZero();
    }

    @Test
    void theMeterReadsTheMeanOfTheFrame() {
        assertThat(display().volts("GOUT") - 1.8).isCloseTo(3.3 * 18 / LINES * 12 / 2000, withinPercentage(0.01));
    }
}
