package rowcall.instruments.visa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowcall.instruments.visa.Peer.BRIEF;
import static rowcall.instruments.visa.Peer.PATIENT;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ProtocolException;
import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rowcall.instruments.transport.Transport;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class Vxi11TransportTest {
    private static final String ZERO = "00000000";
    private static final String ANY = "........";

    private static String call(int xid, String procedure, String arguments) {
        return record(xid, ZERO + "00000002 000607af 00000001 000000" + procedure + ZERO.repeat(4) + arguments);
    }

    private static String reply(int xid, String results) {
        return record(xid, "00000001" + ZERO.repeat(4) + results);
    }

    private static String record(int xid, String body) {
        int length = 4 + body.replace(" ", "").length() / 2;
        return HexFormat.of().toHexDigits(0x8000_0000 | length) + HexFormat.of().toHexDigits(xid) + body;
    }

    /** The create_link bytes are those that an independent server accepted and sent. */
    private static Peer.Line linked(Peer peer, String largestWrite) throws IOException {
        return peer.accept()
                .expect("80000040 00000001 00000000 00000002 000607af 00000001 0000000a" + ZERO.repeat(7)
                        + "00000005 696e7374 30000000")
                .send("80000028 00000001 00000001" + ZERO.repeat(5) + "000000ca 0000d7bb" + largestWrite)
                .expect(call(2, "0f", "000000ca" + ZERO + ZERO + ANY))
                .send(reply(2, ZERO));
    }

    private static String read(int xid) {
        return call(xid, "0c", "000000ca 00100000" + ANY + ZERO.repeat(3));
    }

    private static Peer.Line reading(Peer peer) throws IOException {
        return linked(peer, "00000400").expect(read(3));
    }

    private static Transport open(Peer peer) throws IOException {
        return new Visa().open("TCPIP::127.0.0.1," + peer.port() + "::INSTR", PATIENT);
    }

    @Test
    void opensClearsAndDestroysALink() throws Exception {
        try (Peer peer = new Peer(p -> linked(p, "00000400").expect(call(3, "17", "000000ca")))) {
            open(peer).close();
            peer.verify();
        }
    }

    @Test
    void asksThePortmapperForTheCorePort() throws Exception {
        try (Peer core = new Peer(p -> linked(p, "ffffffff"));
                Peer portmapper = new Peer(p -> p.accept()
                        .expect("80000038 00000001 00000000 00000002 000186a0 00000002 00000003" + ZERO.repeat(4)
                                + "000607af 00000001 00000006 00000000")
                        .send(reply(1, HexFormat.of().toHexDigits(core.port()))))) {
            Vxi11Transport.open(
                            new Address.Vxi11("127.0.0.1", OptionalInt.empty(), "inst0"), portmapper.port(), PATIENT)
                    .close();
            core.verify();
        }
    }

    @Test
    void splitsAWriteAndSendsAgainWhatWasNotAccepted() throws Exception {
        String head = "000000ca" + ANY + ZERO;
        try (Peer peer = new Peer(p -> linked(p, "00000004")
                        .expect(call(3, "0b", head + "00000000 00000004 2a49444e"))
                        .send(reply(3, ZERO + "00000003"))
                        .expect(call(4, "0b", head + "00000008 00000003 4e3f0a00"))
                        .send(reply(4, ZERO + "00000003")));
                Transport link = open(peer)) {
            Peer.write(link, "*IDN?\n");
            peer.verify();
        }
    }

    @Test
    void dropsAnOldReplyAndJoinsFragmentsAndPieces() throws Exception {
        try (Peer peer = new Peer(p -> reading(p)
                        .send(reply(2, ZERO + "00000004 00000002 390a0000"))
                        .sendByteByByte("00000008 00000003 00000001 80000020" + ZERO.repeat(6) + "00000002 312e0000")
                        .expect(read(4))
                        .send(reply(4, ZERO + "00000004 00000001 35000000")));
                Transport link = open(peer)) {
            assertThat(Peer.read(link, 4)).as("END stands for the line feed").isEqualTo("1.5\n");
        }
    }

    @ParameterizedTest
    @CsvSource({"0000000f, timed out", "0000000b, another program has locked", "00000004, forgotten the link"})
    void anErrorIsPutInWords(String error, String words) throws Exception {
        try (Peer peer = new Peer(p -> reading(p).send(reply(3, error + ZERO + ZERO)));
                Transport link = open(peer)) {
            assertThatThrownBy(() -> Peer.read(link, 1))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining(words);
        }
    }

    static Stream<String> brokenReplies() {
        return Stream.of(
                "ffffffff",
                "80000000",
                reply(3, ZERO + "00000004 7fffffff"),
                reply(3, ZERO + "00000004 ffffffff"),
                reply(3, ZERO),
                record(3, "00000001 00000001 00000000"),
                record(3, "00000001" + ZERO.repeat(3) + "00000001"));
    }

    @ParameterizedTest
    @MethodSource("brokenReplies")
    void aBrokenReplyIsRefusedAtOnce(String reply) throws Exception {
        try (Peer peer = new Peer(p -> reading(p).send(reply));
                Transport link = open(peer)) {
            assertThatThrownBy(() -> Peer.read(link, 1)).isInstanceOf(ProtocolException.class);
        }
    }

    static Stream<Peer.Script> endlessReplies() {
        return Stream.of(
                p -> reading(p).send("800fffff").repeat("00", 10),
                p -> reading(p).repeat(ZERO.repeat(1000), 0),
                p -> reading(p).repeat(reply(2, ZERO).repeat(100), 0));
    }

    @ParameterizedTest
    @MethodSource("endlessReplies")
    void aPeerThatTricklesOrBabblesCannotStretchARead(Peer.Script script) throws Exception {
        try (Peer peer = new Peer(script);
                Transport link = open(peer)) {
            assertThatThrownBy(() -> link.read(new byte[1], 0, 1, BRIEF)).isInstanceOf(InterruptedIOException.class);
        }
    }

    @Test
    void aSilentPeerCannotStretchTheOpening() throws Exception {
        try (Peer peer = new Peer(Peer::accept)) {
            assertThatThrownBy(() -> new Visa().open("TCPIP::127.0.0.1," + peer.port(), BRIEF))
                    .isInstanceOf(InterruptedIOException.class);
        }
    }
}
