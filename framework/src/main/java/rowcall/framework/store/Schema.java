package rowcall.framework.store;

import java.util.Arrays;
import java.util.List;
import rowcall.limits.BadInput;

/** The tables, and the steps that bring an older store up to them. A released step never changes: add one. */
final class Schema {
    private static final String VERSION_TABLE = "rowcall_schema";

    /** Step N leads to version N. SQLite takes BYTEA, PostgreSQL's name, for bytes too. */
    private static final List<String> STEPS = List.of("""
            CREATE TABLE rowcall_schema (version INTEGER NOT NULL);
            INSERT INTO rowcall_schema VALUES (0);
            CREATE TABLE plan (digest TEXT PRIMARY KEY, name TEXT NOT NULL, packed BYTEA NOT NULL);
            CREATE TABLE lot (
                id INTEGER_KEY, name TEXT NOT NULL UNIQUE, kind TEXT NOT NULL,
                plan TEXT NOT NULL REFERENCES plan, supplier TEXT NOT NULL, date_code TEXT NOT NULL,
                created BIGINT NOT NULL, keywords TEXT NOT NULL, packed BYTEA NOT NULL);
            CREATE TABLE run (
                id INTEGER_KEY, lot BIGINT NOT NULL REFERENCES lot, name TEXT NOT NULL,
                started BIGINT NOT NULL, operator TEXT NOT NULL, station TEXT NOT NULL, station_file TEXT NOT NULL,
                simulated INTEGER NOT NULL, simulation TEXT NOT NULL, version TEXT NOT NULL, packed BYTEA NOT NULL,
                UNIQUE (lot, name));
            CREATE TABLE part (
                id INTEGER_KEY, lot BIGINT NOT NULL REFERENCES lot, serial TEXT NOT NULL, UNIQUE (lot, serial));
            CREATE TABLE attempt (
                id INTEGER_KEY, lot BIGINT NOT NULL REFERENCES lot, part BIGINT NOT NULL REFERENCES part,
                conditions TEXT NOT NULL, number INTEGER NOT NULL, run BIGINT NOT NULL REFERENCES run,
                started BIGINT NOT NULL, point BYTEA NOT NULL,
                finished BIGINT, complete INTEGER NOT NULL DEFAULT 0, verdict TEXT, ending BYTEA,
                UNIQUE (part, conditions, number));
            CREATE INDEX attempt_by_lot ON attempt (lot, id);
            CREATE TABLE result (
                id INTEGER_KEY, verdict TEXT NOT NULL, packed BYTEA NOT NULL, curves BYTEA)
            """);

    private Schema() {}

    /** Looks before it writes anything, so that a database that is refused stays as it was. */
    static void open(Database database, boolean create) {
        int found = version(database);
        if (found == STEPS.size()) {
            return;
        }
        if (found == 0 && !create) {
            throw absent(database.location());
        }
        if (found == 0) {
            database.prepare();
        }
        database.alone(() -> {
            // Another station may have got here first.
            for (String step : STEPS.subList(version(database), STEPS.size())) {
                Arrays.stream(step.replace("INTEGER_KEY", database.location().keyType())
                                .split(";"))
                        .forEach(database::execute);
            }
            database.update("UPDATE rowcall_schema SET version = ?", STEPS.size());
            return true;
        });
    }

    private static int version(Database database) {
        List<String> tables = database.query(database.location().tables(), row -> row.getString(1));
        if (tables.isEmpty()) {
            return 0;
        }
        long version = tables.contains(VERSION_TABLE) ? database.number("SELECT MAX(version) FROM rowcall_schema") : 0;
        if (version < 1) {
            throw foreign(database.location());
        }
        if (version > STEPS.size()) {
            throw new BadInput("the store " + database.location() + " was written by a newer Rowcall (schema version "
                    + version + "; this one knows " + STEPS.size() + "). Upgrade Rowcall, or name another store.");
        }
        return (int) version;
    }

    static BadInput foreign(Location location) {
        return new BadInput(location + " is not a Rowcall store, and was left as it is. Name a store, a new file,"
                + " or an empty database.");
    }

    static BadInput absent(Location location) {
        return new BadInput("there is no store at " + location + ". Name the one that the results were written to.");
    }
}
