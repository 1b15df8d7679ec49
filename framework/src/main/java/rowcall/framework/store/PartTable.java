package rowcall.framework.store;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The serials of one lot. Their keys ascend in the order in which they were enrolled. */
final class PartTable {
    private final Database database;
    private final long lot;

    PartTable(Database database, StoredLot lot) {
        this.database = database;
        this.lot = lot.key();
    }

    /** The part's key, or 0. */
    long find(String serial) {
        return database.number("SELECT MAX(id) FROM part WHERE lot = ? AND serial = ?", lot, serial);
    }

    /** The part's key, made if need be. Call it within {@link Database#alone}. */
    long enrol(String serial) {
        long key = find(serial);
        if (key == 0) {
            Store.checkName("serial", serial);
            key = database.number("SELECT MAX(id) FROM part") + 1;
            database.update("INSERT INTO part VALUES (?, ?, ?)", key, lot, serial);
        }
        return key;
    }

    List<String> serials() {
        return database.query(
                "SELECT serial FROM part WHERE lot = ? ORDER BY id", row -> Columns.text(row, "serial"), lot);
    }

    List<String> enrolNew(int count, IntFunction<String> serialOf) {
        return database.alone(() -> {
            Set<String> taken = new HashSet<>(serials());
            List<String> serials = IntStream.rangeClosed(1, taken.size() + count)
                    .mapToObj(serialOf)
                    .filter(serial -> !taken.contains(serial))
                    .limit(count)
                    .toList();
            serials.forEach(this::enrol);
            return serials;
        });
    }

    List<Progress> progress() {
        return List.copyOf(database.query(
                "SELECT p.serial, COUNT(*), SUM(a.complete) FROM attempt a JOIN part p ON p.id = a.part"
                        + " WHERE a.lot = ? GROUP BY p.id, p.serial ORDER BY p.id",
                row -> new Progress(Columns.text(row, "serial"), row.getInt(2), row.getInt(3)),
                lot));
    }
}
