package rowcall.framework.store;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import rowcall.framework.result.Point;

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
        record Begun(String serial, Point point, boolean complete) {}
        Map<String, Progress> parts = new LinkedHashMap<>();
        for (Begun begun : database.query(
                "SELECT p.serial, a.point, a.complete FROM attempt a JOIN part p ON p.id = a.part WHERE a.lot = ?"
                        + " ORDER BY a.part, a.complete DESC, a.id",
                row -> new Begun(
                        Columns.text(row, "serial"),
                        Unpacker.unpack(row.getBytes("point"), AttemptLayout::point),
                        row.getInt("complete") != 0),
                lot)) {
            Progress part = parts.computeIfAbsent(
                    begun.serial(), serial -> new Progress(serial, new LinkedHashSet<>(), new LinkedHashSet<>()));
            if (begun.complete()) {
                part.complete().add(begun.point());
            } else if (!part.complete().contains(begun.point())) {
                part.interrupted().add(begun.point());
            }
        }
        return List.copyOf(parts.values());
    }
}
