package rowcall.instruments.scpi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rowcall.instruments.role.Link;
import rowcall.instruments.transport.Transport;

/** The session against scripted replies. */
class SessionTest {
    private static final String NO_ERROR = "+0,\"No error\"";

    private final Deque<String> script = new ArrayDeque<>();
    private final List<String> sent = new ArrayList<>();
    private final List<String> traced = new ArrayList<>();
    private int bytesPerRead = Integer.MAX_VALUE;
    private int closes;

    private Session open(Dialect dialect, String... replies) {
        script.clear();
        script.add("Maker, Model 1,7,1.0\n");
        script.addAll(List.of(replies));
        Link.Tap tap = (name, message, reply) -> traced.add(message + " > " + reply);
        Session session = new Session(
                new Link("dmm", "here", Duration.ofMillis(200), Map.of(), (address, timeout) -> new Scripted(), tap),
                dialect);
        assertThat(session.open().model()).isEqualTo("MODEL 1");
        sent.clear();
        return session;
    }

    private final class Scripted implements Transport {
        private String unread = "";

        @Override
        public void write(byte[] message) {
            sent.add(new String(message, StandardCharsets.ISO_8859_1));
        }

        @Override
        public int read(byte[] buffer, int offset, int length, Duration timeout) throws IOException {
            if (unread.isEmpty() && script.isEmpty()) {
                throw new InterruptedIOException();
            }
            unread = unread.isEmpty() ? script.remove() : unread;
            int count = Math.min(Math.min(length, bytesPerRead), unread.length());
            System.arraycopy(unread.getBytes(StandardCharsets.ISO_8859_1), 0, buffer, offset, count);
            unread = unread.substring(count);
            return count;
        }

        @Override
        public void close() {
            closes++;
        }
    }

    private static Answer ask(Session session, int mostBytes) {
        Batch batch = session.batch();
        Answer answer = batch.askBlock(":READ?", mostBytes);
        batch.run();
        return answer;
    }

    private static void set(Session session, double volts) {
        Batch batch = session.batch();
        batch.set(":VOLT", volts, 0.001);
        batch.run();
    }

    @Test
    void aSettingItsReadBackAndTheErrorQueryAreOneMessageAndAreNotSentTwice() {
        Session session = open(Dialect.JOINED, "+1.5E+00;" + NO_ERROR + "\n");
        set(session, 1.5);
        set(session, 1.5);
        assertThat(sent).containsExactly(":VOLT 1.5;:VOLT?;:SYST:ERR?\n");
    }

    @Test
    void anInstrumentThatJoinsNothingGetsOneCommandAMessage() {
        set(open(Dialect.STEPWISE_CRLF, "2\r\n", "0,\"No error\"\r\n"), 2);
        assertThat(sent).containsExactly(":VOLT 2\r\n", ":VOLT?\r\n", "SYST:ERR?\r\n");
    }

    @Test
    void aClampedSettingIsAFaultThatEndsTheLink() {
        Session session = open(Dialect.BARE, "1.2\n");
        assertThatThrownBy(() -> set(session, 1.5))
                .hasMessage("dmm: answered '1.2' where 1.5, as set, was due (command: :VOLT?)");
        assertThat(closes).isOne();
        assertThatThrownBy(session::batch).hasMessage("dmm: the link is not open");
    }

    @Test
    void anErrorIsJudgedByItsNumberWhateverItsTextHolds() {
        assertThat(ask(open(Dialect.JOINED, "1;0,\"No error;0;0 0\"\n"), 0).number())
                .isOne();
        assertThatThrownBy(() -> ask(open(Dialect.JOINED, "1;-221,\"No error; really\"\n"), 0))
                .hasMessageContainingAll("dmm: reports -221", ":READ?");
    }

    @Test
    void aRefusedQueryIsExplainedByTheErrorThatFollows() {
        assertThatThrownBy(() -> ask(open(Dialect.JOINED, "-113,\"Undefined header\"\n"), 0))
                .hasMessageContainingAll("1 replies to 2 queries", "-113");
    }

    @Test
    void silenceNamesTheCommandAndIsTraced() {
        assertThatThrownBy(() -> ask(open(Dialect.BARE, "1.0"), 0))
                .hasMessage("dmm: gave no whole reply within 200 ms (command: :READ?)");
        assertThat(traced).endsWith(":READ? > null");
    }

    @Test
    void eachReplyMustCarryTheNumberThatTheLastMessageLeft() {
        Session session = open(
                Dialect.FULL,
                Stream.of(0, 1, 2, 2)
                        .map(number -> "5;" + number + ";" + NO_ERROR + "\n")
                        .toArray(String[]::new));
        IntStream.range(0, 3).forEach(i -> ask(session, 0));
        assertThatThrownBy(() -> ask(session, 0)).hasMessageContaining("sent an earlier message's reply");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9.9E37",
                "-9.9E+37",
                "9.91E37",
                "NaN",
                "Infinity",
                "1,5",
                "1f",
                "0x10",
                "1.5 V",
                "1e999",
                "1.2.3",
                "-"
            })
    void theseAreNoNumber(String reply) {
        assertThatThrownBy(() -> ask(open(Dialect.BARE, reply + "\n"), 0).number())
                .hasMessageContaining("where a number was due");
    }

    @ParameterizedTest
    @CsvSource({"+1, 1", "1., 1", "+1.04530000E+01, 10.453", "-5e-7, -0.0000005", ".5, 0.5"})
    void theseAreNumbers(String reply, double value) {
        assertThat(ask(open(Dialect.BARE, reply + "\r\n"), 0).number()).isEqualTo(value);
    }

    @Test
    void aBlockMayHoldAnyByteAndComeInAnyPieces() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = new byte[1 + random.nextInt(600)];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (random.nextBoolean() ? random.nextInt(256) : "\n;#\"\r".charAt(random.nextInt(5)));
            }
            String count = "0".repeat(random.nextInt(7)) + bytes.length;
            bytesPerRead = 1 + random.nextInt(1 + trial);
            String reply = "#" + count.length() + count + new String(bytes, StandardCharsets.ISO_8859_1) + ";"
                    + NO_ERROR + "\n";
            assertThat(ask(open(Dialect.JOINED, reply), 600).block(bytes.length))
                    .isEqualTo(bytes);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#10\n",
                "#0abcd\n",
                "#9999999999abcd\n",
                "#14ab\n",
                "#14abcde\n",
                "#14abcd \n",
                "#14abcd\n\n",
                "#x4abcd\n",
                "#12ab\n",
                "abcd\n"
            })
    void theseAreNoBlockOfFourBytes(String reply) {
        assertThatThrownBy(() -> ask(open(Dialect.BARE, reply), 4).block(4))
                .hasMessageStartingWith("dmm: ")
                .hasMessageEndingWith("(command: :READ?)");
    }

    @Test
    void textWithoutAnEndIsRefusedAndShownShort() {
        assertThatThrownBy(() -> ask(open(Dialect.BARE, "1".repeat(70_000)), 0))
                .hasMessageContaining("without ending its reply");
        assertThatThrownBy(() ->
                        ask(open(Dialect.BARE, "x".repeat(9000) + "\n"), 0).number())
                .message()
                .hasSizeLessThan(300);
    }

    @Test
    void waitingEnds() {
        assertThat(open(Dialect.BARE).await(0, () -> false)).isFalse();
    }
}
