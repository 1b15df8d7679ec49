package rowcall.simulator.serve;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** The least of instruments: it keeps one note, and gives blocks of any length. */
final class Notepad implements Endpoint {
    final AtomicInteger clears = new AtomicInteger();
    private final String name;
    private volatile String note = "";

    Notepad(String name) {
        this.name = name;
    }

    /** A definite-length block that holds every byte value, line feeds among them. */
    static byte[] block(int length) {
        byte[] head =
                ("#9" + Integer.toString(1_000_000_000 + length).substring(1)).getBytes(StandardCharsets.US_ASCII);
        byte[] block = Arrays.copyOf(head, head.length + length + 1);
        for (int i = 0; i < length; i++) {
            block[head.length + i] = (byte) (i + i / 256);
        }
        block[block.length - 1] = '\n';
        return block;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Connection connect() {
        StringBuilder line = new StringBuilder();
        return new Connection() {
            @Override
            public byte[] receive(byte[] bytes, int offset, int length, boolean end) {
                ByteArrayOutputStream replies = new ByteArrayOutputStream();
                for (int i = 0; i < length; i++) {
                    line.append((char) bytes[offset + i]);
                    if (bytes[offset + i] == '\n' || (end && i == length - 1)) {
                        replies.writeBytes(answer(line.toString().strip()));
                        line.setLength(0);
                    }
                }
                return replies.toByteArray();
            }

            @Override
            public void clear() {
                line.setLength(0);
                clears.incrementAndGet();
            }
        };
    }

    private byte[] answer(String command) {
        if (command.startsWith("BLOCK? ")) {
            return block(Integer.parseInt(command.substring(7)));
        }
        if (command.startsWith("NOTE ")) {
            note = command.substring(5);
        }
        String reply = switch (command) {
            case "*IDN?" -> name + "\n";
            case "NOTE?" -> note + "\n";
            default -> "";
        };
        return reply.getBytes(StandardCharsets.US_ASCII);
    }
}
