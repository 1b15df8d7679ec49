package rowcall.instruments.scpi;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowcall.instruments.transport.Transport;

/** Cuts one reply into its fields and definite-length blocks (IEEE 488.2, section 8), within a time and a size. */
final class ReplyReader {
    private static final int MOST_TEXT = 65_536;

    private final Transport transport;
    private final byte[] buffer = new byte[16_384];
    private byte[] field = new byte[256];
    private int next;
    private int end;
    private int textLength;
    private long deadline;

    /** One part of a reply. A block's {@code text} gives its length. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Field(String text, byte @Nullable [] bytes) {}

    ReplyReader(Transport transport) {
        this.transport = transport;
    }

    /**
     * Reads up to the terminator.
     *
     * @param split whether a semicolon parts fields
     * @param mostBytes the size of all its blocks together
     */
    List<Field> read(boolean split, long mostBytes, Duration timeout) throws IOException {
        deadline = System.nanoTime() + timeout.toNanos();
        textLength = 0;
        List<Field> fields = new ArrayList<>();
        long room = mostBytes;
        int last;
        do {
            byte[] bytes = null;
            if (peek() == '#') {
                bytes = block(room);
                room -= bytes.length;
                if (peek() != '\n' && peek() != ';') {
                    throw new IOException("sent a block that is longer than its header says");
                }
            }
            String text = text(split);
            if (bytes != null && !text.isEmpty()) {
                throw new IOException("sent text after a block");
            }
            fields.add(new Field(bytes == null ? text : "<" + bytes.length + " bytes>", bytes));
            last = take();
        } while (last != '\n');
        if (next != end) {
            throw new IOException("sent more than one reply");
        }
        return fields;
    }

    private String text(boolean split) throws IOException {
        int length = 0;
        boolean quoted = false;
        while (true) {
            if (++textLength > MOST_TEXT) {
                throw new IOException("sent more than " + MOST_TEXT + " characters without ending its reply");
            }
            int c = peek();
            if (c == '\n' || (c == ';' && split && !quoted)) {
                return new String(field, 0, length, StandardCharsets.ISO_8859_1).strip();
            }
            quoted ^= c == '"';
            if (length == field.length) {
                field = Arrays.copyOf(field, 2 * length);
            }
            field[length++] = buffer[next++];
        }
    }

    private byte[] block(long room) throws IOException {
        take();
        int digits = digit();
        int length = 0;
        for (int i = 0; i < digits; i++) {
            length = 10 * length + digit();
        }
        if (length == 0 || length > room) {
            throw new IOException("announced a block of " + (digits == 0 ? "unknown length" : length + " bytes")
                    + " where " + (room == 0 ? "none" : "1 to " + room + " bytes") + " could be right");
        }
        byte[] bytes = new byte[length];
        for (int filled = 0; filled < length; ) {
            peek();
            int count = Math.min(length - filled, end - next);
            System.arraycopy(buffer, next, bytes, filled, count);
            next += count;
            filled += count;
        }
        return bytes;
    }

    private int digit() throws IOException {
        int c = take();
        if (c < '0' || c > '9') {
            throw new IOException("sent a block with a broken header");
        }
        return c - '0';
    }

    private int take() throws IOException {
        int c = peek();
        next++;
        return c;
    }

    private int peek() throws IOException {
        while (next == end) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                throw new InterruptedIOException();
            }
            end = transport.read(buffer, 0, buffer.length, Duration.ofNanos(Math.max(left, 1_000_000)));
            next = 0;
        }
        return buffer[next] & 0xFF;
    }
}
