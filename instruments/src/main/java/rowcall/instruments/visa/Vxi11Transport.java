package rowcall.instruments.visa;

import java.io.IOException;
import java.net.ProtocolException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import rowcall.instruments.transport.Transport;

/** A link on the VXI-11 core channel. */
final class Vxi11Transport implements Transport {
    static final int PORTMAPPER_PORT = 111;

    private static final int PORTMAPPER = 100_000;
    private static final int GET_PORT = 3;
    private static final int TCP = 6;
    private static final int CORE = 0x0607AF;
    private static final int CREATE_LINK = 10;
    private static final int WRITE = 11;
    private static final int READ = 12;
    private static final int CLEAR = 15;
    private static final int DESTROY_LINK = 23;
    private static final int FLAG_END = 8;
    private static final int REASON_END = 4;
    private static final int IO_TIMEOUT = 15;

    private final RpcClient core;
    private final int link;
    private final int largestWrite;
    private final Duration writeTimeout;
    private final Unread unread = new Unread();

    private Vxi11Transport(RpcClient core, String device, Duration writeTimeout, Deadline deadline) throws IOException {
        this.core = core;
        this.writeTimeout = writeTimeout;
        RpcClient.Results created =
                core.call(CREATE_LINK, deadline, device.getBytes(StandardCharsets.US_ASCII), 0, 0, 0);
        succeed("open " + device, created, deadline);
        link = created.word();
        created.word(); // The abort channel's port: closing the connection serves instead.
        largestWrite = (int) Math.min(Integer.toUnsignedLong(created.word()), RpcClient.LARGEST_DATA);
        if (largestWrite == 0) {
            throw new ProtocolException("the instrument accepts VXI-11 writes of 0 bytes only");
        }
        succeed("clear", core.call(CLEAR, deadline, null, link, 0, 0, deadline.millisLeft()), deadline);
    }

    static Transport open(Address.Vxi11 address, int portmapperPort, Duration timeout) throws IOException {
        Deadline deadline = new Deadline(timeout);
        int port = address.port().isPresent()
                ? address.port().getAsInt()
                : corePort(address.host(), portmapperPort, deadline);
        RpcClient core = new RpcClient(Wire.connect(address.host(), port, deadline), CORE, 1);
        try {
            return new Vxi11Transport(core, address.device(), timeout, deadline);
        } catch (IOException e) {
            core.close();
            throw e;
        }
    }

    private static int corePort(String host, int portmapperPort, Deadline deadline) throws IOException {
        try (RpcClient portmapper = new RpcClient(Wire.connect(host, portmapperPort, deadline), PORTMAPPER, 2)) {
            int port =
                    portmapper.call(GET_PORT, deadline, null, CORE, 1, TCP, 0).word();
            if (port < 1 || port > 65_535) {
                throw new IOException(host + " offers no VXI-11: enable it there, or use a SOCKET or HiSLIP address");
            }
            return port;
        }
    }

    @Override
    public void write(byte[] message) throws IOException {
        Deadline deadline = new Deadline(writeTimeout);
        for (int sent = 0; sent < message.length; ) {
            byte[] piece = Arrays.copyOfRange(message, sent, sent + Math.min(largestWrite, message.length - sent));
            int flags = sent + piece.length == message.length ? FLAG_END : 0;
            RpcClient.Results written = core.call(WRITE, deadline, piece, link, deadline.millisLeft(), 0, flags);
            succeed("write", written, deadline);
            int accepted = written.word();
            if (accepted < 0 || accepted > piece.length) {
                throw new ProtocolException("the instrument accepted " + accepted + " of " + piece.length + " bytes");
            }
            sent += accepted;
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length, Duration timeout) throws IOException {
        Deadline deadline = new Deadline(timeout);
        while (unread.isEmpty()) {
            // No termination character: a line feed may be part of a block.
            RpcClient.Results piece =
                    core.call(READ, deadline, null, link, RpcClient.LARGEST_DATA, deadline.millisLeft(), 0, 0, 0);
            succeed("read", piece, deadline);
            boolean end = (piece.word() & REASON_END) != 0;
            unread.arrived(piece.data(), end);
        }
        return unread.take(buffer, offset, length);
    }

    private static void succeed(String action, RpcClient.Results results, Deadline deadline) throws IOException {
        int error = results.word();
        if (error == IO_TIMEOUT) {
            throw deadline.missed();
        }
        if (error != 0) {
            throw new IOException("cannot " + action + ": " + meaning(error) + " (VXI-11 error " + error + ")");
        }
    }

    private static String meaning(int error) {
        return switch (error) {
            case 1, 3, 21 -> "the instrument has no such device";
            case 4 -> "the instrument has forgotten the link";
            case 8 -> "the instrument does not support it";
            case 9 -> "the instrument has no free link";
            case 11 -> "another program has locked the instrument";
            default -> "the instrument refused";
        };
    }

    @Override
    public void close() {
        core.offer(DESTROY_LINK, link);
        core.close();
    }
}
