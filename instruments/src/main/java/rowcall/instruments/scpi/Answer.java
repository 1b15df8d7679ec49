package rowcall.instruments.scpi;

import org.jspecify.annotations.Nullable;
import rowcall.instruments.role.InstrumentException;

/** The reply to one query of a {@link Batch}, once it has run. A reply of the wrong form ends the link and throws. */
public final class Answer {
    /** SCPI's infinity. Its not-a-number, 9.91E37, lies just above. */
    public static final double INFINITY = 9.9e37;

    private final Session session;
    final String query;
    final int mostBytes;
    String text = "";
    byte @Nullable [] bytes;

    Answer(Session session, String query, int mostBytes) {
        this.session = session;
        this.query = query;
        this.mostBytes = mostBytes;
    }

    /** A decimal number, or NaN. Java's own parser also takes {@code Infinity}, {@code 1f} and hexadecimal. */
    public static double parse(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && c != '.' && c != '+' && c != '-' && c != 'E' && c != 'e') {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    static boolean means(boolean on, String text) {
        return switch (text) {
            case "1", "+1", "ON", "YES" -> on;
            case "0", "+0", "OFF", "NO" -> !on;
            default -> false;
        };
    }

    public String text() {
        return text;
    }

    /** A number below {@link #INFINITY}. */
    public double number() {
        return finite(text);
    }

    /** Exactly {@code count} numbers with commas between them. */
    public double[] numbers(int count) {
        String[] fields = text.split(",", -1);
        if (fields.length != count) {
            throw wrong(count + " numbers");
        }
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = finite(fields[i].strip());
        }
        return numbers;
    }

    /** A count or a register's bits. */
    public int whole() {
        double number = number();
        if (number < 0 || number != (int) number) {
            throw wrong("a whole number");
        }
        return (int) number;
    }

    public boolean flag() {
        if (means(true, text)) {
            return true;
        }
        if (means(false, text)) {
            return false;
        }
        throw wrong("1 or 0");
    }

    /** A block of exactly this many bytes. */
    public byte[] block(int length) {
        byte[] block = bytes;
        if (block == null || block.length != length) {
            throw wrong("a block of " + length + " bytes");
        }
        return block;
    }

    /** The complaint that this reply is not the one that was due. */
    public InstrumentException wrong(String due) {
        return session.fail(query, "answered '" + Session.shown(text) + "' where " + due + " was due");
    }

    private double finite(String field) {
        double number = parse(field);
        if (!(Math.abs(number) < INFINITY)) {
            throw wrong("a number");
        }
        return number;
    }
}
