package rowcall.simulator.serve;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** One of a HiSLIP session's two connections, as messages. It holds the one received last. */
final class HislipChannel {
    static final int HEADER = 16;
    static final int LARGEST_MESSAGE = HEADER + Inbox.LARGEST_MESSAGE;

    private static final short PROLOGUE = 'H' << 8 | 'S';
    private static final int FATAL_ERROR = 2;
    private static final int ERROR = 3;
    private static final int UNKNOWN_TYPE = 1;
    private static final int BAD_HEADER = 1;

    private final DataInputStream in;
    private final OutputStream out;
    private int parameter;
    private byte[] payload = {};

    HislipChannel(Socket socket) throws IOException {
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        out = socket.getOutputStream();
    }

    /** Waits for the next message, and returns its type. */
    int receive() throws IOException {
        if (in.readShort() != PROLOGUE) {
            throw fatal(BAD_HEADER, "a message must begin with HS");
        }
        int type = in.readUnsignedByte();
        in.readUnsignedByte(); // The control code asks for nothing that this server can vary.
        parameter = in.readInt();
        long length = in.readLong();
        if (length < 0 || length > Inbox.LARGEST_MESSAGE) {
            throw fatal(BAD_HEADER, "message too large");
        }
        payload = new byte[(int) length];
        in.readFully(payload);
        return type;
    }

    int parameter() {
        return parameter;
    }

    byte[] payload() {
        return payload;
    }

    void send(int type, int parameter) throws IOException {
        send(type, 0, parameter, ByteBuffer.allocate(0));
    }

    void send(int type, int control, int parameter, ByteBuffer payload) throws IOException {
        ByteBuffer message = ByteBuffer.allocate(HEADER + payload.remaining());
        message.putShort(PROLOGUE).put((byte) type).put((byte) control);
        message.putInt(parameter).putLong(payload.remaining()).put(payload);
        out.write(message.array());
    }

    void unsupported(int type) throws IOException {
        send(ERROR, UNKNOWN_TYPE, 0, StandardCharsets.US_ASCII.encode("message type " + type + " is not supported"));
    }

    /** Tells the client why the session ends, and returns the exception that ends it. */
    ProtocolException fatal(int code, String cause) throws IOException {
        send(FATAL_ERROR, code, 0, StandardCharsets.US_ASCII.encode(cause));
        return new ProtocolException(cause);
    }
}
