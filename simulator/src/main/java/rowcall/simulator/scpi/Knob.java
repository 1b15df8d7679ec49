package rowcall.simulator.scpi;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One setting of a virtual instrument, with a value for each channel: a number, a switch, or one of some words. */
public final class Knob {
    /** Channels count from 1. */
    private static final int SLOTS = 5;

    /** The value that the instrument takes when it is asked for another. */
    public interface Fit {
        double of(int channel, double wanted);
    }

    private final double initial;
    private final double least;
    private final double most;
    private final List<String> words;
    private final boolean flag;
    private final double[] values = new double[SLOTS];
    private final @Nullable String[] replies = new String[SLOTS];
    private Fit fit = (channel, wanted) -> wanted;
    private IntConsumer then = channel -> {};
    private DoubleFunction<String> format;

    private Knob(double initial, double least, double most, List<String> words, boolean flag) {
        this.initial = initial;
        this.least = least;
        this.most = most;
        this.words = words;
        this.flag = flag;
        format = value -> flag
                ? (value == 0 ? "0" : "1")
                : words.isEmpty() ? Numbers.scientific(value) : Keyword.shortForm(words.get((int) value));
        Arrays.fill(values, initial);
    }

    public static Knob number(double initial, double least, double most) {
        return new Knob(initial, least, most, List.of(), false);
    }

    public static Knob count(int initial, int least, int most) {
        return number(initial, least, most).shown(value -> Long.toString(Math.round(value)));
    }

    public static Knob flag(boolean initial) {
        return new Knob(initial ? 1 : 0, 0, 1, List.of("OFF", "ON"), true);
    }

    /** The first word is the one after a reset. */
    public static Knob choice(String... words) {
        return new Knob(0, 0, words.length - 1, List.of(words), false);
    }

    /** Rounds a value, or holds it within limits that other settings set. */
    public Knob fitted(Fit rule) {
        fit = rule;
        return this;
    }

    /** Runs, with the channel, after a command has really changed the value. */
    public Knob then(IntConsumer action) {
        then = action;
        return this;
    }

    public Knob shown(DoubleFunction<String> reply) {
        format = reply;
        return this;
    }

    /** A switch that reads back in words. */
    public Knob shown(String off, String on) {
        return shown(value -> value == 0 ? off : on);
    }

    public double get(int channel) {
        return values[channel];
    }

    public boolean on(int channel) {
        return values[channel] != 0;
    }

    /** Whether it is at this word, spelled as it was declared. */
    public boolean is(int channel, String word) {
        return words.get((int) values[channel]).equals(word);
    }

    /** The instrument moves it by itself. */
    public void put(int channel, double value) {
        values[channel] = value;
        replies[channel] = null;
    }

    /** Sets it as a command does, and tells whether the value lay within its range. */
    public boolean turn(int channel, String argument) {
        double wanted = parse(argument);
        double held = Numbers.within(wanted, least, most);
        double value = fit.of(channel, held);
        if (value != values[channel]) {
            put(channel, value);
            then.accept(channel);
        }
        return held == wanted;
    }

    private double parse(String argument) {
        for (int i = 0; i < words.size(); i++) {
            if (Keyword.spells(words.get(i), argument)) {
                return i;
            }
        }
        if (flag) {
            return Math.rint(Call.decimal(argument)) == 0 ? 0 : 1;
        }
        if (!words.isEmpty()) {
            throw Refusal.illegalValue();
        }
        if (!argument.isEmpty() && Character.isLetter(argument.charAt(0))) {
            if (Keyword.spells("MINimum", argument)) {
                return least;
            }
            if (Keyword.spells("MAXimum", argument)) {
                return most;
            }
            if (Keyword.spells("DEFault", argument)) {
                return initial;
            }
        }
        return Call.decimal(argument);
    }

    public String reply(int channel) {
        String reply = replies[channel];
        if (reply == null) {
            reply = format.apply(values[channel]);
            replies[channel] = reply;
        }
        return reply;
    }

    public void reset() {
        Arrays.fill(values, initial);
        Arrays.fill(replies, null);
    }
}
