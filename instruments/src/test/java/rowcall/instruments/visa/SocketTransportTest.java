package rowcall.instruments.visa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowcall.instruments.visa.Peer.BRIEF;
import static rowcall.instruments.visa.Peer.PATIENT;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import rowcall.instruments.transport.Transport;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SocketTransportTest {
    private static Transport open(Peer peer, Duration timeout) throws IOException {
        return new Visa().open("TCPIP::127.0.0.1::" + peer.port() + "::SOCKET", timeout);
    }

    @Test
    void bytesPassUnchangedBothWays() throws Exception {
        try (Peer peer = new Peer(p -> p.accept().expect("413f0d0a").sendByteByByte("00ff0a310a"));
                Transport link = open(peer, PATIENT)) {
            Peer.write(link, "A?\r\n");
            assertThat(Peer.read(link, 5)).isEqualTo("\0ÿ\n1\n");
            peer.verify();
        }
    }

    @Test
    void aHangUpIsNotATimeout() throws Exception {
        try (Peer peer = new Peer(p -> p.accept().send("31").socket().close());
                Transport link = open(peer, PATIENT)) {
            assertThatThrownBy(() -> Peer.read(link, 2)).hasMessage("the instrument closed the connection");
        }
    }

    @Test
    void aWriteToAPeerThatReadsSlowlyTimesOut() throws Exception {
        Peer.Script sip = p -> {
            InputStream in = p.accept().socket().getInputStream();
            while (in.readNBytes(4096).length > 0) {
                Thread.sleep(10);
            }
        };
        try (Peer peer = new Peer(sip);
                Transport link = open(peer, Duration.ofSeconds(1))) {
            assertThatThrownBy(() -> link.write(new byte[32 << 20])).isInstanceOf(InterruptedIOException.class);
        }
    }

    @Test
    void closingFromAnotherThreadEndsARead() throws Exception {
        try (Peer peer = new Peer(Peer::accept);
                Transport link = open(peer, PATIENT)) {
            CompletableFuture.delayedExecutor(BRIEF.toMillis(), TimeUnit.MILLISECONDS)
                    .execute(link::close);
            assertThatThrownBy(() -> link.read(new byte[1], 0, 1, Duration.ofDays(1)))
                    .hasMessage("the link was closed");
        }
    }

    @Test
    void aRefusedConnectionNamesTheHostAndPort() throws Exception {
        // Bound but not listening, so that the port stays ours.
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            assertThatThrownBy(() -> new Visa().open("TCPIP::127.0.0.1::" + deaf.getLocalPort() + "::SOCKET", PATIENT))
                    .isInstanceOf(IOException.class)
                    .hasMessageStartingWith("cannot connect to 127.0.0.1 port " + deaf.getLocalPort());
        }
    }
}
