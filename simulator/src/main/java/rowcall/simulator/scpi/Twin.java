package rowcall.simulator.scpi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import rowcall.simulator.serve.Endpoint;

/** A virtual instrument: its commands, its settings, and IEEE 488.2's registers and error queue. */
public abstract class Twin implements Endpoint {
    private static final int MOST_ERRORS = 20;
    private static final int POWER_ON = 128;

    protected final Bench bench;
    protected final int channels;
    private final String name;
    private final Headers headers = new Headers();
    private final List<Knob> knobs = new ArrayList<>();
    private final Deque<Refusal> errors = new ArrayDeque<>();
    private int events = POWER_ON;
    private int eventMask;

    /** Thrown by a command that would wait for ever. Its connection then hears nothing until a device clear. */
    protected static final class Blocked extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Blocked() {
            super(null, null, false, false);
        }
    }

    /** {@code makerAndModel} is the first two fields of its identity. */
    protected Twin(String name, Bench bench, String makerAndModel, int channels) {
        this.name = name;
        this.bench = bench;
        this.channels = channels;
        String identity = makerAndModel + ",SIM-" + name.toUpperCase(Locale.ROOT) + ",SIMULATED";
        query("*IDN?", call -> identity);
        command("*RST", call -> reset());
    }

    /** Adds the common commands, for the instruments that have them. */
    protected final void statusCommands() {
        command("*CLS", call -> {
            errors.clear();
            events = 0;
        });
        command("*WAI", call -> {});
        command("*OPC", call -> events |= 1);
        query("*OPC?", call -> "1");
        query("*TST?", call -> "0");
        command("*ESE", call -> eventMask = call.whole(0, 0, 255));
        query("*ESE?", call -> Integer.toString(eventMask));
        query("*STB?", call -> Integer.toString((errors.isEmpty() ? 0 : 4) | ((events & eventMask) == 0 ? 0 : 32)));
        query("*ESR?", call -> {
            eventsRead();
            int read = events;
            events = 0;
            return Integer.toString(read);
        });
    }

    /** Adds the common commands and SCPI's error query. */
    protected final void scpiCommands() {
        statusCommands();
        query("SYSTem:ERRor:[NEXT]?", call -> nextError().orElse("+0,\"No error\""));
    }

    protected final Optional<String> nextError() {
        return Optional.ofNullable(errors.poll()).map(Refusal::getMessage);
    }

    protected final void queue(Refusal error) {
        events |= error.statusBit();
        if (errors.size() == MOST_ERRORS) {
            errors.removeLast();
            errors.add(new Refusal(-350, "Queue overflow"));
        } else {
            errors.add(error);
        }
    }

    protected final void command(String pattern, Consumer<Call> handler) {
        headers.add(pattern, call -> {
            handler.accept(call);
            return null;
        });
    }

    protected final void query(String pattern, Function<Call, String> handler) {
        headers.add(pattern, handler::apply);
    }

    /** A setting that a reset restores, with no command of its own. */
    protected final Knob knob(Knob knob) {
        knobs.add(knob);
        return knob;
    }

    /** A setting with its command and its query. */
    protected final Knob knob(String pattern, Knob knob) {
        command(pattern, call -> turn(knob, channel(call), call.text(0)));
        query(pattern + "?", call -> knob.reply(channel(call)));
        return knob(knob);
    }

    protected final void turn(Knob knob, int channel, String argument) {
        if (!knob.turn(channel, argument)) {
            clamped();
        }
    }

    /** A value was out of range, and the nearest limit was taken. Some instruments do not say so. */
    protected void clamped() {
        queue(Refusal.outOfRange());
    }

    /** The channel that a command is for. */
    protected int channel(Call call) {
        if (call.suffix() < 1 || call.suffix() > channels) {
            throw new Refusal(-114, "Header suffix out of range");
        }
        return call.suffix();
    }

    protected void reset() {
        knobs.forEach(Knob::reset);
    }

    /** Runs at each {@code *ESR?}. */
    protected void eventsRead() {}

    /** Whether a semicolon joins commands. */
    protected boolean joins() {
        return true;
    }

    /** Whether messages and replies end in CR LF, and a lone LF ends nothing. */
    protected boolean carriageReturns() {
        return false;
    }

    /** Whether talking to it takes bench time. */
    protected boolean charged() {
        return true;
    }

    /** The whole reply to a query, for instruments that repeat its header. */
    protected String headed(String header, String reply) {
        return reply;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Connection connect() {
        return new Input(this);
    }

    /** Runs one message, without its terminator, and returns the reply with its own; empty if none is due. */
    final String run(String message) {
        synchronized (bench) {
            String terminator = carriageReturns() ? "\r\n" : "\n";
            if (charged()) {
                bench.clock().transfer(message.length() + terminator.length());
            }
            StringJoiner replies = new StringJoiner(";", "", terminator).setEmptyValue("");
            String branch = "";
            for (String unit : joins() ? Call.split(message, ';') : List.of(message)) {
                branch = run(unit.stripLeading(), branch, replies);
            }
            String reply = replies.toString();
            if (charged() && !reply.isEmpty()) {
                bench.clock().roundTrip();
                bench.clock().transfer(reply.length());
            }
            return reply;
        }
    }

    /** Returns the header that the next command's, unless it starts with a colon, is a sibling of. */
    private String run(String unit, String previous, StringJoiner replies) {
        int end = 0;
        while (end < unit.length() && unit.charAt(end) > ' ') {
            end++;
        }
        if (end == 0) {
            return previous;
        }
        String header = unit.substring(0, end);
        boolean common = header.charAt(0) == '*';
        if (!common && header.charAt(0) != ':') {
            header = previous.substring(0, previous.lastIndexOf(':') + 1) + header;
        }
        try {
            Headers.Found found = headers.find(header);
            String reply =
                    found.handler().handle(new Call(found.suffix(), unit.substring(Math.min(unit.length(), end + 1))));
            if (reply != null) {
                replies.add(common ? reply : headed(header, reply));
            }
        } catch (Refusal refusal) {
            queue(refusal);
        }
        return common ? previous : header;
    }

    final void overrun() {
        synchronized (bench) {
            queue(new Refusal(-363, "Input buffer overrun"));
        }
    }
}
