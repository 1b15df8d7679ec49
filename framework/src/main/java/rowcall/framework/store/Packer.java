package rowcall.framework.store;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes the bytes of a packed column, which {@link Unpacker} reads. Numbers keep every bit, as SQLite's do not. */
final class Packer {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(64);

    /** Seven bits a byte, lowest first; the top bit says that more follow. */
    Packer count(int value) {
        int rest = value;
        for (; (rest & ~0x7f) != 0; rest >>>= 7) {
            bytes.write(rest | 0x80);
        }
        bytes.write(rest);
        return this;
    }

    Packer flag(boolean value) {
        return count(value ? 1 : 0);
    }

    Packer number(double value) {
        bytes.writeBytes(ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
        return this;
    }

    Packer text(String value) {
        byte[] encoded = Columns.escape(value).getBytes(StandardCharsets.UTF_8);
        count(encoded.length).bytes.writeBytes(encoded);
        return this;
    }

    <T> Packer optional(@Nullable T value, BiConsumer<Packer, T> write) {
        flag(value != null);
        if (value != null) {
            write.accept(this, value);
        }
        return this;
    }

    <T> Packer list(Collection<T> items, BiConsumer<Packer, T> write) {
        count(items.size());
        items.forEach(item -> write.accept(this, item));
        return this;
    }

    <T> Packer map(Map<String, T> items, BiConsumer<Packer, T> write) {
        return list(items.entrySet(), (out, item) -> write.accept(out.text(item.getKey()), item.getValue()));
    }

    byte[] bytes() {
        return bytes.toByteArray();
    }
}
