package rowcall.testplans.link;

import java.util.regex.Pattern;
import rowcall.testplans.link.LoopbackProxy.Treatment;

/** What can go wrong with one message to an instrument. */
enum Fault {
    BYTE_AT_A_TIME(Treatment.TRICKLE, Fault.QUERY),
    PAUSE_AT_A_LINE_FEED_IN_A_BLOCK(Treatment.PAUSE_AT_LINE_FEED, Fault.BLOCK),
    LATE_REPLY(Treatment.LATE, Fault.QUERY),
    REPLY_CUT_SHORT(Treatment.CUT, Fault.QUERY),
    DROPPED_CONNECTION(Treatment.DROP, Fault.QUERY),
    NO_ANSWER(Treatment.SILENCE, Fault.QUERY),
    /** From here on, this connection gives each reply one query late. */
    REPLIES_OUT_OF_STEP(Fault.QUERY),
    REPLY_ENDED_EARLY(Fault.QUERY),
    EXTRA_LINE_FEED_IN_A_BLOCK(Fault.BLOCK),
    EMPTY_BLOCK(Fault.BLOCK),
    ABSURDLY_LONG_BLOCK(Fault.BLOCK),
    /** It loses its settings and its status, and the connection survives, as through a gateway. */
    RESTART("."),
    /** Someone presses its preset key: it loses its settings, and its status shows nothing. */
    PRESET("."),
    QUEUED_ERROR("."),
    CLAMPED_SETTING(Fault.SETTING),
    SLOW_TO_ARM(":RUN|:SING|:BUSY\\?"),
    NO_VALUE(Fault.QUERY),
    DECIMAL_COMMA(Fault.QUERY);

    private static final String QUERY = "^(?!C\\d:WVDT).*\\?";
    private static final String BLOCK = ":WAV:DATA\\?|:CURVE\\?";

    /** Its group is a number, not 0, that a setting is given. */
    private static final String SETTING =
            "(?:^|;)(?!\\*|:?I2C:[WI])[:A-Z0-9]+ (?:[A-Z]+\\d?,)?(-?(?!0(?:\\.0)?(?:$|[;,]))\\d[\\d.E-]*)(?=$|;|,\\(@)";

    final Treatment treatment;
    final Pattern suits;

    Fault(String suits) {
        this(Treatment.NONE, suits);
    }

    Fault(Treatment treatment, String suits) {
        this.treatment = treatment;
        this.suits = Pattern.compile(suits);
    }

    boolean suits(String message) {
        return suits.matcher(message).find();
    }

    /** Whether every reply still comes, whole and right. */
    boolean harmless() {
        return this == BYTE_AT_A_TIME || this == PAUSE_AT_A_LINE_FEED_IN_A_BLOCK || this == SLOW_TO_ARM;
    }
}
