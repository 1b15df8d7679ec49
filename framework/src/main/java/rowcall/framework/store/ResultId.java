package rowcall.framework.store;

import java.util.Objects;

/**
 * The key of a row's results: the attempt's id above the row's number. One ascending integer is the cheapest key
 * there is to append to, and an attempt's rows are one range of it.
 */
final class ResultId {
    static final int ROWS = 100_000;

    private ResultId() {}

    static long of(long attempt, int row) {
        return attempt * ROWS + Objects.checkIndex(row, ROWS);
    }

    static int row(long id) {
        return (int) (id % ROWS);
    }

    /** SQL that joins the {@code result r} to its {@code attempt a}. */
    static final String OF_ATTEMPT = "r.id >= a.id * " + ROWS + " AND r.id < (a.id + 1) * " + ROWS;
}
