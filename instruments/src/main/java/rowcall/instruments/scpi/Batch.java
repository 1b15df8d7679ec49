package rowcall.instruments.scpi;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Commands and queries that run together: in order, then the read-back of each setting, then the error query. Where
 * the dialect joins commands, that is one round trip. A setting that already has its value is left out.
 */
public final class Batch {
    private static final int LAST_NUMBER = 255;

    private final Session session;
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Expected> readBacks = new LinkedHashMap<>();
    private Duration longer = Duration.ZERO;

    private record Part(String text, @Nullable Answer answer) {}

    Batch(Session session) {
        this.session = session;
    }

    /** A command that is always sent. */
    public Batch send(String command) {
        parts.add(new Part(command, null));
        return this;
    }

    public Answer ask(String query) {
        return askBlock(query, 0);
    }

    public Answer askBlock(String query, int mostBytes) {
        Answer answer = new Answer(session, query, mostBytes);
        parts.add(new Part(query, answer));
        return answer;
    }

    /** Each {@code set} tells whether the setting had to be sent. */
    public boolean set(Setting setting, double value, double tolerance) {
        if (!Double.isFinite(value)) {
            throw session.fail(setting.before().strip(), "cannot be set to " + value);
        }
        return set(setting, new Expected.Near(value, tolerance));
    }

    public boolean set(Setting setting, boolean on) {
        return set(setting, new Expected.Flag(on));
    }

    public boolean set(String header, double value, double tolerance) {
        return set(Setting.of(header), value, tolerance);
    }

    public boolean set(String header, int count) {
        return set(Setting.of(header), new Expected.Near(count, 0));
    }

    public boolean set(String header, boolean on) {
        return set(Setting.of(header), on);
    }

    public boolean set(String header, String word) {
        return set(Setting.of(header), new Expected.Word(word));
    }

    private boolean set(Setting setting, Expected expected) {
        if (expected.equals(session.made.get(setting.query()))) {
            return false;
        }
        // Whole numbers go without a point, which some instruments refuse in a count.
        String value = expected instanceof Expected.Near near && near.value() == (int) near.value()
                ? Integer.toString((int) near.value())
                : expected.toString();
        send(setting.before() + value + setting.after());
        expect(setting.query(), expected);
        return true;
    }

    /** Reads back, and remembers, a value that other commands brought about. */
    public void expect(String query, double value, double tolerance) {
        expect(query, new Expected.Near(value, tolerance));
    }

    /** Reads back, and remembers, a reply that only the driver can judge. */
    public void expect(String query, String wanted, Predicate<String> test) {
        expect(query, new Expected.Satisfying(wanted, test));
    }

    private void expect(String query, Expected expected) {
        session.made.put(query, expected);
        readBacks.put(query, expected);
    }

    /** Reads a setting back again, if it was made: one that a reset would change shows a reset at once. */
    public void recheck(String query) {
        Expected expected = session.made.get(query);
        if (expected != null) {
            readBacks.put(query, expected);
        }
    }

    void recheckAll() {
        readBacks.putAll(session.made);
    }

    /** The instrument changes this setting by itself, so it must be sent again. */
    public void forget(String query) {
        session.made.remove(query);
        readBacks.remove(query);
    }

    /** The reply may take this much longer than the link's timeout. */
    public void allow(double seconds) {
        longer = Duration.ofNanos(Math.round(seconds * 1e9));
    }

    public boolean isEmpty() {
        return parts.isEmpty() && readBacks.isEmpty();
    }

    /** Runs it, unless it is empty, once what it began has finished. */
    public void complete() {
        if (!isEmpty()) {
            Answer complete = ask("*OPC?");
            run();
            if (!complete.flag()) {
                throw complete.wrong("1");
            }
        }
    }

    /** Runs it, unless it is empty. */
    public void run() {
        if (!isEmpty()) {
            exchange();
        }
    }

    void exchange() {
        int own = parts.size();
        readBacks.keySet().forEach(this::ask);
        int checked = parts.size();
        Dialect dialect = session.dialect;
        Answer number = dialect.numbered ? number() : null;
        if (dialect == Dialect.TEKTRONIX) {
            ask("*ESR?");
        }
        Answer error = dialect.errorQuery == null ? null : ask(dialect.errorQuery);
        if (dialect.joins) {
            runJoined();
        } else {
            parts.forEach(this::runAlone);
        }
        if (error != null) {
            requireNoError(error.text);
        }
        int previous = session.number;
        session.number = nextNumber();
        if (number != null && previous != 0 && number.whole() != previous) {
            throw session.fail(message(), "has restarted, has a second user, or sent an earlier message's reply");
        }
        for (Part part : parts.subList(own, checked)) {
            Answer answer = Objects.requireNonNull(part.answer());
            Expected expected = Objects.requireNonNull(readBacks.get(part.text()));
            if (!expected.accepts(answer.text)) {
                throw answer.wrong(expected + ", as set,");
            }
        }
    }

    /**
     * Each message reads the number that the last one left in the event mask, which Rowcall has no other use for, and
     * leaves the next. So a reply cannot pass for a later one, and a restart, which clears the mask, shows at once.
     */
    private Answer number() {
        Answer answer = ask("*ESE?");
        send("*ESE " + nextNumber());
        return answer;
    }

    private int nextNumber() {
        return session.number % LAST_NUMBER + 1;
    }

    private void runJoined() {
        List<Answer> answers = new ArrayList<>();
        long mostBytes = 0;
        for (Part part : parts) {
            Answer answer = part.answer();
            if (answer != null) {
                answers.add(answer);
                mostBytes += answer.mostBytes;
            }
        }
        String message = message();
        List<ReplyReader.Field> fields = session.ask(message, true, mostBytes, longer);
        if (fields.size() != answers.size()) {
            // A refused query has no reply, and the reason is in the last field.
            String last = fields.get(fields.size() - 1).text();
            throw session.fail(
                    message,
                    "gave " + fields.size() + " replies to " + answers.size() + " queries, the last being '"
                            + Session.shown(last) + "'");
        }
        for (int i = 0; i < fields.size(); i++) {
            fill(answers.get(i), fields.get(i));
        }
    }

    private void runAlone(Part part) {
        Answer answer = part.answer();
        if (answer == null) {
            session.tell(part.text());
        } else {
            fill(
                    answer,
                    session.ask(part.text(), false, answer.mostBytes, longer).get(0));
        }
    }

    private static void fill(Answer answer, ReplyReader.Field field) {
        answer.text = field.text();
        answer.bytes = field.bytes();
        if (answer.text.isEmpty()) {
            throw answer.wrong("a reply");
        }
    }

    private void requireNoError(String reply) {
        int comma = reply.indexOf(',');
        if (comma < 0 || Answer.parse(reply.substring(0, comma)) != 0) {
            throw session.fail(message(), "reports " + Session.shown(reply));
        }
    }

    private String message() {
        StringJoiner message = new StringJoiner(";");
        parts.forEach(part -> message.add(part.text()));
        return message.toString();
    }
}
