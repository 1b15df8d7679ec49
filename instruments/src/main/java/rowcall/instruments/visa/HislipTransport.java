package rowcall.instruments.visa;

import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import rowcall.instruments.transport.Transport;

/** A HiSLIP 1.0 session (IVI-6.1): data on the synchronous connection, control on the asynchronous one. */
final class HislipTransport implements Transport {
    private static final int HEADER = 16;
    private static final short PROLOGUE = 'H' << 8 | 'S';
    /** Version 1.0, and two letters for the client's maker. */
    private static final int VERSION_AND_VENDOR = 0x0100 << 16 | 'R' << 8 | 'C';

    private static final int LARGEST_MESSAGE = 16 << 20;
    private static final int FIRST_ID = 0xFFFF_FF00;
    private static final int ANY_ID = 0xFFFF_FFFF;

    private static final int INITIALIZE = 0;
    private static final int INITIALIZE_RESPONSE = 1;
    private static final int FATAL_ERROR = 2;
    private static final int ERROR = 3;
    private static final int DATA = 6;
    private static final int DATA_END = 7;
    private static final int CLEAR_COMPLETE = 8;
    private static final int CLEAR_ACKNOWLEDGE = 9;
    private static final int ASYNC_SIZE = 15;
    private static final int ASYNC_SIZE_RESPONSE = 16;
    private static final int ASYNC_INITIALIZE = 17;
    private static final int ASYNC_INITIALIZE_RESPONSE = 18;
    private static final int ASYNC_CLEAR = 19;
    private static final int ASYNC_CLEAR_ACKNOWLEDGE = 23;

    private final Wire sync;
    private final Wire async;
    private final Duration writeTimeout;
    private final int largestPayload;
    private final boolean overlapped;
    private final Unread unread = new Unread();
    private int nextId = FIRST_ID;
    private boolean replyDelivered;

    private record Message(int type, int control, int parameter, ByteBuffer payload) {
        Message(int type, int parameter) {
            this(type, 0, parameter, ByteBuffer.allocate(0));
        }
    }

    private HislipTransport(Wire sync, Wire async, int session, Duration writeTimeout, Deadline deadline)
            throws IOException {
        this.sync = sync;
        this.async = async;
        this.writeTimeout = writeTimeout;
        ask(async, new Message(ASYNC_INITIALIZE, session), ASYNC_INITIALIZE_RESPONSE, deadline);
        ByteBuffer ours = ByteBuffer.allocate(8).putLong(0, LARGEST_MESSAGE);
        ByteBuffer theirs = ask(async, new Message(ASYNC_SIZE, 0, 0, ours), ASYNC_SIZE_RESPONSE, deadline)
                .payload();
        long largest = theirs.remaining() == 8 ? theirs.getLong() : 0;
        if (largest >= 0 && largest <= HEADER) {
            throw new ProtocolException("the instrument gave no usable HiSLIP message size");
        }
        largestPayload = (int) (largest < 0 ? LARGEST_MESSAGE : Math.min(largest, LARGEST_MESSAGE)) - HEADER;
        ask(async, new Message(ASYNC_CLEAR, 0), ASYNC_CLEAR_ACKNOWLEDGE, deadline);
        Message agreed = ask(sync, new Message(CLEAR_COMPLETE, 0), CLEAR_ACKNOWLEDGE, deadline);
        overlapped = (agreed.control() & 1) != 0;
    }

    static Transport open(Address.Hislip address, Duration timeout) throws IOException {
        Deadline deadline = new Deadline(timeout);
        Wire sync = Wire.connect(address.host(), address.port(), deadline);
        Wire async = null;
        try {
            ByteBuffer device = StandardCharsets.US_ASCII.encode(address.device());
            Message hello =
                    ask(sync, new Message(INITIALIZE, 0, VERSION_AND_VENDOR, device), INITIALIZE_RESPONSE, deadline);
            async = Wire.connect(address.host(), address.port(), deadline);
            return new HislipTransport(sync, async, hello.parameter() & 0xFFFF, timeout, deadline);
        } catch (IOException e) {
            sync.close();
            if (async != null) {
                async.close();
            }
            throw e;
        }
    }

    @Override
    public void write(byte[] message) throws IOException {
        Deadline deadline = new Deadline(writeTimeout);
        for (int sent = 0; sent < message.length; ) {
            int length = Math.min(largestPayload, message.length - sent);
            ByteBuffer piece = ByteBuffer.wrap(message, sent, length);
            sent += length;
            int type = sent == message.length ? DATA_END : DATA;
            send(sync, new Message(type, replyDelivered ? 1 : 0, nextId, piece), deadline);
            replyDelivered = false;
            nextId += 2;
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length, Duration timeout) throws IOException {
        Deadline deadline = new Deadline(timeout);
        while (unread.isEmpty()) {
            deadline.check();
            Message message = receive(sync, deadline);
            boolean end = message.type() == DATA_END;
            // An instrument that insists on overlapped mode numbers its replies by a count of its own.
            boolean current = overlapped || message.parameter() == nextId - 2 || message.parameter() == ANY_ID;
            if ((end || message.type() == DATA) && current) {
                byte[] piece = new byte[message.payload().remaining()];
                message.payload().get(piece);
                unread.arrived(piece, end);
                replyDelivered = end;
            }
        }
        return unread.take(buffer, offset, length);
    }

    /** Drops whatever comes before the answer: old data, and notices that nobody asked for. */
    private static Message ask(Wire wire, Message request, int answerType, Deadline deadline) throws IOException {
        send(wire, request, deadline);
        while (true) {
            Message message = receive(wire, deadline);
            if (message.type() == answerType) {
                return message;
            }
            deadline.check();
        }
    }

    private static void send(Wire wire, Message message, Deadline deadline) throws IOException {
        int length = message.payload().remaining();
        ByteBuffer bytes = ByteBuffer.allocate(HEADER + length);
        bytes.putShort(PROLOGUE).put((byte) message.type()).put((byte) message.control());
        bytes.putInt(message.parameter()).putLong(length).put(message.payload());
        wire.write(bytes.flip(), deadline);
    }

    private static Message receive(Wire wire, Deadline deadline) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(wire.read(HEADER, deadline));
        if (header.getShort() != PROLOGUE) {
            throw new ProtocolException("a reply does not begin with HS; is this a HiSLIP port?");
        }
        int type = Byte.toUnsignedInt(header.get());
        int control = Byte.toUnsignedInt(header.get());
        int parameter = header.getInt();
        long length = header.getLong();
        if (length < 0 || length > LARGEST_MESSAGE) {
            throw new ProtocolException("a HiSLIP message is longer than the " + LARGEST_MESSAGE + " bytes allowed");
        }
        byte[] payload = wire.read((int) length, deadline);
        if (type == FATAL_ERROR || type == ERROR) {
            String text = new String(payload, 0, Math.min(payload.length, 200), StandardCharsets.US_ASCII);
            throw new IOException(
                    "the instrument reports HiSLIP error " + control + ": " + text.replaceAll("[^ -~]", " "));
        }
        return new Message(type, control, parameter, ByteBuffer.wrap(payload));
    }

    @Override
    public void close() {
        sync.close();
        async.close();
    }
}
