package rowcall.instruments.scpi;

import java.util.Locale;

/** A reply to {@code *IDN?}: as it came, and its first two fields in capitals. */
public record Identity(String text, String maker, String model) {
    static Identity of(String reply) {
        String[] fields = reply.toUpperCase(Locale.ROOT).split(",", 3);
        return new Identity(reply, fields[0].strip(), fields.length > 1 ? fields[1].strip() : "");
    }

    /** Agilent's instruments became Keysight's, and older firmware keeps the older name. */
    public boolean keysight() {
        return maker.startsWith("KEYSIGHT") || maker.startsWith("AGILENT");
    }

    boolean simulated() {
        return text.contains("SIMULATED");
    }
}
