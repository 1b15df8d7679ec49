package rowcall.framework.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.Recorder;

/** Reads what {@link Packer} wrote. */
final class Unpacker {
    private final ByteBuffer bytes;

    private Unpacker(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    static <T> T unpack(byte[] bytes, Function<Unpacker, T> read) {
        try {
            return read.apply(new Unpacker(bytes));
        } catch (RuntimeException e) {
            throw new Recorder.Failure("a record in the store is damaged. Restore the store from a backup.", e);
        }
    }

    int count() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            value |= (next & 0x7f) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    boolean flag() {
        return count() != 0;
    }

    double number() {
        return bytes.getDouble();
    }

    String text() {
        int length = count();
        if (length == 0) {
            return "";
        }
        String text = new String(bytes.array(), bytes.position(), length, StandardCharsets.UTF_8);
        bytes.position(bytes.position() + length);
        return Columns.unescape(text);
    }

    <T> @Nullable T optional(Function<Unpacker, T> read) {
        return flag() ? read.apply(this) : null;
    }

    <T> List<T> list(Function<Unpacker, T> read) {
        List<T> items = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            items.add(read.apply(this));
        }
        return List.copyOf(items);
    }

    /** In the order in which it was written. */
    <T> Map<String, T> map(Function<Unpacker, T> read) {
        Map<String, T> items = new LinkedHashMap<>();
        for (int left = count(); left > 0; left--) {
            items.put(text(), read.apply(this));
        }
        return Collections.unmodifiableMap(items);
    }
}
