package rowcall.simulator.ic.osd;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import rowcall.simulator.ic.Die;
import rowcall.simulator.signal.Output;
import rowcall.simulator.signal.Raster;
import rowcall.simulator.signal.Signal;
import rowcall.simulator.signal.Steps;

/**
 * Draws the display line by line from the sync inputs. The font is a customer's mask, so no character is drawn: a cell
 * shows its background colour.
 */
public final class OsdController {
    private static final int ADDRESS = 0x3E;
    private static final int MOST_LINES = 1 << 16;
    private static final int BLINKS = 1 << 11;
    private static final int BACKGROUND_SHIFT = 12;
    /** A dot is a colour in bits 0 to 2, with this bit set where it blanks the video. */
    private static final int OPAQUE = 8;
    /** Kinds of line: one without cells and one for each row, and as many again for the dark part of a blink. */
    private static final int KINDS = Memory.ROWS + 1;

    private final Memory memory;
    private final Timing timing;

    public OsdController(Die die) {
        memory = new Memory(die);
        timing = new Timing(memory, die);
    }

    public boolean i2c(int address, byte[] bytes) {
        if (address == ADDRESS) {
            memory.write(bytes);
        }
        return address == ADDRESS;
    }

    public void reset() {
        memory.reset();
    }

    /**
     * One colour's output (0 red, 1 green, 2 blue), from the gates on the sync pins. The mixer turns a line's blanking
     * and colour gates into its voltage.
     */
    public Output draw(int colour, Steps horizontalPin, Steps verticalPin, BiFunction<Steps, Steps, Signal> mixer) {
        Function<Steps, Signal> mixed =
                dots -> mixer.apply(port(0, dots, OPAQUE), port(1 + 2 * colour, dots, 1 << colour));
        Steps horizontal = active(horizontalPin, Control.POLH);
        Optional<Steps.Pulse> lineSync = horizontal.longestPulse();
        if (lineSync.isEmpty() || !memory.isSet(Control.DSPON) || memory.isSet(Control.STOP)) {
            return mixed.apply(Steps.ZERO);
        }
        int rasterDot = memory.isSet(Control.BCOL) ? OPAQUE | memory.get(Control.RASTER_COLOUR) : 0;
        Steps raster = horizontal.map(sync -> sync > 0 ? 0 : rasterDot);
        Steps vertical = active(verticalPin, Control.POLV);
        Optional<Steps.Pulse> frameSync = vertical.longestPulse();
        if (frameSync.isEmpty()) {
            return mixed.apply(raster);
        }
        double period = horizontal.period();
        double edge = lineSync.get().start()
                + (memory.isSet(Control.TRAILING_EDGE) ? lineSync.get().width() : 0);
        double origin = edge + period * Math.round((frameSync.get().start() - edge) / period);
        int lines = (int) Math.max(1, Math.min(MOST_LINES, Math.round(vertical.period() / period)));
        int[] rows = timing.rowsByLine(lines);
        long shown = timing.blinkShown();
        Raster.Scan scan = new Raster.Scan(
                origin,
                period,
                lines * timing.blinkCycle(),
                line -> rows[line % lines] + 1 + (line / lines < shown ? 0 : KINDS));
        return new Raster(scan, kind -> {
            int row = kind % KINDS - 1;
            Steps cells = row == Timing.NO_ROW ? Steps.ZERO : cells(row, kind >= KINDS, origin, period);
            return mixed.apply(cells.combine(raster, (cell, behind) -> cell > 0 ? cell : behind));
        });
    }

    private Steps active(Steps pin, Control positive) {
        return memory.isSet(positive) ? pin : pin.map(high -> 1 - high);
    }

    /** A port gives its signal in either polarity, or else a fixed level. */
    private Steps port(int number, Steps dots, int mask) {
        int data = (memory.get(Control.PTD) >> number) & 1;
        if (((memory.get(Control.PTC) >> number) & 1) == 0) {
            return Steps.constant(data);
        }
        return dots.map(dot -> ((int) dot & mask) != 0 ? data : 1 - data);
    }

    private Steps cells(int row, boolean dark, double origin, double period) {
        if (!showsBackground(row)) {
            return Steps.ZERO;
        }
        double dot = timing.dot(period);
        double[] times = new double[Memory.COLUMNS + 1];
        double[] dots = new double[times.length];
        for (int column = 0; column < times.length; column++) {
            // The next sync edge ends the line, and with it any cells that did not fit.
            times[column] = origin + Math.min(period, dot * timing.left(row, column));
            int cell = column < Memory.COLUMNS ? memory.cell(row, column) : Memory.BLANK;
            boolean hidden = (cell & Memory.BLANK) == Memory.BLANK || (dark && (cell & BLINKS) != 0);
            dots[column] = hidden ? 0 : OPAQUE | ((cell >> BACKGROUND_SHIFT) & 7);
        }
        return Steps.of(period, times, dots, new double[times.length]);
    }

    /** Whether the row is in a matrix-outline mode, by the datasheet's table of display modes. */
    private boolean showsBackground(int row) {
        int mode = memory.get(Control.BLK);
        boolean excepted = ((memory.get(Control.DSP) >> row) & 1) != 0;
        return mode == 0 || mode == (excepted ? 2 : 3);
    }
}
