package rowcall.framework.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;

/** Text and times, in forms that both databases give back unchanged. */
final class Columns {
    /** Followed by four hex digits, it stands for a NUL, which PostgreSQL refuses, half a surrogate pair, or itself. */
    private static final char ESCAPE = '␛';

    private Columns() {}

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (c == 0 || c == ESCAPE || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
                escaped.append(ESCAPE).append(HexFormat.of().toHexDigits((char) c));
            } else {
                escaped.appendCodePoint(c);
            }
            i += Character.charCount(c);
        }
        return escaped.toString();
    }

    static String unescape(String stored) {
        if (stored.indexOf(ESCAPE) < 0) {
            return stored;
        }
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (int at = stored.indexOf(ESCAPE); at >= 0; at = stored.indexOf(ESCAPE, from)) {
            text.append(stored, from, at).append((char) HexFormat.fromHexDigits(stored, at + 1, at + 5));
            from = at + 5;
        }
        return text.append(stored, from, stored.length()).toString();
    }

    static String text(ResultSet row, String column) throws SQLException {
        return unescape(row.getString(column));
    }

    static long nanos(Instant time) {
        return ChronoUnit.NANOS.between(Instant.EPOCH, time);
    }

    static Instant time(ResultSet row, String column) throws SQLException {
        return Instant.EPOCH.plusNanos(row.getLong(column));
    }
}
