package rowcall.simulator.serve;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.Socket;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Serves one ONC RPC program over TCP (RFC 5531), with a new instance of it for each connection. */
record RpcService(Supplier<Program> programs) implements Listener.Service {
    private static final int LARGEST_RECORD = Inbox.LARGEST_MESSAGE + 1024;
    private static final int LAST_FRAGMENT = 0x8000_0000;
    private static final int SUCCESS = 0;
    private static final int NO_SUCH_PROGRAM = 1;
    private static final int WRONG_VERSION = 2;
    private static final int NO_SUCH_PROCEDURE = 3;
    private static final int BAD_ARGUMENTS = 4;

    interface Program {
        int number();

        int version();

        /** The results, or null if there is no such procedure. */
        byte @Nullable [] call(int procedure, ByteBuffer arguments) throws IOException;
    }

    @Override
    public void serve(Socket client) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(client.getInputStream()));
        Program program = programs.get();
        while (true) {
            ByteBuffer call = record(in);
            if (call.remaining() < 40 || call.getInt(4) != 0 || call.getInt(8) != 2) {
                throw new ProtocolException("not an RPC call");
            }
            client.getOutputStream().write(answer(program, call));
        }
    }

    private static byte[] answer(Program program, ByteBuffer call) throws IOException {
        int xid = call.getInt(0);
        int procedure = call.getInt(20);
        if (call.getInt(12) != program.number()) {
            return reply(xid, NO_SUCH_PROGRAM, words());
        }
        if (call.getInt(16) != program.version()) {
            return reply(xid, WRONG_VERSION, words(program.version(), program.version()));
        }
        try {
            call.position(24);
            for (int credentialsThenVerifier = 0; credentialsThenVerifier < 2; credentialsThenVerifier++) {
                call.getInt();
                data(call);
            }
            byte[] results = procedure == 0 ? words() : program.call(procedure, call.slice());
            return results == null ? reply(xid, NO_SUCH_PROCEDURE, words()) : reply(xid, SUCCESS, results);
        } catch (BufferUnderflowException e) {
            return reply(xid, BAD_ARGUMENTS, words());
        }
    }

    private static byte[] reply(int xid, int status, byte[] results) {
        int length = 24 + results.length + (-results.length & 3);
        return ByteBuffer.allocate(4 + length)
                .put(words(LAST_FRAGMENT | length, xid, 1, 0, 0, 0, status))
                .put(results)
                .array();
    }

    private static ByteBuffer record(DataInputStream in) throws IOException {
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        int mark;
        do {
            mark = in.readInt();
            int length = mark & ~LAST_FRAGMENT;
            if (length > LARGEST_RECORD - record.size()) {
                throw new ProtocolException("record too long");
            }
            byte[] fragment = new byte[length];
            in.readFully(fragment);
            record.writeBytes(fragment);
        } while (mark >= 0);
        return ByteBuffer.wrap(record.toByteArray());
    }

    /** Takes a string or byte array: a length, the bytes, and padding to a whole word. */
    static byte[] data(ByteBuffer arguments) {
        int length = arguments.getInt();
        if (length < 0 || length > arguments.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] data = new byte[length];
        arguments.get(data).get(new byte[-length & 3]);
        return data;
    }

    static byte[] words(int... words) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * words.length);
        bytes.asIntBuffer().put(words);
        return bytes.array();
    }
}
