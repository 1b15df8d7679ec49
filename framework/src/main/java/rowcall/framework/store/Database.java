package rowcall.framework.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.Recorder;

/**
 * One connection, which threads take in turn. After a failure it is dropped, which rolls back, and the next call
 * connects again; so a page that stays up for weeks outlives a restart of the server.
 */
final class Database implements AutoCloseable {
    private final Location location;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();
    private @Nullable Connection connection;
    private boolean mayCreate;
    private boolean closed;

    interface Mapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    private interface Work<T> {
        T run() throws SQLException;
    }

    Database(Location location, boolean mayCreate) {
        this.location = location;
        this.mayCreate = mayCreate;
    }

    Location location() {
        return location;
    }

    <T> List<T> query(String sql, Mapper<T> mapper, @Nullable Object... values) {
        return attempt(() -> {
            try (ResultSet rows = bind(sql, values).executeQuery()) {
                List<T> mapped = new ArrayList<>();
                while (rows.next()) {
                    mapped.add(mapper.map(rows));
                }
                return mapped;
            }
        });
    }

    /** The one number that a query gives; 0 for NULL. */
    long number(String sql, @Nullable Object... values) {
        return query(sql, row -> row.getLong(1), values).get(0);
    }

    /** Commits at once, unless it is called within {@link #alone}. */
    void update(String sql, @Nullable Object... values) {
        attempt(() -> bind(sql, values).executeUpdate());
    }

    void execute(String sql) {
        attempt(() -> {
            try (Statement statement = connection().createStatement()) {
                return statement.execute(sql);
            }
        });
    }

    /** A transaction that no other one overlaps, so that it may count what is there and take the next number. */
    synchronized <T> T alone(Supplier<T> work) {
        execute(location.beginAlone());
        boolean committed = false;
        try {
            T result = work.get();
            execute("COMMIT");
            committed = true;
            return result;
        } finally {
            if (!committed) {
                disconnect();
            }
        }
    }

    /** Returns when the write, and so all before it, is on the disk. */
    synchronized void durably(Runnable write) {
        location.waitForDisk(true).ifPresent(this::execute);
        write.run();
        location.waitForDisk(false).ifPresent(this::execute);
    }

    void prepare() {
        attempt(() -> {
            location.prepare(connection());
            return true;
        });
    }

    void checkPresent() {
        attempt(() -> {
            location.checkPresent();
            return true;
        });
    }

    /** The driver's exception is not kept as the cause: its chain could quote a password. */
    private synchronized <T> T attempt(Work<T> work) {
        try {
            return work.run();
        } catch (SQLException e) {
            disconnect();
            throw new Recorder.Failure("the store " + location + " failed: " + location.explain(e), null);
        }
    }

    private Connection connection() throws SQLException {
        if (closed) {
            throw new SQLException("it has been closed");
        }
        if (connection == null) {
            connection = location.connect(mayCreate);
            mayCreate = false;
        }
        return connection;
    }

    private PreparedStatement bind(String sql, @Nullable Object[] values) throws SQLException {
        PreparedStatement statement = prepared.get(sql);
        if (statement == null) {
            statement = connection().prepareStatement(sql);
            prepared.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value instanceof String text) {
                value = Columns.escape(text);
            } else if (value instanceof Instant time) {
                value = Columns.nanos(time);
            }
            statement.setObject(i + 1, value);
        }
        return statement;
    }

    private void disconnect() {
        Connection dropped = connection;
        connection = null;
        prepared.clear();
        try {
            if (dropped != null) {
                dropped.close();
            }
        } catch (SQLException e) {
            // Every write was committed or reported when it was made, so nothing is lost here.
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        disconnect();
    }
}
