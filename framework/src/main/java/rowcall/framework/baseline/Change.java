package rowcall.framework.baseline;

import java.util.Locale;

/**
 * One way in which new results differ from a baseline.
 *
 * @param channel empty for a row's only value, or where the whole row is meant
 * @param detail what it was and what it is, for people to read
 */
public record Change(Kind kind, String channel, String detail) {
    public enum Kind {
        VERDICT,
        LIMITS,
        VALUE,
        ADDED,
        MISSING;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** {@code G value: 16.5 dB -> 13.4 dB, …} */
    @Override
    public String toString() {
        return (channel + " " + kind.label()).strip() + ": " + detail;
    }
}
