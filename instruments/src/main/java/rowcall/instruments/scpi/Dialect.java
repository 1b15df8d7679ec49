package rowcall.instruments.scpi;

import org.jspecify.annotations.Nullable;

/** How much of IEEE 488.2 an instrument can be trusted with. */
public enum Dialect {
    /** Joins commands, and keeps an error queue and the standard registers. */
    FULL("\n", true, true, ":SYST:ERR?"),
    /** Its events can be read only after {@code *ESR?}. */
    TEKTRONIX("\n", true, true, ":ALLEV?"),
    /** Joins commands and keeps an error queue; nothing more is known of it. */
    JOINED("\n", true, false, ":SYST:ERR?"),
    /** One command a message, with an error queue. */
    STEPWISE("\n", false, false, "SYST:ERR?"),
    /** As {@link #STEPWISE}, ending each message with CR LF. */
    STEPWISE_CRLF("\r\n", false, false, "SYST:ERR?"),
    /** One command a message and no error queue: only a read-back proves anything. */
    BARE("\n", false, false, null);

    final String terminator;
    final boolean joins;
    final boolean numbered;
    final @Nullable String errorQuery;

    Dialect(String terminator, boolean joins, boolean numbered, @Nullable String errorQuery) {
        this.terminator = terminator;
        this.joins = joins;
        this.numbered = numbered;
        this.errorQuery = errorQuery;
    }
}
