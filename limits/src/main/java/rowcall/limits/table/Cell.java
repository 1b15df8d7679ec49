package rowcall.limits.table;

import org.jspecify.annotations.Nullable;
import rowcall.limits.BadInput;

/** One cell of a table, which knows its place. */
public final class Cell {
    private final String text;
    private final Grid grid;
    private final long row;
    private final int column;
    private final Numerals numerals;

    Cell(String text, Grid grid, long row, int column, Numerals numerals) {
        this.text = text;
        this.grid = grid;
        this.row = row;
        this.column = column;
        this.numerals = numerals;
    }

    /** Without the space around it, or the apostrophe that kept it from being a formula. */
    public String text() {
        return text;
    }

    /** Null for an empty cell or a dash; {@link BadInput} for anything but a number, with or without a unit. */
    public @Nullable Figure figure() {
        try {
            return numerals.read(text);
        } catch (BadInput e) {
            throw e.at(where());
        }
    }

    /** {@code limits.csv:4, cell B4} */
    public String where() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return column < 0 ? grid.where(row) : grid.where(row) + ", cell " + letters + row;
    }

    /** A complaint about this cell, to throw. */
    public BadInput refuse(String causeAndFix) {
        return new BadInput(causeAndFix).at(where());
    }
}
