package rowcall.testplans.link;

import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rowcall.simulator.serve.Endpoint;

/** A twin that meets a fault at one message, or at every suitable message from then on. */
final class FaultyInstrument implements Endpoint {
    private static final Pattern BLOCK_HEADER = Pattern.compile("(?:^|;)#([1-9])");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.+-])[+-]?\\d[\\d.]*(?:[Ee][+-]?\\d+)?");
    private static final int POLLS_TO_ARM = 5;

    private final Endpoint twin;
    private final Fault fault;
    private final boolean lasting;
    private final Random random;
    private Consumer<LoopbackProxy.Treatment> proxy = treatment -> {};
    private int spared;
    private int strikes;
    private int pollsLeft;
    private String heldBack = "";

    /** The first {@code spared} messages that suit the fault go through. */
    FaultyInstrument(Endpoint twin, Fault fault, int spared, boolean lasting, long seed) {
        this.twin = twin;
        this.fault = fault;
        this.spared = spared;
        this.lasting = lasting;
        this.random = new Random(seed);
    }

    synchronized void behind(LoopbackProxy front) {
        proxy = front::treatNext;
    }

    /** Whether it has struck, or will at the next suitable message. */
    synchronized boolean due() {
        return spared <= 0;
    }

    synchronized int strikes() {
        return strikes;
    }

    @Override
    public String name() {
        return twin.name();
    }

    @Override
    public Connection connect() {
        return new Line();
    }

    private final class Line implements Connection {
        private final Connection real = twin.connect();
        private final StringBuilder unfinished = new StringBuilder();
        private String lastReply = "0\n";
        private boolean outOfStep;

        @Override
        public byte[] receive(byte[] bytes, int offset, int length, boolean end) {
            synchronized (FaultyInstrument.this) {
                unfinished.append(new String(bytes, offset, length, StandardCharsets.ISO_8859_1));
                StringBuilder replies = new StringBuilder();
                for (int feed; (feed = unfinished.indexOf("\n")) >= 0; unfinished.delete(0, feed + 1)) {
                    String message = unfinished.substring(0, feed);
                    String reply =
                            answer(message.endsWith("\r") && !message.contains("WVDT") ? message.strip() : message);
                    if (!reply.isEmpty()) {
                        replies.append(outOfStep ? lastReply : reply);
                        lastReply = reply;
                    }
                }
                return replies.toString().getBytes(StandardCharsets.ISO_8859_1);
            }
        }

        private String answer(String message) {
            if (pollsLeft > 0) {
                return stillArming(message);
            }
            if (!fault.suits(message) || spared-- > 0 || (strikes > 0 && !lasting)) {
                return tell(message);
            }
            strikes++;
            proxy.accept(fault.treatment);
            switch (fault) {
                case RESTART -> List.of("*RST", "*ESE 0", "*CLS").forEach(this::tell);
                case PRESET -> tell("*RST");
                case QUEUED_ERROR -> tell(":NO:SUCH:COMMAND");
                case REPLIES_OUT_OF_STEP -> outOfStep = true;
                case CLAMPED_SETTING -> {
                    return tell(replaceOne(
                            message, fault.suits, 1, number -> Double.toString(Double.parseDouble(number) * 0.6)));
                }
                case SLOW_TO_ARM -> {
                    pollsLeft = POLLS_TO_ARM;
                    heldBack = message.contains(":RUN") ? ":RUN" : message.contains(":SING") ? ":SING" : "";
                    return stillArming(message.replace(":RUN", "*WAI").replace(":SING", "*WAI"));
                }
                default -> {}
            }
            return spoil(tell(message));
        }

        /** The start is held back for some polls. A Tektronix says that it is busy, here by a query that gives 1. */
        private String stillArming(String message) {
            String reply = tell(message.replace(":BUSY?", ":DATA:START?"));
            if (message.contains("?") && --pollsLeft == 0) {
                tell(heldBack);
            }
            return reply;
        }

        private String tell(String message) {
            byte[] bytes = message.getBytes(StandardCharsets.ISO_8859_1);
            return new String(real.receive(bytes, 0, bytes.length, true), StandardCharsets.ISO_8859_1);
        }

        @Override
        public void clear() {
            real.clear();
        }
    }

    private String spoil(String reply) {
        Matcher block = BLOCK_HEADER.matcher(reply);
        if (!block.find()) {
            return spoilText(reply, "");
        }
        int header = block.start(1) - 1;
        int data = block.end() + Integer.parseInt(block.group(1));
        int end = data + Integer.parseInt(reply.substring(block.end(), data));
        int inside = data + random.nextInt(end - data);
        return switch (fault) {
            case EMPTY_BLOCK -> reply.substring(0, header) + "#10" + reply.substring(end);
            case ABSURDLY_LONG_BLOCK -> reply.substring(0, header) + "#9999999999" + reply.substring(data);
            case EXTRA_LINE_FEED_IN_A_BLOCK -> reply.substring(0, inside) + "\n" + reply.substring(inside);
            case REPLY_ENDED_EARLY -> reply.substring(0, inside) + "\n";
            default -> spoilText(reply.substring(0, header), reply.substring(header));
        };
    }

    private String spoilText(String text, String blocks) {
        return switch (fault) {
            case REPLY_ENDED_EARLY ->
                text.isBlank()
                        ? text
                        : text.substring(0, random.nextInt(text.strip().length())) + "\n";
            // A reading comes first in its reply, and is where an instrument really gives this.
            case NO_VALUE ->
                (name().equals("meter")
                                ? NUMBER.matcher(text).replaceFirst("+9.9E+37")
                                : replaceOne(text, NUMBER, 0, any -> "+9.9E+37"))
                        + blocks;
            case DECIMAL_COMMA -> text.replace('.', ',') + blocks;
            default -> text + blocks;
        };
    }

    private String replaceOne(String text, Pattern pattern, int group, UnaryOperator<String> change) {
        var matches = pattern.matcher(text).results().toList();
        if (matches.isEmpty()) {
            return text;
        }
        var match = matches.get(random.nextInt(matches.size()));
        return text.substring(0, match.start(group))
                + change.apply(match.group(group))
                + text.substring(match.end(group));
    }
}
