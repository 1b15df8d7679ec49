package rowcall.instruments.scpi;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Link;
import rowcall.instruments.transport.Transport;

/** The link to one instrument, and the settings made over it. Any failure ends it, until it is opened again. */
public final class Session {
    private static final int MOST_SHOWN = 160;
    private static final int QUICK_POLLS = 8;
    private static final long POLL_MILLIS = 10;

    private final Link link;
    final Dialect dialect;

    /** What each read-back has said since the link was opened, by its query. */
    final Map<String, Expected> made = new LinkedHashMap<>();

    private volatile @Nullable Line line;
    private boolean simulated;

    /** The number that the last message left in the instrument; 0 before the first. */
    int number;

    private record Line(Transport transport, ReplyReader reader) {}

    Session(Link link, Dialect dialect) {
        this.link = link;
        this.dialect = dialect;
    }

    /** Connects, and asks nothing but the identity: it may not be the instrument that the station file names. */
    Identity open() {
        close();
        made.clear();
        number = 0;
        try {
            Transport transport = link.connector().open(link.address(), link.timeout());
            line = new Line(transport, new ReplyReader(transport));
        } catch (IOException e) {
            throw new InstrumentException(
                    link.name() + ": cannot connect to " + link.address() + ": " + e.getMessage(), e);
        }
        String reply = ask("*IDN?", false, 0, Duration.ZERO).get(0).text();
        if (reply.indexOf(',') < 0 || reply.chars().anyMatch(Character::isISOControl)) {
            throw fail("*IDN?", "answered '" + shown(reply) + "', which is no identity");
        }
        Identity identity = Identity.of(reply);
        simulated = identity.simulated();
        return identity;
    }

    void close() {
        Line old = line;
        line = null;
        if (old != null) {
            old.transport().close();
        }
    }

    /** One query with no error query after it, for an instrument that is not yet known to understand one. */
    public Answer askAlone(String query) {
        Answer answer = new Answer(this, query, 0);
        answer.text = ask(query, false, 0, Duration.ZERO).get(0).text();
        return answer;
    }

    public Batch batch() {
        line();
        return new Batch(this);
    }

    /**
     * Asks until {@code done} says so, for at most the link's timeout and {@code seconds} more.
     *
     * @return false if the time ran out
     */
    public boolean await(double seconds, BooleanSupplier done) {
        long millis = link.timeout().toMillis() + Math.round(seconds * 1e3);
        long began = System.nanoTime();
        for (long poll = 0; poll < QUICK_POLLS + millis / POLL_MILLIS; poll++) {
            if (done.getAsBoolean()) {
                return true;
            }
            if (System.nanoTime() - began > millis * 1_000_000) {
                break;
            }
            // A virtual instrument's time passes with each question, not with the clock on the wall.
            if (poll >= QUICK_POLLS && !simulated) {
                pause();
            }
        }
        return false;
    }

    private void pause() {
        try {
            Thread.sleep(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw fail("was interrupted while waiting");
        }
    }

    /** Ends the link, and returns the complaint to throw. */
    public InstrumentException fail(String problem) {
        close();
        return new InstrumentException(link.name() + ": " + problem);
    }

    /** Ends the link, and returns the complaint about this command to throw. */
    public InstrumentException fail(String command, String problem) {
        return fail(problem + " (command: " + shown(command) + ")");
    }

    void tell(String message) {
        Line open = line();
        try {
            write(open, message);
        } catch (IOException e) {
            throw fail(message, String.valueOf(e.getMessage()));
        } finally {
            link.tap().exchanged(link.name(), printable(message), null);
        }
    }

    List<ReplyReader.Field> ask(String message, boolean split, long mostBytes, Duration longer) {
        Line open = line();
        Duration timeout = link.timeout().plus(longer);
        String reply = null;
        try {
            write(open, message);
            List<ReplyReader.Field> fields = open.reader().read(split, mostBytes, timeout);
            StringJoiner joined = new StringJoiner(";");
            fields.forEach(field -> joined.add(field.text()));
            reply = joined.toString();
            return fields;
        } catch (InterruptedIOException e) {
            throw fail(message, "gave no whole reply within " + timeout.toMillis() + " ms");
        } catch (IOException e) {
            throw fail(message, String.valueOf(e.getMessage()));
        } finally {
            link.tap().exchanged(link.name(), message, reply);
        }
    }

    private void write(Line open, String message) throws IOException {
        open.transport().write((message + dialect.terminator).getBytes(StandardCharsets.ISO_8859_1));
    }

    private Line line() {
        Line open = line;
        if (open == null) {
            throw new InstrumentException(link.name() + ": the link is not open");
        }
        return open;
    }

    static String shown(String text) {
        return printable(text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text);
    }

    /** The text up to its first binary byte, and the count of the rest. */
    private static String printable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return text.substring(0, i) + "<" + (text.length() - i) + " bytes>";
            }
        }
        return text;
    }
}
