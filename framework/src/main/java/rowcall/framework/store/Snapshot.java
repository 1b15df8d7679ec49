package rowcall.framework.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Curve;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.Point;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.framework.result.Run;
import rowcall.limits.Verdict;

/**
 * A lot as of one moment, with no transaction held open. Results are only ever added, so it is enough to remember the
 * last attempt, and which rows each unfinished attempt had by then.
 */
final class Snapshot implements LotResults {
    private final Database database;
    private final StoredLot lot;
    private final List<Run> runs;
    private final long lastAttempt;
    private final Map<Long, BitSet> unfinished = new HashMap<>();

    Snapshot(Database database, StoredLot lot) {
        this.database = database;
        this.lot = lot;
        record Seen(long attempt, boolean open, long result) {}
        long last = 0;
        // One statement, so that it sees one moment.
        for (Seen seen : database.query(
                "SELECT a.id, a.finished, r.id FROM attempt a LEFT JOIN result r ON " + ResultId.OF_ATTEMPT
                        + " WHERE a.lot = ? AND (a.finished IS NULL"
                        + " OR a.id = (SELECT MAX(id) FROM attempt WHERE lot = ?))",
                row -> new Seen(row.getLong(1), row.getObject(2) == null, row.getLong(3)),
                lot.key(),
                lot.key())) {
            last = Math.max(last, seen.attempt());
            if (seen.open()) {
                BitSet rows = unfinished.computeIfAbsent(seen.attempt(), attempt -> new BitSet());
                rows.set(ResultId.row(seen.result()), seen.result() != 0);
            }
        }
        this.lastAttempt = last;
        this.runs = new RunTable(database).of(lot);
    }

    @Override
    public Lot lot() {
        return lot.lot();
    }

    @Override
    public List<Run> runs() {
        return runs;
    }

    @Override
    public void forEachPart(Consumer<List<Attempt>> action) {
        for (long part : database.query(
                "SELECT DISTINCT part FROM attempt WHERE lot = ? AND id <= ? ORDER BY part",
                row -> row.getLong(1),
                lot.key(),
                lastAttempt)) {
            action.accept(attempts(part, false));
        }
    }

    @Override
    public List<Attempt> part(String serial) {
        return attempts(new PartTable(database, lot).find(serial), true);
    }

    private record Head(
            long id,
            String serial,
            Point point,
            int number,
            String run,
            Instant started,
            Attempt.@Nullable Ending ending) {}

    private List<Attempt> attempts(long part, boolean withCurves) {
        return database
                .query(
                        "SELECT a.*, p.serial, r.name AS run_name FROM attempt a JOIN part p ON p.id = a.part"
                                + " JOIN run r ON r.id = a.run WHERE a.part = ?",
                        this::head,
                        part)
                .stream()
                .filter(head -> head.id() <= lastAttempt)
                .sorted(Comparator.comparingLong(Head::id))
                .map(head -> new Attempt(
                        head.serial(),
                        head.point(),
                        head.number(),
                        head.run(),
                        head.started(),
                        rows(head.id(), withCurves),
                        head.ending()))
                .toList();
    }

    private Head head(ResultSet row) throws SQLException {
        long id = row.getLong("id");
        byte[] ending = unfinished.containsKey(id) ? null : row.getBytes("ending");
        Instant finished = Columns.time(row, "finished");
        boolean complete = row.getInt("complete") != 0;
        return new Head(
                id,
                Columns.text(row, "serial"),
                Unpacker.unpack(row.getBytes("point"), AttemptLayout::point),
                row.getInt("number"),
                Columns.text(row, "run_name"),
                Columns.time(row, "started"),
                ending == null ? null : Unpacker.unpack(ending, in -> AttemptLayout.ending(in, finished, complete)));
    }

    private List<RowResult> rows(long attempt, boolean withCurves) {
        Map<Integer, byte[]> packed = column("SELECT id, packed FROM result WHERE id BETWEEN ? AND ?", attempt);
        Map<Integer, byte[]> curves = withCurves
                ? column("SELECT id, curves FROM result WHERE id BETWEEN ? AND ? AND curves IS NOT NULL", attempt)
                : Map.of();
        BitSet reached = unfinished.get(attempt);
        List<RowResult> rows = new ArrayList<>(lot().plan().rows().size());
        for (RowRecord row : lot().plan().rows()) {
            byte[] bytes = reached == null || reached.get(row.number()) ? packed.get(row.number()) : null;
            byte[] drawn = curves.get(row.number());
            List<Curve> evidence = drawn == null ? List.of() : Unpacker.unpack(drawn, AttemptLayout::curves);
            rows.add(
                    bytes == null
                            ? RowResult.without(row, Verdict.NOT_RUN, "not reached")
                            : Unpacker.unpack(bytes, in -> AttemptLayout.row(in, row, evidence)));
        }
        return Collections.unmodifiableList(rows);
    }

    /** One packed column of an attempt's rows, by their number. */
    private Map<Integer, byte[]> column(String sql, long attempt) {
        Map<Integer, byte[]> byRow = new HashMap<>();
        database.query(
                        sql,
                        row -> Map.entry(ResultId.row(row.getLong(1)), row.getBytes(2)),
                        ResultId.of(attempt, 0),
                        ResultId.of(attempt, ResultId.ROWS - 1))
                .forEach(entry -> byRow.put(entry.getKey(), entry.getValue()));
        return byRow;
    }
}
