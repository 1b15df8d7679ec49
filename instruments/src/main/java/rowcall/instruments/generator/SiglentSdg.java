package rowcall.instruments.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Waveform;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Identity;

/** Siglent SDG6000X. It ignores a wrong key and clamps a wrong value without an error, so only read-backs count. */
final class SiglentSdg extends FunctionGenerator {
    /** The highest sine, in hundreds of MHz rounded down. */
    private static final Pattern MODEL = Pattern.compile("SDG60([235])2X(-E)?");

    private static final double SAMPLE_RATE = 300e6;

    private final Map<Integer, Samples> uploaded = new HashMap<>();
    private final Map<Integer, Boolean> switchedOn = new HashMap<>();
    private int leadChannel = 1;

    SiglentSdg(Link link) {
        super(link, Dialect.STEPWISE, "a Siglent SDG6000X", upTo("SDG6000X", 500e6));
    }

    private static Capability upTo(String model, double highestSine) {
        List<Capability.Band> sines = new ArrayList<>(List.of(
                new Capability.Band(40e6, 10),
                new Capability.Band(120e6, 5),
                new Capability.Band(160e6, 2.5),
                new Capability.Band(Math.min(highestSine, 350e6), 1.5)));
        if (highestSine > 350e6) {
            sines.add(new Capability.Band(highestSine, 0.64));
        }
        return new Capability(model, sines, 2e-9, 2e-9, 10e-6, 3.4e-9, SAMPLE_RATE);
    }

    @Override
    protected boolean recognise(Identity identity) {
        Matcher model = MODEL.matcher(identity.model());
        if (!identity.maker().startsWith("SIGLENT") || !model.matches()) {
            return false;
        }
        int hundreds = Integer.parseInt(model.group(1));
        capability = upTo(identity.model(), hundreds == 3 ? 350e6 : hundreds * 100e6);
        return true;
    }

    @Override
    protected void begin() {
        super.begin();
        uploaded.clear();
        switchedOn.clear();
    }

    @Override
    void output(int channel, boolean on) {
        Batch batch = session.batch();
        if (!Objects.equals(switchedOn.put(channel, on), on)) {
            String header = "C" + channel + ":OUTP";
            batch.send(header + (on ? " ON" : " OFF"));
            (on ? Pairs.of(header, "ON").word("LOAD", "50").word("PLRT", "NOR") : Pairs.of(header, "OFF"))
                    .expect(batch);
            batch.complete();
        }
    }

    @Override
    boolean load(int channel, @Nullable Waveform old, Waveform waveform) {
        String prefix = "C" + channel + ":";
        boolean reshaped = old == null || old.getClass() != waveform.getClass();
        if (reshaped) {
            // Each shape takes only its own keys, so a new shape starts with whatever levels it last had.
            output(channel, false);
        }
        if (old == null) {
            prepare(prefix);
        }
        Batch batch = session.batch();
        if (reshaped) {
            Pairs.of(prefix + "BTWV").word("STATE", "OFF").set(batch);
            batch.forget(prefix + "SRATE?");
            uploaded.remove(channel);
        }
        Pairs wave = Pairs.of(prefix + "BSWV").word("WVTP", shape(waveform));
        if (reshaped) {
            wave.send(batch);
        }
        Swing swing = Swing.of(waveform);
        Swing before = reshaped ? null : Swing.of(Objects.requireNonNull(old));
        // A large swing rules out the highest sines, so it shrinks first and grows last.
        boolean levelsFirst = before != null && swing.amplitude() < before.amplitude();
        if (levelsFirst) {
            setLevels(batch, wave, before, swing);
        }
        boolean lost = setTiming(batch, wave, channel, reshaped ? null : old, waveform);
        if (!levelsFirst) {
            setLevels(batch, wave, before, swing);
        }
        wave.expect(batch);
        batch.recheck(prefix + "OUTP?");
        batch.complete();
        return lost;
    }

    private void prepare(String prefix) {
        Batch batch = session.batch();
        Pairs.of(prefix + "OUTP", "OFF").word("LOAD", "50").word("PLRT", "NOR").set(batch);
        Pairs.of(prefix + "MDWV").word("STATE", "OFF").set(batch);
        Pairs.of(prefix + "SWWV").word("STATE", "OFF").set(batch);
        batch.run();
    }

    private static String shape(Waveform waveform) {
        if (timed(waveform)) {
            return waveform instanceof Waveform.Pulse ? "PULSE" : "ARB";
        }
        return waveform instanceof Waveform.Sine ? "SINE" : "DC";
    }

    /** {@code before} is null while the output is off. */
    private static void setLevels(Batch batch, Pairs wave, @Nullable Swing before, Swing swing) {
        if (swing.amplitude() == 0) {
            wave.number("OFST", swing.offset(), swing.tolerance()).send(batch, "OFST");
            return;
        }
        wave.number("AMP", swing.amplitude(), swing.tolerance()).number("OFST", swing.offset(), swing.tolerance());
        if (before == null) {
            // The unknown offset may hold the amplitude back at first.
            wave.send(batch, "AMP", "OFST", "AMP");
            return;
        }
        // The offset moves while the amplitude is the smaller, so the swing stays within the old or the new one.
        wave.sendIf(swing.amplitude() < before.amplitude(), batch, "AMP");
        wave.sendIf(swing.offset() != before.offset(), batch, "OFST");
        wave.sendIf(swing.amplitude() > before.amplitude(), batch, "AMP");
    }

    /** Returns whether the channel lost its phase. {@code old} has the same shape, or is null. */
    private boolean setTiming(Batch batch, Pairs wave, int channel, @Nullable Waveform old, Waveform waveform) {
        if (waveform instanceof Waveform.Sine sine) {
            frequency(wave, sine.frequency());
            if (!(old instanceof Waveform.Sine was) || was.frequency() != sine.frequency()) {
                wave.send(batch, "FRQ");
            }
        } else if (waveform instanceof Waveform.Pulse pulse) {
            return setPulse(batch, wave, old instanceof Waveform.Pulse was ? upward(was) : null, upward(pulse));
        } else if (waveform instanceof Waveform.Steps steps) {
            return upload(batch, channel, Samples.of(steps, Swing.of(steps), SAMPLE_RATE));
        }
        return false;
    }

    private static void frequency(Pairs wave, double frequency) {
        wave.number("FRQ", frequency, 1e-6 + 1e-9 * frequency);
    }

    /** A downward pulse is the gap in an upward one, which needs no trust in what inversion does to an offset. */
    private static Waveform.Pulse upward(Waveform.Pulse p) {
        return p.active() > p.rest()
                ? p
                : new Waveform.Pulse(
                        p.frequency(),
                        /* rest= */ p.active(),
                        /* active= */ p.rest(),
                        p.delay() + p.width(),
                        1 / p.frequency() - p.width(),
                        p.edge());
    }

    private static boolean setPulse(Batch batch, Pairs wave, Waveform.@Nullable Pulse old, Waveform.Pulse pulse) {
        frequency(wave, pulse.frequency());
        double edgeTolerance = 1e-10 + 5e-3 * pulse.edge();
        wave.number("WIDTH", pulse.width(), 1e-10 + 1e-5 * pulse.width())
                .number("RISE", pulse.edge(), edgeTolerance)
                .number("FALL", pulse.edge(), edgeTolerance)
                .number("DLY", delay(pulse), 1e-10 + 1e-5 * delay(pulse));
        boolean retuned = old == null || old.frequency() != pulse.frequency();
        if (old == null) {
            // The unknown edges may not fit the width, nor the width the new edges.
            wave.send(batch, "FRQ", "WIDTH", "RISE", "FALL", "WIDTH");
        } else {
            retime(
                    old,
                    pulse,
                    () -> wave.sendIf(retuned, batch, "FRQ"),
                    () -> wave.sendIf(old.width() != pulse.width(), batch, "WIDTH"),
                    () -> wave.sendIf(old.edge() != pulse.edge(), batch, "RISE", "FALL"));
        }
        boolean moved = old == null || retuned || delay(old) != delay(pulse);
        wave.sendIf(moved, batch, "DLY");
        return moved;
    }

    private boolean upload(Batch batch, int channel, Samples samples) {
        if (samples.equals(uploaded.put(channel, samples))) {
            return false;
        }
        String name = "rowcall" + channel;
        StringBuilder command = new StringBuilder("C" + channel + ":WVDT WVNM," + name + ",WAVEDATA,");
        for (Samples.Run run : samples.runs()) {
            int code = withoutLineFeed(run.code());
            command.append(("" + (char) (code & 0xFF) + (char) (code >> 8 & 0xFF)).repeat(run.length()));
        }
        batch.send(command.toString()).send("C" + channel + ":ARWV NAME," + name);
        batch.expect("C" + channel + ":ARWV?", name, reply -> reply.contains("NAME," + name));
        Pairs.of("C" + channel + ":SRATE")
                .word("MODE", "TARB")
                .number("VALUE", samples.rate(), 1e-9 * samples.rate())
                .word("INTER", "HOLD")
                .set(batch);
        return true;
    }

    /**
     * The nearest code with no line feed in it: the data has no length, so on a socket that byte would end it. A level
     * moves by at most 0.2 % of the swing, and nearly always by one code or none.
     */
    static int withoutLineFeed(int code) {
        if (code >> 8 == '\n') {
            return (code & 0xFF) < 0x80 ? 0x09FF : 0x0B00;
        }
        return (code & 0xFF) == '\n' ? code + 1 : code;
    }

    @Override
    void arm(List<Integer> timed, boolean lead) {
        if (timed.isEmpty()) {
            return;
        }
        Batch batch = session.batch();
        leadChannel = timed.get(0);
        if (lead) {
            Pairs.of("COUP").word("TRDUCH", "ON").set(batch);
        } else {
            batch.send("ROSC EXT");
            Pairs.of("ROSC", "EXT").expect(batch);
        }
        for (int channel : timed) {
            // Nothing but leaving burst mode ends an endless burst.
            batch.send("C" + channel + ":BTWV STATE,OFF");
            Pairs burst = Pairs.of("C" + channel + ":BTWV")
                    .word("STATE", "ON")
                    .word("TRSR", lead ? "MAN" : "EXT")
                    .word("GATE_NCYC", "NCYC")
                    .word("TIME", "INF");
            (lead ? burst.word("TRMD", channel == leadChannel ? "RISE" : "OFF") : burst).set(batch);
        }
        batch.complete();
    }

    @Override
    public void start() {
        session.batch().send("C" + leadChannel + ":BTWV MTRIG").complete();
    }
}
