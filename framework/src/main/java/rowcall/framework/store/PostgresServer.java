package rowcall.framework.store;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rowcall.limits.BadInput;

/** A store that stations share. The URL's options go to the driver apart from it, since the driver logs a bad URL. */
final class PostgresServer implements Location {
    private static final int LONGEST_URL = 2000;
    private static final String HOST = "(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::[1-9]\\d{0,4})?";
    private static final Pattern URL = Pattern.compile(
            "(jdbc:postgresql://" + HOST + "(?:," + HOST + "){0,9}" + "/[\\p{L}\\w.$%+-]*)(?:\\?(.*))?");
    private static final String NO_SUCH_DATABASE = "3D000";
    /** Any number would do that no other program locks; this is "Rowcall" in ASCII. */
    private static final long LOCK = 0x526f7763616c6cL;

    private final String address;
    private final Properties options = new Properties();
    private final List<String> secrets = new ArrayList<>();

    PostgresServer(String url) {
        Matcher parts = URL.matcher(url);
        if (url.length() > LONGEST_URL || !parts.matches()) {
            throw malformed();
        }
        address = parts.group(1);
        options.setProperty("ApplicationName", "Rowcall");
        options.setProperty("connectTimeout", "10");
        options.setProperty("socketTimeout", Integer.toString(2 * PATIENCE_SECONDS));
        if (parts.group(2) != null && !parts.group(2).isEmpty()) {
            Arrays.stream(parts.group(2).split("&")).forEach(this::take);
        }
    }

    private void take(String option) {
        String[] pair = option.split("=", 2);
        boolean secret = pair[0].toLowerCase(Locale.ROOT).contains("password");
        if (pair.length < 2 || (!secret && pair[1].toLowerCase(Locale.ROOT).contains("password="))) {
            throw malformed();
        }
        try {
            String value = URLDecoder.decode(pair[1], StandardCharsets.UTF_8);
            options.setProperty(pair[0], value);
            if (secret && !value.isEmpty()) {
                secrets.add(value);
            }
        } catch (IllegalArgumentException e) {
            throw malformed();
        }
    }

    /** It quotes nothing, since in a malformed URL the password could be anywhere. */
    private static BadInput malformed() {
        return new BadInput("the store's URL is not valid. Name a file, or write"
                + " jdbc:postgresql://HOST:PORT/DATABASE?user=NAME&password=SECRET, with %26 for &, %25 for % and"
                + " %2B for + in a value.");
    }

    @Override
    public Connection connect(boolean create) throws SQLException {
        return DriverManager.getConnection(address, options);
    }

    @Override
    public void prepare(Connection connection) {}

    @Override
    public String tables() {
        return "SELECT c.relname FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace"
                + " WHERE n.nspname = current_schema() AND c.relkind IN ('r', 'p', 'v', 'm')";
    }

    @Override
    public String keyType() {
        return "BIGINT PRIMARY KEY";
    }

    /** A station that drops off the network while it holds the lock must not stop the others. */
    @Override
    public String beginAlone() {
        return "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '" + PATIENCE_SECONDS + "s';"
                + " SET LOCAL idle_in_transaction_session_timeout = '" + PATIENCE_SECONDS / 2 + "s';"
                + " SELECT pg_advisory_xact_lock(" + LOCK + ")";
    }

    @Override
    public Optional<String> waitForDisk(boolean wait) {
        return Optional.empty();
    }

    @Override
    public void checkPresent() {}

    @Override
    public String explain(SQLException failure) {
        if (NO_SUCH_DATABASE.equals(failure.getSQLState())) {
            throw new BadInput("there is no database at " + this + ". Check its name, or make it with createdb.");
        }
        String message = String.valueOf(failure.getMessage());
        for (String secret : secrets) {
            message = message.replace(secret, "***");
        }
        return message.lines().findFirst().orElse("");
    }

    @Override
    public String toString() {
        return address;
    }
}
