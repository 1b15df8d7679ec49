package rowcall.limits.table;

import java.io.IOException;
import java.util.List;

/** Rows of text, as a sheet or a CSV file holds them. It can be read more than once. */
interface Grid {
    /** Takes the rows of a grid in order. */
    interface Rows {
        /** Returns whether to go on; {@code number} counts from 1, as an editor or a spreadsheet shows it. */
        boolean take(long number, List<String> cells);
    }

    void read(Rows rows) throws IOException;

    /** The file and row, for a message. */
    String where(long row);

    /** Whether commas part the cells, as they do only where people write a decimal point. */
    boolean commaSeparated();

    /** Whether a separator typed inside a cell would push the later cells into the wrong columns. */
    boolean delimited();
}
