package rowcall.instruments.visa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import rowcall.instruments.transport.Transport;

/** A loopback server that plays a script of literal bytes, given in hexadecimal. */
final class Peer implements AutoCloseable {
    static final Duration PATIENT = Duration.ofSeconds(20);
    static final Duration BRIEF = Duration.ofMillis(100);

    interface Script {
        void play(Peer peer) throws Exception;
    }

    private final ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final FutureTask<Void> played;

    Peer(Script script) throws IOException {
        played = new FutureTask<>(() -> {
            script.play(this);
            return null;
        });
        Thread thread = new Thread(played);
        thread.setDaemon(true);
        thread.start();
    }

    int port() {
        return server.getLocalPort();
    }

    Line accept() throws IOException {
        Socket socket = server.accept();
        socket.setTcpNoDelay(true);
        sockets.add(socket);
        return new Line(socket);
    }

    /** Fails if the client did not send what the script expects. */
    void verify() throws Exception {
        played.get(20, TimeUnit.SECONDS);
    }

    static String read(Transport link, int length) throws IOException {
        byte[] bytes = new byte[length];
        for (int done = 0; done < length; ) {
            done += link.read(bytes, done, length - done, PATIENT);
        }
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    static void write(Transport link, String text) throws IOException {
        link.write(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    record Line(Socket socket) {
        /** A dot stands for any digit. */
        Line expect(String hex) throws IOException {
            String digits = hex.replace(" ", "");
            byte[] bytes = socket.getInputStream().readNBytes(digits.length() / 2);
            assertThat(HexFormat.of().formatHex(bytes)).matches(digits);
            return this;
        }

        Line send(String hex) throws IOException {
            socket.getOutputStream().write(HexFormat.of().parseHex(hex.replace(" ", "")));
            return this;
        }

        Line sendByteByByte(String hex) throws IOException, InterruptedException {
            for (byte b : HexFormat.of().parseHex(hex.replace(" ", ""))) {
                socket.getOutputStream().write(b);
                Thread.sleep(1);
            }
            return this;
        }

        /** Goes on until the client hangs up. */
        void repeat(String hex, int pauseMillis) throws IOException, InterruptedException {
            while (true) {
                send(hex);
                Thread.sleep(pauseMillis);
            }
        }
    }
}
