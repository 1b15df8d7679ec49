package rowcall.framework.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;
import rowcall.limits.BadInput;

/** A store in one file, with a write-ahead log: a commit is in the system's hands at once, without a disk flush. */
record SqliteFile(Path file) implements Location {
    static final String SCHEME = "jdbc:sqlite:";

    static SqliteFile named(String name) {
        try {
            Path file = Path.of(name);
            if (name.isBlank() || Files.isDirectory(file)) {
                throw new BadInput("the store '" + name + "' is a folder. Name a file, such as rowcall.db.");
            }
            return new SqliteFile(file);
        } catch (InvalidPathException e) {
            throw new BadInput("the store's name is not a valid file name: " + e.getReason() + ".");
        }
    }

    @Override
    public Connection connect(boolean create) throws SQLException {
        Path whole = file.toAbsolutePath();
        Path folder = Objects.requireNonNull(whole.getParent());
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(PATIENCE_SECONDS * 1000);
        config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
        config.setGetGeneratedKeys(false);
        // A URI, so that a ? in the name stays part of the name.
        String url = SCHEME + whole.toUri().toASCIIString();
        if (create) {
            createFolder(folder);
        } else {
            config.resetOpenMode(SQLiteOpenMode.CREATE);
            // On read-only media the log cannot be made, and with no log there is none to read.
            if (!(Files.isWritable(whole) && Files.isWritable(folder)) && !Files.exists(Path.of(whole + "-wal"))) {
                url += "?immutable=1";
            }
        }
        return config.createConnection(url);
    }

    private static void createFolder(Path folder) throws SQLException {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new SQLException("its folder cannot be made", e);
        }
    }

    /** SQLite does not wait for the lock that a change of journal needs, and stations may start together. */
    @Override
    public void prepare(Connection connection) throws SQLException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            try (Statement statement = connection.createStatement()) {
                // Each commit writes a whole page, and a row's results are far smaller than the usual 4,096 bytes.
                statement.execute("PRAGMA page_size = 1024");
                statement.execute("PRAGMA journal_mode = WAL");
                return;
            } catch (SQLException e) {
                if (code(e) != SQLiteErrorCode.SQLITE_BUSY || System.nanoTime() > deadline) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
            }
        }
    }

    @Override
    public String tables() {
        return "SELECT name FROM sqlite_master WHERE type IN ('table', 'view')";
    }

    /** Only this spelling makes the key the table's own order, with no index beside it. */
    @Override
    public String keyType() {
        return "INTEGER PRIMARY KEY";
    }

    @Override
    public String beginAlone() {
        return "BEGIN IMMEDIATE";
    }

    @Override
    public Optional<String> waitForDisk(boolean wait) {
        return Optional.of("PRAGMA synchronous = " + (wait ? "FULL" : "NORMAL"));
    }

    /** Writes to a file that was deleted while open succeed, and are lost. */
    @Override
    public void checkPresent() throws SQLException {
        if (!Files.exists(file)) {
            throw new SQLException("the file has been deleted or moved");
        }
    }

    @Override
    public String explain(SQLException failure) {
        return switch (code(failure)) {
            case SQLITE_NOTADB -> throw Schema.foreign(this);
            case SQLITE_FULL, SQLITE_IOERR -> "the disk is full or failing. Make room, or name another store.";
            case SQLITE_READONLY -> "it is read-only. Check the permissions of the file and of its folder.";
            case SQLITE_CANTOPEN -> "the file cannot be opened. Check its folder and their permissions.";
            case SQLITE_BUSY -> "another program has kept it locked for " + PATIENCE_SECONDS + " s. Close that one.";
            case SQLITE_CORRUPT -> "the file is damaged. Restore it from a backup.";
            default -> failure.getMessage() + ".";
        };
    }

    private static SQLiteErrorCode code(SQLException failure) {
        return SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xff);
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
