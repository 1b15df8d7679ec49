package rowcall.simulator.serve;

import static rowcall.simulator.serve.RpcService.words;

import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One connection's VXI-11 core channel. Its links end with it. */
final class Vxi11Core implements RpcService.Program {
    static final int PROGRAM = 0x0607AF;

    private static final int MOST_LINKS = 16;
    private static final int LARGEST_UNREAD = 64 << 20;

    private static final int CREATE_LINK = 10;
    private static final int WRITE = 11;
    private static final int READ = 12;
    private static final int READ_STATUS = 13;
    private static final int TRIGGER = 14;
    private static final int CLEAR = 15;
    private static final int REMOTE = 16;
    private static final int LOCAL = 17;
    private static final int LOCK = 18;
    private static final int UNLOCK = 19;
    private static final int ENABLE_SRQ = 20;
    private static final int DO_COMMAND = 22;
    private static final int DESTROY_LINK = 23;
    private static final int CREATE_INTERRUPTS = 25;
    private static final int DESTROY_INTERRUPTS = 26;

    private static final int NO_SUCH_DEVICE = 3;
    private static final int INVALID_LINK = 4;
    private static final int NOT_SUPPORTED = 8;
    private static final int OUT_OF_RESOURCES = 9;
    private static final int IO_TIMEOUT = 15;

    private static final int FLAG_END = 8;
    private static final int FLAG_TERMINATOR = 128;
    private static final int REASON_COUNT = 1;
    private static final int REASON_TERMINATOR = 2;
    private static final int REASON_END = 4;

    private final Map<String, Endpoint> devices;
    private final Map<Integer, Link> links = new HashMap<>();
    private int lastLink;

    Vxi11Core(Map<String, Endpoint> devices) {
        this.devices = devices;
    }

    @Override
    public int number() {
        return PROGRAM;
    }

    @Override
    public int version() {
        return 1;
    }

    @Override
    public byte @Nullable [] call(int procedure, ByteBuffer arguments) throws ProtocolException {
        Link link = arguments.hasRemaining() ? links.get(arguments.getInt()) : null;
        return switch (procedure) {
            case CREATE_LINK -> createLink(arguments);
            case WRITE -> link == null ? words(INVALID_LINK, 0) : link.write(arguments);
            case READ -> link == null ? words(INVALID_LINK, 0, 0) : link.read(arguments);
            case CLEAR -> link == null ? words(INVALID_LINK) : link.clear();
            case REMOTE, LOCAL -> words(link == null ? INVALID_LINK : 0);
            case DESTROY_LINK -> words(links.values().remove(link) ? 0 : INVALID_LINK);
            case READ_STATUS, DO_COMMAND -> words(NOT_SUPPORTED, 0);
            case TRIGGER, LOCK, UNLOCK, ENABLE_SRQ, CREATE_INTERRUPTS, DESTROY_INTERRUPTS -> words(NOT_SUPPORTED);
            default -> null;
        };
    }

    private byte[] createLink(ByteBuffer arguments) {
        boolean lock = arguments.getInt() != 0;
        arguments.getInt(); // The lock's timeout.
        String name = new String(RpcService.data(arguments), StandardCharsets.US_ASCII);
        Endpoint device = devices.get(name.toLowerCase(Locale.ROOT));
        if (device == null) {
            return words(NO_SUCH_DEVICE, 0, 0, 0);
        }
        if (lock || links.size() == MOST_LINKS) {
            return words(lock ? NOT_SUPPORTED : OUT_OF_RESOURCES, 0, 0, 0);
        }
        links.put(++lastLink, new Link(new Inbox(device)));
        return words(0, lastLink, 0, Inbox.LARGEST_MESSAGE);
    }

    private static final class Link {
        private final Inbox inbox;
        private ByteBuffer unread = ByteBuffer.allocate(0);
        private boolean midMessage;

        Link(Inbox inbox) {
            this.inbox = inbox;
        }

        byte[] write(ByteBuffer arguments) throws ProtocolException {
            arguments.getLong(); // Two timeouts.
            boolean end = (arguments.getInt() & FLAG_END) != 0;
            byte[] data = RpcService.data(arguments);
            if (!midMessage) {
                unread.limit(0); // IEEE 488.2: a new message discards a reply that was left unread.
            }
            midMessage = !end;
            byte[] replies = inbox.receive(data, data.length, end);
            if (replies.length > LARGEST_UNREAD - unread.remaining()) {
                throw new ProtocolException("too many unread replies");
            }
            if (replies.length > 0) {
                unread = ByteBuffer.allocate(unread.remaining() + replies.length)
                        .put(unread)
                        .put(replies)
                        .flip();
            }
            return words(0, data.length);
        }

        byte[] read(ByteBuffer arguments) {
            long wanted = Integer.toUnsignedLong(arguments.getInt());
            arguments.getLong(); // Two timeouts.
            boolean terminated = (arguments.getInt() & FLAG_TERMINATOR) != 0;
            byte terminator = (byte) arguments.getInt();
            if (!unread.hasRemaining()) {
                return words(IO_TIMEOUT, 0, 0); // Time is virtual: what has not come by now never will.
            }
            int count = (int) Math.min(wanted, unread.remaining());
            int reason = 0;
            for (int i = 0; terminated && i < count; i++) {
                if (unread.get(unread.position() + i) == terminator) {
                    count = i + 1;
                    reason = REASON_TERMINATOR;
                }
            }
            reason |= (count == wanted ? REASON_COUNT : 0) | (count == unread.remaining() ? REASON_END : 0);
            byte[] results = Arrays.copyOf(words(0, reason, count), 12 + count);
            unread.get(results, 12, count);
            return results;
        }

        byte[] clear() {
            unread.limit(0);
            midMessage = false;
            inbox.clear();
            return words(0);
        }
    }
}
