package rowcall.instruments.visa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowcall.instruments.visa.Peer.BRIEF;
import static rowcall.instruments.visa.Peer.PATIENT;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rowcall.instruments.transport.Transport;

/** No independent HiSLIP peer is packaged for the tests, so the client is held to literal bytes. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HislipTransportTest {
    private static final String EMPTY = "0000000000000000";

    /** Opens a session whose messages hold four bytes, with notices and old data in the way of its device clear. */
    private static Peer.Line session(Peer peer, String agreedMode) throws IOException {
        Peer.Line sync = peer.accept()
                .expect("4853 00 00 01005243 0000000000000007 6869736c697030")
                .send("4853 01 01 0100002a" + EMPTY);
        peer.accept()
                .expect("4853 11 00 0000002a" + EMPTY)
                .send("4853 12 00 00005858" + EMPTY)
                .expect("4853 0f 00 00000000 0000000000000008 0000000001000000")
                .send("4853 10 00 00000000 0000000000000008 0000000000000014")
                .expect("4853 13 00 00000000" + EMPTY)
                .send("4853 14 40 00000000" + EMPTY)
                .send("4853 17 01 00000000" + EMPTY);
        return sync.expect("4853 08 00 00000000" + EMPTY)
                .send("4853 07 00 ffffffff 0000000000000002 390a")
                .send("4853 09" + agreedMode + "00000000" + EMPTY);
    }

    private static Transport open(Peer peer) throws IOException {
        return new Visa().open("TCPIP::127.0.0.1::hislip0," + peer.port() + "::INSTR", PATIENT);
    }

    @Test
    void numbersItsMessagesDropsOldDataAndReportsADeliveredReply() throws Exception {
        try (Peer peer = new Peer(p -> session(p, "00")
                        .expect("4853 06 00 ffffff00 0000000000000004 2a49444e")
                        .expect("4853 07 00 ffffff02 0000000000000002 3f0a")
                        .send("4853 07 00 ffffff00 0000000000000002 390a")
                        .send("4853 0d 00 ffffff02" + EMPTY)
                        .sendByteByByte("4853 06 00 ffffffff 0000000000000002 312e")
                        .send("4853 06 00 ffffff02 0000000000000001 35")
                        .send("4853 07 00 ffffff02" + EMPTY)
                        .expect("4853 07 01 ffffff04 0000000000000002 410a")
                        .expect("4853 07 00 ffffff06 0000000000000002 420a"));
                Transport link = open(peer)) {
            Peer.write(link, "*IDN?\n");
            assertThat(Peer.read(link, 4))
                    .as("DataEnd stands for the line feed")
                    .isEqualTo("1.5\n");
            Peer.write(link, "A\n");
            Peer.write(link, "B\n");
            peer.verify();
        }
    }

    @Test
    void takesRepliesByAnyNumberFromAnInstrumentThatOnlyOverlaps() throws Exception {
        try (Peer peer = new Peer(p -> session(p, "01").send("4853 07 00 ffffff00 0000000000000002 310a"));
                Transport link = open(peer)) {
            Peer.write(link, "A\n");
            Peer.write(link, "B?\n");
            assertThat(Peer.read(link, 2)).isEqualTo("1\n");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "4853 07 00 ffffffff 7fffffffffffffff, longer than",
        "4853 07 00 ffffffff ffffffffffffffff, longer than",
        "5343 50 49 3e202020 2020202020202020, is this a HiSLIP port",
        "4853 02 04 00000000 0000000000000004 62757379, HiSLIP error 4: busy"
    })
    void aBrokenOrFatalMessageIsRefusedAtOnce(String message, String words) throws Exception {
        try (Peer peer = new Peer(p -> session(p, "00").send(message));
                Transport link = open(peer)) {
            assertThatThrownBy(() -> Peer.read(link, 1))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining(words);
        }
    }

    static Stream<Peer.Script> endlessReplies() {
        return Stream.of(
                p -> session(p, "00")
                        .send("4853 07 00 ffffffff 00000000000fffff")
                        .repeat("31", 10),
                p -> session(p, "00").repeat(("4853 06 00 ffffffff" + EMPTY).repeat(100), 0),
                p -> session(p, "00").repeat("4853 07 00 00000002 0000000000000001 0a".repeat(100), 0));
    }

    @ParameterizedTest
    @MethodSource("endlessReplies")
    void aPeerThatTricklesOrBabblesCannotStretchARead(Peer.Script script) throws Exception {
        try (Peer peer = new Peer(script);
                Transport link = open(peer)) {
            assertThatThrownBy(() -> link.read(new byte[1], 0, 1, BRIEF)).isInstanceOf(InterruptedIOException.class);
        }
    }
}
