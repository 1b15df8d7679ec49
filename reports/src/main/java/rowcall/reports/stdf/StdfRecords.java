package rowcall.reports.stdf;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HexFormat;

/** Encodes little-endian STDF records: {@link #begin}, the fields in their order, then {@link #end}. */
final class StdfRecords {
    private static final int HEADER = 4;
    private static final int LONGEST_TEXT = 255;
    private static final String CUT = "...";

    private final ByteBuffer record = ByteBuffer.allocate(HEADER + 0xFFFF).order(ByteOrder.LITTLE_ENDIAN);
    private final OutputStream out;

    StdfRecords(OutputStream out) {
        this.out = out;
    }

    StdfRecords begin(int type, int subtype) {
        record.clear();
        return u2(0).u1(type).u1(subtype);
    }

    void end() {
        record.putShort(0, (short) (record.position() - HEADER));
        try {
            out.write(record.array(), 0, record.position());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Also an I1, a B1 or a C1. */
    StdfRecords u1(int value) {
        record.put((byte) value);
        return this;
    }

    StdfRecords u2(int value) {
        record.putShort((short) value);
        return this;
    }

    StdfRecords u4(long value) {
        record.putInt((int) value);
        return this;
    }

    StdfRecords r4(double value) {
        record.putFloat((float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value)));
        return this;
    }

    StdfRecords time(Instant time) {
        return u4(time.getEpochSecond());
    }

    StdfRecords text(String... texts) {
        for (String text : texts) {
            encoded(encode(text));
        }
        return this;
    }

    /** A text that is written often, and so was {@link #encode encoded} once. */
    StdfRecords encoded(byte[] text) {
        record.put((byte) text.length).put(text);
        return this;
    }

    /** Readers take only ASCII, so a backslash is doubled and any other character is escaped as in Java and JSON. */
    static byte[] encode(String text) {
        StringBuilder ascii = new StringBuilder();
        int whole = 0;
        for (int at = 0; at < text.length() && ascii.length() <= LONGEST_TEXT; at++) {
            char character = text.charAt(at);
            if (character == '\\') {
                ascii.append("\\\\");
            } else if (character >= ' ' && character <= '~') {
                ascii.append(character);
            } else {
                ascii.append('\\')
                        .append('u')
                        .append(HexFormat.of().withUpperCase().toHexDigits(character));
            }
            whole = ascii.length() <= LONGEST_TEXT - CUT.length() ? ascii.length() : whole;
        }
        return (ascii.length() > LONGEST_TEXT ? ascii.substring(0, whole) + CUT : ascii.toString())
                .getBytes(StandardCharsets.US_ASCII);
    }
}
