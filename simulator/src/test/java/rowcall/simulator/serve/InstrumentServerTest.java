package rowcall.simulator.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rowcall.instruments.transport.Transport;
import rowcall.instruments.visa.Visa;

/** Our client against our server, by each protocol. */
@Timeout(60)
class InstrumentServerTest {
    private static final Duration PATIENT = Duration.ofSeconds(20);

    private final Notepad first = new Notepad("first");
    private final List<Transport> links = new ArrayList<>();
    private InstrumentServer server;

    @AfterEach
    void stop() {
        links.forEach(Transport::close);
        server.close();
    }

    private Transport serveAndOpen(Protocol protocol) throws IOException {
        server = InstrumentServer.start(List.of(first, new Notepad("second")), protocol);
        return open("first");
    }

    private Transport open(String name) throws IOException {
        Transport link = new Visa().open(server.addresses().get(name), PATIENT);
        links.add(link);
        return link;
    }

    private static void write(Transport link, String message) throws IOException {
        link.write(message.getBytes(StandardCharsets.US_ASCII));
    }

    private static String ask(Transport link, String query) throws IOException {
        write(link, query + "\n");
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        byte[] one = new byte[1];
        while (link.read(one, 0, 1, PATIENT) == 1 && one[0] != '\n') {
            line.write(one[0]);
        }
        return line.toString(StandardCharsets.US_ASCII);
    }

    @ParameterizedTest
    @EnumSource
    void eachAddressIsOnLoopbackAndReachesItsOwnInstrument(Protocol protocol) throws IOException {
        assertThat(ask(serveAndOpen(protocol), "*IDN?")).isEqualTo("first");
        assertThat(ask(open("second"), "*IDN?")).isEqualTo("second");
        assertThat(server.addresses().values()).allMatch(address -> address.startsWith("TCPIP0::127.0.0.1"));
    }

    @ParameterizedTest
    @EnumSource
    void connectionsShareTheInstrumentButNotTheirInput(Protocol protocol) throws IOException {
        Transport one = serveAndOpen(protocol);
        Transport other = open("first");
        assertThat(ask(one, "NOTE kept\nNOTE?")).isEqualTo("kept");
        write(one, "NOT");
        one.close();
        assertThat(ask(other, "NOTE?")).isEqualTo("kept");
        assertThat(ask(open("first"), "NOTE?")).isEqualTo("kept");
    }

    @ParameterizedTest
    @EnumSource
    void aBlockLongerThanOneMessageArrivesWhole(Protocol protocol) throws IOException {
        Transport link = serveAndOpen(protocol);
        byte[] expected = Notepad.block(2_500_001);
        write(link, "BLOCK? 2500001\n");
        byte[] block = new byte[expected.length];
        for (int done = 0; done < block.length; ) {
            done += link.read(block, done, block.length - done, PATIENT);
        }
        assertThat(Arrays.mismatch(block, expected)).isEqualTo(-1);
        assertThat(ask(link, "*IDN?")).isEqualTo("first");
    }

    @ParameterizedTest
    @EnumSource
    void aLongWriteIsSplitWithoutEndingTheCommandAtTheCut(Protocol protocol) throws IOException {
        String note = "n".repeat(700_000);
        assertThat(ask(serveAndOpen(protocol), "NOTE " + note + "\nNOTE " + note + "z\nNOTE?")
                        .equals(note + "z"))
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aQueryWithoutAnAnswerTimesOut(Protocol protocol) throws IOException {
        Transport link = serveAndOpen(protocol);
        write(link, "UNKNOWN?\n");
        assertThatThrownBy(() -> link.read(new byte[1], 0, 1, Duration.ofMillis(50)))
                .isInstanceOf(InterruptedIOException.class);
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptedThreadCanStillConnectAndTalk(Protocol protocol) throws IOException {
        Thread.currentThread().interrupt();
        try {
            assertThat(ask(serveAndOpen(protocol), "*IDN?")).isEqualTo("first");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"VXI11", "HISLIP"})
    void openingClearsTheDevice(Protocol protocol) throws IOException {
        serveAndOpen(protocol);
        assertThat(first.clears).hasValue(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"VXI11", "HISLIP"})
    void anUnreadReplyIsNotTheNextAnswer(Protocol protocol) throws IOException {
        Transport link = serveAndOpen(protocol);
        write(link, "BLOCK? 10\n");
        assertThat(ask(link, "*IDN?")).isEqualTo("first");
    }

    @ParameterizedTest
    @EnumSource(names = {"VXI11", "HISLIP"})
    void theEndMarkStandsForATerminator(Protocol protocol) throws IOException {
        Transport link = serveAndOpen(protocol);
        write(link, "NOTE bare");
        assertThat(ask(link, "NOTE?")).isEqualTo("bare");
    }

    @ParameterizedTest
    @EnumSource(names = {"VXI11", "HISLIP"})
    void anUnknownDeviceIsRefusedByName(Protocol protocol) throws IOException {
        serveAndOpen(protocol);
        String address =
                server.addresses().get("first").replace("inst0", "inst7").replace("hislip0", "hislip7");
        assertThatThrownBy(() -> new Visa().open(address, PATIENT))
                .hasMessageMatching("cannot open inst7: .*no such device.*|.*only device here is hislip0");
    }

    @ParameterizedTest
    @EnumSource
    void anEndlessMessageDropsOnlyItsOwnConnection(Protocol protocol) throws IOException {
        Transport link = serveAndOpen(protocol);
        assertThatThrownBy(() -> ask(link, "x".repeat(3 * Inbox.LARGEST_MESSAGE)))
                .isInstanceOf(IOException.class)
                .isNotInstanceOf(InterruptedIOException.class);
        assertThat(ask(open("first"), "*IDN?")).isEqualTo("first");
    }

    @Test
    void aConnectionPastTheLimitIsDroppedAndTheOthersCarryOn() throws IOException {
        Transport link = serveAndOpen(Protocol.SOCKET);
        for (int i = 1; i < InstrumentServer.MOST_CONNECTIONS; i++) {
            assertThat(ask(open("first"), "*IDN?")).isEqualTo("first");
        }
        assertThatThrownBy(() -> ask(open("first"), "*IDN?")).isInstanceOf(IOException.class);
        assertThat(ask(link, "*IDN?")).isEqualTo("first");
    }

    @ParameterizedTest
    @EnumSource
    void closingTheServerDropsItsClients(Protocol protocol) throws IOException {
        Transport link = serveAndOpen(protocol);
        assertThat(ask(link, "*IDN?")).isEqualTo("first");
        server.close();
        assertThatThrownBy(() -> ask(link, "*IDN?")).isInstanceOf(IOException.class);
    }

    @Test
    void aSecondVxi11ServerNamesItsPortSinceThePortmapperIsTaken() throws IOException {
        serveAndOpen(Protocol.VXI11);
        try (InstrumentServer second = InstrumentServer.start(
                        List.of(new Notepad("third")), Protocol.VXI11, InetAddress.getLoopbackAddress());
                Transport link = new Visa().open(second.addresses().get("third"), PATIENT)) {
            assertThat(second.addresses().get("third")).matches("TCPIP0::127.0.0.1,\\d+::inst0::INSTR");
            assertThat(ask(link, "*IDN?")).isEqualTo("third");
        }
    }
}
