package rowcall.testplans.link;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import rowcall.simulator.serve.Protocol;

/** Passes bytes between a client and a loopback port, in any protocol, and mistreats the replies when told to. */
final class LoopbackProxy implements AutoCloseable {
    enum Treatment {
        NONE,
        /** A byte to a packet. */
        TRICKLE,
        /** A pause after the first line feed, as if the reply had ended there. */
        PAUSE_AT_LINE_FEED,
        /** All of it, after the client's timeout. */
        LATE,
        /** Half of it, and then silence. */
        CUT,
        /** Half of it, and then the connection ends. */
        DROP,
        /** Nothing. */
        SILENCE
    }

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final AtomicReference<Treatment> next = new AtomicReference<>(Treatment.NONE);
    private final Protocol protocol;
    private final Duration timeout;

    private interface Work {
        void run() throws IOException, InterruptedException;
    }

    LoopbackProxy(int serverPort, Protocol protocol, Duration timeout) throws IOException {
        this.protocol = protocol;
        this.timeout = timeout;
        background(() -> {
            while (true) {
                Socket client = listener.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
                for (Socket socket : List.of(client, server)) {
                    socket.setTcpNoDelay(true);
                    sockets.add(socket);
                }
                background(() -> {
                    try (client;
                            server) {
                        client.getInputStream().transferTo(server.getOutputStream());
                    }
                });
                background(() -> {
                    try (client;
                            server) {
                        passReplies(server.getInputStream(), client.getOutputStream());
                    }
                });
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    /** For the next reply. */
    void treatNext(Treatment treatment) {
        next.set(treatment);
    }

    private void passReplies(InputStream in, OutputStream out) throws IOException, InterruptedException {
        byte[] buffer = new byte[1 << 16];
        Treatment waiting = Treatment.NONE;
        for (int count; (count = in.read(buffer)) > 0; ) {
            Treatment ordered = next.getAndSet(Treatment.NONE);
            // VXI-11 acknowledges a query before it is asked for the reply.
            Treatment treatment = protocol == Protocol.VXI11 ? waiting : ordered;
            waiting = ordered;
            int sent = 0;
            switch (treatment) {
                case NONE -> {}
                case TRICKLE -> {
                    // The start of a long block is enough: a reader that is going to stumble has by then.
                    for (; sent < Math.min(count, 600); sent++) {
                        out.write(buffer[sent]);
                        LockSupport.parkNanos(20_000);
                    }
                }
                case PAUSE_AT_LINE_FEED -> {
                    sent = new String(buffer, 0, count, StandardCharsets.ISO_8859_1).indexOf('\n') + 1;
                    out.write(buffer, 0, sent);
                    Thread.sleep(20);
                }
                case LATE -> Thread.sleep(timeout.toMillis() * 3 / 2);
                case CUT, DROP, SILENCE -> {
                    out.write(buffer, 0, treatment == Treatment.SILENCE ? 0 : count / 2);
                    if (treatment != Treatment.DROP) {
                        in.transferTo(OutputStream.nullOutputStream());
                    }
                    return;
                }
            }
            out.write(buffer, sent, count - sent);
        }
    }

    private static void background(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException | InterruptedException closed) {
                // One end has gone, which is how every connection ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
