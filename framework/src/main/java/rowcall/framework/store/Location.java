package rowcall.framework.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Optional;

/** Where a store is, and the little in which the two databases differ. Its {@code toString} is safe to show. */
sealed interface Location permits SqliteFile, PostgresServer {
    /** How long a writer waits for the others. */
    int PATIENCE_SECONDS = 30;

    static Location of(String fileOrUrl) {
        if (fileOrUrl.startsWith(SqliteFile.SCHEME)) {
            return SqliteFile.named(fileOrUrl.substring(SqliteFile.SCHEME.length()));
        }
        String lower = fileOrUrl.strip().toLowerCase(Locale.ROOT);
        // A mistyped URL must not become a file's name, password and all.
        boolean url = lower.startsWith("jdbc:") || lower.contains("://") || lower.contains("password=");
        return url ? new PostgresServer(fileOrUrl.strip()) : SqliteFile.named(fileOrUrl);
    }

    Connection connect(boolean create) throws SQLException;

    /** Sets up a database that was found empty, outside any transaction. */
    void prepare(Connection connection) throws SQLException;

    /** A query for the names of the tables and views. */
    String tables();

    /** The type of a 64-bit primary key that costs least to append to. */
    String keyType();

    /** Begins a transaction that no other such transaction overlaps, in any process. */
    String beginAlone();

    /** The statement that makes later commits wait for the disk, or no longer; none where they always do. */
    Optional<String> waitForDisk(boolean wait);

    /** Fails if what is written would go nowhere. */
    void checkPresent() throws SQLException;

    /** The cause and the fix, for the user. Throws {@link BadInput} if the fault lies in what the user named. */
    String explain(SQLException failure);
}
