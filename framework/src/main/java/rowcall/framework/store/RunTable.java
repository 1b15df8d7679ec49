package rowcall.framework.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import rowcall.framework.result.Run;
import rowcall.limits.BadInput;

/** The runs of each lot. */
final class RunTable {
    private final Database database;

    RunTable(Database database) {
        this.database = database;
    }

    /** Returns the run's key. Adding a run again, as a second thread may, changes nothing. */
    long add(StoredLot lot, Run run) {
        int simulated = run.simulated() ? 1 : 0;
        return database.alone(() -> {
            if (database.number("SELECT COUNT(*) FROM run WHERE lot = ? AND simulated <> ?", lot.key(), simulated)
                    > 0) {
                throw new BadInput("lot '" + lot.lot().id() + "' was begun on "
                        + (run.simulated() ? "a real bench" : "the simulator")
                        + ", and a lot cannot mix simulated and real results. Give a new lot id.");
            }
            database.update(
                    "INSERT INTO run VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (lot, name) DO NOTHING",
                    database.number("SELECT MAX(id) FROM run") + 1,
                    lot.key(),
                    run.id(),
                    run.started(),
                    run.operator(),
                    run.station(),
                    run.stationFile(),
                    simulated,
                    run.simulation(),
                    run.version(),
                    new Packer().list(run.equipment(), RunTable::put).bytes());
            return database.number("SELECT id FROM run WHERE lot = ? AND name = ?", lot.key(), run.id());
        });
    }

    List<Run> of(StoredLot lot) {
        return List.copyOf(database.query("SELECT * FROM run WHERE lot = ? ORDER BY id", RunTable::read, lot.key()));
    }

    private static Run read(ResultSet row) throws SQLException {
        return new Run(
                Columns.text(row, "name"),
                Columns.time(row, "started"),
                Columns.text(row, "operator"),
                Columns.text(row, "station"),
                Columns.text(row, "station_file"),
                Unpacker.unpack(row.getBytes("packed"), in -> in.list(RunTable::equipment)),
                row.getInt("simulated") != 0,
                Columns.text(row, "simulation"),
                Columns.text(row, "version"));
    }

    private static void put(Packer out, Run.Equipment one) {
        out.text(one.name())
                .text(one.driver())
                .text(one.address())
                .text(one.identity())
                .optional(one.calibrationDue(), (date, day) -> date.text(day.toString()));
    }

    private static Run.Equipment equipment(Unpacker in) {
        return new Run.Equipment(
                in.text(), in.text(), in.text(), in.text(), in.optional(date -> LocalDate.parse(date.text())));
    }
}
