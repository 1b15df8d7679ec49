package rowcall.simulator.ic.osd;

import java.util.Arrays;
import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Trait;

/** The controller's clocks and counters: the dot clock, where the rows and cells fall, and the blink cycle. */
final class Timing {
    static final int NO_ROW = -1;

    private static final int DOT_ROWS = 18;

    private final Memory memory;
    private final double slowest;
    private final double fastest;
    private final double countError;
    private final double leftOffset;
    private final double horizontalStep;
    private final double verticalStep;
    private final double cellWidth;
    private final double cellHeight;
    private final double blinkFrames;
    private final double dutyError;

    Timing(Memory memory, Die die) {
        this.memory = memory;
        slowest = die.number(Trait.size("osd.pll.min", 95e6, "Hz", "Lowest frequency of the oscillator, before N2")
                .varying(2e6));
        fastest = die.number(Trait.size("osd.pll.max", 185e6, "Hz", "Highest frequency of the oscillator, before N2")
                .varying(3e6));
        countError = die.number(Trait.signed("osd.pll.error", 0, "", "Counts that the divider adds to N1"));
        leftOffset = die.number(Trait.size("osd.h-offset", 6, "", "Dots from the sync edge to the first cell at HP 0"));
        horizontalStep = die.number(Trait.size("osd.h-step", 1, "", "Dots for each count of HP"));
        verticalStep = die.number(Trait.size("osd.v-step", 1, "", "Lines for each count of VP"));
        cellWidth = die.number(Trait.size("osd.cell-width", 12, "", "Dots across a cell of the smallest size"));
        cellHeight = die.number(Trait.size("osd.cell-height", DOT_ROWS, "", "Lines in a cell of the smallest size"));
        blinkFrames = die.number(Trait.size("osd.blink.frames", 64, "", "Frames in the slow blink; the fast has half"));
        dutyError = die.number(Trait.signed("osd.blink.duty-error", 0, "", "Added to the share of a blink that shows"));
    }

    /** Seconds a dot. Out of lock, the oscillator rests at the end of its range. */
    double dot(double linePeriod) {
        int n2 = 2 + memory.get(Control.DIVS);
        double wanted = (memory.get(Control.DIV) + countError) * n2 / linePeriod;
        return n2 / Math.max(1, Math.max(slowest, Math.min(fastest, wanted)));
    }

    /** Dots from the sync edge to the left of a cell. */
    double left(int row, int column) {
        int size = 1 + memory.get(row == 0 ? Control.HSZ1 : Control.HSZ2);
        return leftOffset + horizontalStep * memory.get(Control.HP) + column * cellWidth * size;
    }

    /** The row of cells that each line of a frame shows, or {@link #NO_ROW}. */
    int[] rowsByLine(int lines) {
        int[] rows = new int[lines];
        Arrays.fill(rows, NO_ROW);
        double top = verticalStep * memory.get(Control.VP);
        for (int row = 0; row < Memory.ROWS; row++) {
            top += spacesAbove(row) * height(row);
            double bottom = top + height(row);
            Arrays.fill(rows, (int) Math.min(lines, Math.round(top)), (int) Math.min(lines, Math.round(bottom)), row);
            top = bottom;
        }
        return rows;
    }

    /** Frames in a blink; 1 while blinking is off. */
    int blinkCycle() {
        double frames = memory.isSet(Control.BLINK_FAST) ? blinkFrames / 2 : blinkFrames;
        return memory.isSet(Control.BLINK_DUTY) ? (int) Math.max(1, Math.min(4096, Math.round(frames))) : 1;
    }

    /** How many frames at the start of each cycle show the blinking cells. */
    long blinkShown() {
        int quarters = memory.get(Control.BLINK_DUTY);
        return quarters == 0 ? 1 : Math.round(blinkCycle() * (quarters / 4.0 + dutyError));
    }

    private double height(int row) {
        int tall = Integer.bitCount(memory.get(Control.LIN2_TO_9)) + Integer.bitCount(memory.get(Control.LIN10_TO_17));
        int lines = DOT_ROWS
                + memory.get(Control.V1SZ)
                + memory.get(Control.V18SZ)
                + tall * memory.get(row == 0 ? Control.VSZ1H : Control.VSZ2H)
                + (DOT_ROWS - 2 - tall) * memory.get(row == 0 ? Control.VSZ1L : Control.VSZ2L);
        return lines * cellHeight / DOT_ROWS;
    }

    private int spacesAbove(int row) {
        int space = memory.get(Control.SPACE);
        int middle = Memory.ROWS / 2;
        if (space >= middle) {
            return row == middle ? space - middle + 1 : 0;
        }
        return space > 0 && (row == space || row == Memory.ROWS - space) ? 1 : 0;
    }
}
