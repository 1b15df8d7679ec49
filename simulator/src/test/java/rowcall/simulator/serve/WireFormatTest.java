package rowcall.simulator.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The servers against literal bytes. For HiSLIP, which has no independent peer in the tests, this is the only check. */
class WireFormatTest {
    private static final String ZERO = "00000000";
    private static final String EMPTY = ZERO + ZERO;
    private static final String CORE = ZERO + "00000002 000607af 00000001";
    private static final String ACCEPTED = "00000001" + ZERO.repeat(3);

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();

    @AfterEach
    void close() throws Exception {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }

    private int serve(Listener.Service service) throws IOException {
        Listener listener = Listener.start(InetAddress.getLoopbackAddress(), 0, 4, service);
        opened.push(listener);
        return listener.port();
    }

    private Socket connect(int port) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(20_000);
        opened.push(socket);
        return socket;
    }

    private static void exchange(Socket socket, String sent, String expected) throws IOException {
        socket.getOutputStream().write(HexFormat.of().parseHex(sent.replace(" ", "")));
        String digits = expected.replace(" ", "");
        assertThat(HexFormat.of().formatHex(socket.getInputStream().readNBytes(digits.length() / 2)))
                .isEqualTo(digits);
    }

    private static String record(String body) {
        return HexFormat.of().toHexDigits(0x8000_0004 + body.replace(" ", "").length() / 2) + "00000007" + body;
    }

    private static void call(Socket socket, String procedure, String arguments, String statusAndResults)
            throws IOException {
        exchange(
                socket,
                record(CORE + "000000" + procedure + ZERO.repeat(4) + arguments),
                record(ACCEPTED + statusAndResults));
    }

    /** The call is the one that an independent server accepted. */
    private Socket vxi11Link() throws IOException {
        Socket socket = connect(serve(new RpcService(() -> new Vxi11Core(Map.of("inst0", new Notepad("abcde"))))));
        exchange(
                socket,
                "80000040 00000001 00000000 00000002 000607af 00000001 0000000a" + ZERO.repeat(7)
                        + "00000005 696e7374 30000000",
                "80000028 00000001 00000001" + ZERO.repeat(5) + "00000001 00000000 00100000");
        return socket;
    }

    @Test
    void vxi11ReadsStopAtTheCountTheTerminatorAndTheEnd() throws IOException {
        Socket link = vxi11Link();
        call(link, "0b", "00000001" + EMPTY + "00000008 00000005 2a49444e 3f000000", EMPTY + "00000005");
        call(link, "0c", "00000001 00000001" + EMPTY + EMPTY, EMPTY + "00000001 00000001 61000000");
        call(link, "0c", "00000001 ffffffff" + EMPTY + "00000080 00000063", EMPTY + "00000002 00000002 62630000");
        call(link, "0c", "00000001 00000400" + EMPTY + EMPTY, EMPTY + "00000004 00000003 64650a00");
        call(link, "0c", "00000001 00000400" + EMPTY + EMPTY, ZERO + "0000000f" + EMPTY);
    }

    @Test
    void vxi11AnswersWhatItCannotDoAndCarriesOn() throws IOException {
        Socket link = vxi11Link();
        call(link, "63", "", "00000003");
        call(link, "0b", "00000001" + EMPTY + "00000008 7fffffff", "00000004");
        call(link, "12", "00000001" + EMPTY, ZERO + "00000008");
        call(link, "17", "00000001", EMPTY);
        call(link, "0f", "00000001" + ZERO.repeat(3), ZERO + "00000004");
        exchange(link, record(ZERO + "00000002 000607b0 00000001" + ZERO.repeat(5)), record(ACCEPTED + "00000001"));
        String credentials = "00000001 00000005 01020304 05000000";
        exchange(
                link,
                record(CORE + "00000010" + credentials + EMPTY + "00000009"),
                record(ACCEPTED + ZERO + "00000004"));
    }

    @Test
    void anAbsurdRpcRecordEndsTheConnection() throws IOException {
        Socket link = vxi11Link();
        exchange(link, "ffffffff", "");
        assertThat(link.getInputStream().read()).isEqualTo(-1);
    }

    @Test
    void thePortmapperKnowsOnlyTheCoreChannelAndOnlyVersion2() throws IOException {
        Socket socket = connect(serve(new RpcService(() -> new Portmapper(0x1234))));
        String getPort = ZERO + "00000002 000186a0 00000002 00000003" + ZERO.repeat(4);
        exchange(socket, record(getPort + "000607af 00000001 00000006" + ZERO), record(ACCEPTED + ZERO + "00001234"));
        exchange(socket, record(getPort + "000607af 00000001 00000011" + ZERO), record(ACCEPTED + EMPTY));
        exchange(
                socket,
                record(ZERO + "00000002 000186a0 00000004 00000003" + ZERO.repeat(4)),
                record(ACCEPTED + "00000002 00000002 00000002"));
    }

    @Test
    void hislipOpensSplitsRepliesAndClears() throws IOException {
        int port = serve(new HislipService(new Notepad("abcde")));
        Socket sync = connect(port);
        exchange(sync, "4853 00 00 01005858 0000000000000007 6869736c697030", "4853 01 00 01000001" + EMPTY);
        Socket async = connect(port);
        exchange(async, "4853 11 00 00000001" + EMPTY, "4853 12 00 00005243" + EMPTY);
        exchange(
                async,
                "4853 0f 00 00000000 0000000000000008 0000000000000014",
                "4853 10 00 00000000 0000000000000008 0000000000100010");
        exchange(sync, "4853 06 00 ffffff00 0000000000000002 2a49", "");
        exchange(sync, "4853 07 00 ffffff02 0000000000000003 444e3f", "4853 06 00 ffffff02 0000000000000004 61626364");
        exchange(sync, "4853 06 01 ffffff04 0000000000000002 2a49", "4853 07 00 ffffff02 0000000000000002 650a");
        exchange(async, "4853 13 00 00000000" + EMPTY, "4853 17 00 00000000" + EMPTY);
        exchange(sync, "4853 07 00 ffffff06 0000000000000003 444e3f", "");
        exchange(sync, "4853 08 00 00000000" + EMPTY, "4853 09 00 00000000" + EMPTY);
        exchange(sync, "4853 07 00 ffffff00 0000000000000005 4e4f54453f", "4853 07 00 ffffff00 0000000000000001 0a");
        exchange(async, "4853 80 00 00000000" + EMPTY, "4853 03 01 00000000");
    }

    @ParameterizedTest
    @CsvSource({
        "2a49 44 4e 3f0a0000 0000000000000000, 01",
        "4853 00 00 01005858 7fffffffffffffff, 01",
        "4853 11 00 00000063 0000000000000000, 03",
        "4853 07 00 ffffff00 0000000000000000, 03"
    })
    void hislipAnswersABadOpeningWithAFatalError(String opening, String code) throws IOException {
        exchange(connect(serve(new HislipService(new Notepad("a")))), opening, "4853 02" + code + ZERO);
    }
}
