package rowcall.framework.store;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.Recorder;
import rowcall.framework.result.Run;
import rowcall.limits.BadInput;

/**
 * The results of every lot, in a SQLite file or a PostgreSQL database. Any number of threads and processes may use
 * one store at once. What the user named wrongly is {@link BadInput}; any other fault is {@link Recorder.Failure}.
 * The recorders and results that it gives work until it is closed.
 */
public final class Store implements AutoCloseable {
    private static final int LONGEST_NAME = 200;

    private final Database database;
    private final LotTable lots;

    private Store(Location location, boolean create) {
        database = new Database(location, create);
        lots = new LotTable(database);
        try {
            Schema.open(database, create);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Opens a file or a {@code jdbc:postgresql://} URL, and makes the folder, file and tables that are missing. */
    public static Store open(String fileOrJdbcUrl) {
        return new Store(Location.of(fileOrJdbcUrl), true);
    }

    /** Opens a store that is there already. It may be read-only. */
    public static Store openExisting(String fileOrJdbcUrl) {
        Location location = Location.of(fileOrJdbcUrl);
        if (location instanceof SqliteFile sqlite && Files.notExists(sqlite.file())) {
            throw Schema.absent(location);
        }
        return new Store(location, false);
    }

    public Optional<Lot> lot(String id) {
        return lots.find(id).map(StoredLot::lot);
    }

    /**
     * Creates the lot, or returns the stored one. That must have the same kind, plan, limits, guard band and axes.
     * A supplier, date code, size or sampling plan may be left out or fill a gap, but may not differ.
     */
    public Lot join(Lot wanted) {
        checkName("lot id", wanted.id());
        return lots.join(wanted);
    }

    /** Adds a run to a lot that was joined. Threads may share the recorder. */
    public Recorder start(String lotId, Run run) {
        return new RunRecorder(database, lots.get(lotId), run);
    }

    /**
     * Fixes the order in which these serials will be reported, whichever thread begins first. Serials that the lot
     * has already keep their place. One that is never begun is not a part.
     */
    public void enrol(String lotId, List<String> serials) {
        PartTable parts = parts(lotId);
        database.alone(() -> serials.stream().map(parts::enrol).toList());
    }

    /**
     * Enrols and returns the first {@code count} of {@code serialOf} 1, 2, 3… that are not enrolled yet. Stations that
     * number parts in one lot at once never get the same serial.
     */
    public List<String> enrolNew(String lotId, int count, IntFunction<String> serialOf) {
        return parts(lotId).enrolNew(count, serialOf);
    }

    /** Every serial that was enrolled, begun or not, in the order of the reports. */
    public List<String> enrolled(String lotId) {
        return List.copyOf(parts(lotId).serials());
    }

    /** Each part that was begun, in the order of the reports. It reads no results. */
    public List<Progress> progress(String lotId) {
        return parts(lotId).progress();
    }

    /** The lot as it is now; what is stored later does not show in it. */
    public LotResults results(String lotId) {
        return new Snapshot(database, lots.get(lotId));
    }

    /**
     * At most {@code most} lots, the latest tested first, whose id, plan, device, supplier or date code contains
     * {@code search} in any letter case, or that have a part with just that serial. An empty search finds all.
     */
    public List<LotSummary> lots(String search, int most) {
        return List.copyOf(new Listing(database).find(search, most));
    }

    private PartTable parts(String lotId) {
        return new PartTable(database, lots.get(lotId));
    }

    /** PostgreSQL cannot index long text, and what one database takes the other must. */
    static void checkName(String what, String name) {
        if (name.length() > LONGEST_NAME) {
            throw new BadInput("the " + what + " '" + name.substring(0, 20) + "…' has more than " + LONGEST_NAME
                    + " characters. Give a shorter one.");
        }
    }

    @Override
    public void close() {
        database.close();
    }

    /** The file, or the URL without its options; never a password. */
    @Override
    public String toString() {
        return database.location().toString();
    }
}
