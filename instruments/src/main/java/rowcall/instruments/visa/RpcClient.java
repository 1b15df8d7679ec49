package rowcall.instruments.visa;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Calls to one ONC RPC program over TCP (RFC 5531), as far as VXI-11 needs them. */
final class RpcClient implements Closeable {
    /** The most data in one call or reply. */
    static final int LARGEST_DATA = 1 << 20;

    private static final int LARGEST_RECORD = LARGEST_DATA + 1024;
    private static final int LAST_FRAGMENT = 0x8000_0000;
    private static final int REPLY = 1;

    private final Wire wire;
    private final int program;
    private final int version;
    private final AtomicInteger lastXid = new AtomicInteger();

    RpcClient(Wire wire, int program, int version) {
        this.wire = wire;
        this.program = program;
        this.version = version;
    }

    /** The results of one call, read in order. */
    static final class Results {
        private final ByteBuffer bytes;

        private Results(byte[] record) {
            bytes = ByteBuffer.wrap(record);
        }

        int word() throws ProtocolException {
            require(4);
            return bytes.getInt();
        }

        byte[] data() throws ProtocolException {
            int length = word();
            require(length);
            byte[] data = new byte[length];
            bytes.get(data).position(Math.min(bytes.limit(), bytes.position() + (-length & 3)));
            return data;
        }

        private void require(int length) throws ProtocolException {
            if (length < 0 || length > bytes.remaining()) {
                throw new ProtocolException("an RPC reply was cut short");
            }
        }
    }

    /** Calls with word arguments, and then {@code data} if there is any. */
    Results call(int procedure, Deadline deadline, byte @Nullable [] data, int... words) throws IOException {
        int xid = lastXid.incrementAndGet();
        wire.write(encode(xid, procedure, data, words), deadline);
        Results reply = new Results(record(deadline));
        while (reply.word() != xid) {
            deadline.check();
            reply = new Results(record(deadline));
        }
        if (reply.word() != REPLY || reply.word() != 0) {
            throw new ProtocolException("the instrument denied an RPC call");
        }
        reply.word(); // The verifier's flavour and body.
        reply.data();
        int status = reply.word();
        if (status != 0) {
            throw new ProtocolException(
                    "the port does not serve VXI-11: RPC status " + status + " for procedure " + procedure);
        }
        return reply;
    }

    /** Makes a last call without waiting for its reply. */
    void offer(int procedure, int... words) {
        wire.offer(encode(lastXid.incrementAndGet(), procedure, null, words));
    }

    private ByteBuffer encode(int xid, int procedure, byte @Nullable [] data, int[] words) {
        int length = 40 + 4 * words.length + (data == null ? 0 : 4 + data.length + (-data.length & 3));
        ByteBuffer call = ByteBuffer.allocate(4 + length);
        call.putInt(LAST_FRAGMENT | length).putInt(xid).putInt(0).putInt(2);
        call.putInt(program).putInt(version).putInt(procedure);
        call.putLong(0).putLong(0); // No credentials and no verifier.
        for (int word : words) {
            call.putInt(word);
        }
        if (data != null) {
            call.putInt(data.length).put(data);
        }
        return call.rewind();
    }

    private byte[] record(Deadline deadline) throws IOException {
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        while (true) {
            int mark = ByteBuffer.wrap(wire.read(4, deadline)).getInt();
            int length = mark & ~LAST_FRAGMENT;
            if (length > LARGEST_RECORD - record.size()) {
                throw new ProtocolException(
                        "an RPC reply is longer than the " + LARGEST_RECORD + " bytes allowed; is this a VXI-11 port?");
            }
            record.writeBytes(wire.read(length, deadline));
            if (mark < 0) {
                return record.toByteArray();
            }
            deadline.check();
        }
    }

    @Override
    public void close() {
        wire.close();
    }
}
