package rowcall.instruments.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Waveform;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Identity;
import rowcall.instruments.scpi.Setting;

/** Keysight 33600A and 33500B. */
final class Trueform extends FunctionGenerator {
    /** The series, the bandwidth class, and a digit that gives the channels. */
    private static final Pattern MODEL = Pattern.compile("33([56])([012])(\\d)[AB]");

    private static final int WAITING_FOR_TRIGGER = 32;
    /** Half the smallest waveform memory, which is given out in blocks of 128 points. */
    private static final int MEMORY = 500_000;

    private static final int MEMORY_BLOCK = 128;

    private final Map<Integer, Channel> known = new HashMap<>();
    private boolean armed;

    /** What the read-backs do not tell. NaN equals nothing, so an unknown level is always sent. */
    private static final class Channel {
        double amplitude = Double.NaN;
        double offset = Double.NaN;

        @Nullable
        Samples samples;

        int memoryUsed = MEMORY;
    }

    Trueform(Link link) {
        super(link, Dialect.FULL, "a Keysight 33600A or 33500B", series33600("33600A", true));
    }

    private static Capability series33600(String model, boolean wide) {
        List<Capability.Band> sines =
                List.of(new Capability.Band(60e6, 10), new Capability.Band(80e6, 8), new Capability.Band(120e6, 4));
        return new Capability(model, sines.subList(0, wide ? 3 : 2), 2.9e-9, 3.3e-9, 10e-6, 5e-9, 250e6);
    }

    @Override
    protected boolean recognise(Identity identity) {
        Matcher model = MODEL.matcher(identity.model());
        if (!identity.keysight() || !model.matches()) {
            return false;
        }
        int last = Integer.parseInt(model.group(3));
        boolean wide = model.group(2).equals("2") || (model.group(2).equals("1") && last == 9);
        channels = last % 2 == 0 ? 2 : 1;
        capability = model.group(1).equals("6")
                ? series33600(identity.model(), wide)
                : new Capability(
                        identity.model(),
                        List.of(new Capability.Band(wide ? 30e6 : 20e6, 10)),
                        8.4e-9,
                        8.4e-9,
                        1e-6,
                        16e-9,
                        62.5e6);
        return true;
    }

    @Override
    protected void begin() {
        super.begin();
        known.clear();
        armed = false;
    }

    @Override
    void output(int channel, boolean on) {
        Batch batch = session.batch();
        if (batch.set(":OUTP" + channel, on)) {
            batch.recheck(":SOUR" + channel + ":FUNC?");
        }
        batch.complete();
    }

    @Override
    boolean load(int channel, @Nullable Waveform old, Waveform waveform) {
        Batch batch = session.batch();
        String source = ":SOUR" + channel;
        Channel state = known.computeIfAbsent(channel, unused -> new Channel());
        if (old == null) {
            batch.set(":OUTP" + channel, false);
            batch.set(":OUTP" + channel + ":LOAD", 50);
            batch.set(source + ":VOLT:UNIT", "VPP");
            // Its last user may have left one on, and no other read-back would show it.
            for (String mode : List.of("AM", "FM", "PM", "FSK", "BPSK", "PWM", "SUM", "SWE")) {
                batch.set(source + ":" + mode + ":STAT", false);
            }
        }
        if (old == null || !timed(waveform)) {
            batch.set(source + ":BURS:STAT", false);
        }
        if (old == null || waveform instanceof Waveform.Dc) {
            batch.set(source + ":FUNC", "DC");
        }
        Swing swing = Swing.of(waveform);
        Swing before =
                old == null || old instanceof Waveform.Dc || waveform instanceof Waveform.Dc ? null : Swing.of(old);
        // A large swing rules out the fastest edges and sines, so it shrinks first and grows last.
        boolean levelsFirst = before == null || swing.amplitude() < before.amplitude();
        if (levelsFirst) {
            setLevels(batch, source, state, before, swing);
        }
        boolean lost = setShape(batch, channel, state, old, waveform);
        if (!levelsFirst) {
            setLevels(batch, source, state, before, swing);
        }
        batch.recheck(":OUTP" + channel + "?");
        batch.complete();
        return lost;
    }

    /** One command where one will do. {@code before} is null in DC, where only the offset shows. */
    private static void setLevels(Batch batch, String source, Channel state, @Nullable Swing before, Swing swing) {
        boolean amplitude = swing.amplitude() != 0 && swing.amplitude() != state.amplitude;
        boolean offset = swing.offset() != state.offset;
        if (before != null && amplitude && offset) {
            boolean highFirst = swing.highFirst(before);
            if (highFirst && swing.high() != before.high()) {
                batch.send(source + ":VOLT:HIGH " + swing.high());
            }
            if (swing.low() != before.low()) {
                batch.send(source + ":VOLT:LOW " + swing.low());
            }
            if (!highFirst && swing.high() != before.high()) {
                batch.send(source + ":VOLT:HIGH " + swing.high());
            }
        } else {
            if (offset) {
                batch.send(source + ":VOLT:OFFS " + swing.offset());
            }
            if (amplitude) {
                batch.send(source + ":VOLT " + swing.amplitude());
            }
        }
        state.offset = swing.offset();
        batch.expect(source + ":VOLT:OFFS?", swing.offset(), swing.tolerance());
        if (swing.amplitude() != 0) {
            state.amplitude = swing.amplitude();
            batch.expect(source + ":VOLT?", swing.amplitude(), swing.tolerance());
        }
    }

    private boolean setShape(Batch batch, int channel, Channel state, @Nullable Waveform old, Waveform waveform) {
        String source = ":SOUR" + channel;
        String polarity = ":OUTP" + channel + ":POL";
        if (!(waveform instanceof Waveform.Pulse)) {
            // Another shape's frequency may squeeze the pulse that is no longer played.
            batch.forget(source + ":FUNC:PULS:WIDT?");
            batch.forget(source + ":FUNC:PULS:TRAN:LEAD?");
        }
        if (waveform instanceof Waveform.Sine sine) {
            // The frequency must suit both shapes when the shape changes, and sines go highest.
            if (timed(old)) {
                batch.set(source + ":FUNC", "SIN");
            }
            setFrequency(batch, source, sine.frequency());
            batch.set(source + ":FUNC", "SIN");
        } else if (waveform instanceof Waveform.Pulse pulse) {
            batch.set(source + ":FUNC:PULS:HOLD", "WIDT");
            Waveform.Pulse before = old instanceof Waveform.Pulse was ? was : null;
            retime(
                    before,
                    pulse,
                    () -> setFrequency(batch, source, pulse.frequency()),
                    () -> batch.set(source + ":FUNC:PULS:WIDT", pulse.width(), 1e-10),
                    () -> batch.set(
                            new Setting(source + ":FUNC:PULS:TRAN:BOTH ", "", source + ":FUNC:PULS:TRAN:LEAD?"),
                            pulse.edge(),
                            1e-10 + 5e-3 * pulse.edge()));
            batch.set(polarity, pulse.active() < pulse.rest() ? "INV" : "NORM");
            batch.set(source + ":FUNC", "PULS");
            return batch.set(":TRIG" + channel + ":DEL", delay(pulse), 0.51 / capability.sampleRate())
                    || before == null
                    || before.frequency() != pulse.frequency();
        } else if (waveform instanceof Waveform.Steps steps) {
            boolean replaced =
                    upload(batch, source, state, Samples.of(steps, Swing.of(steps), capability.sampleRate()));
            batch.set(polarity, "NORM");
            batch.set(":TRIG" + channel + ":DEL", 0, 0.51 / capability.sampleRate());
            // While it plays samples, the frequency follows from their rate.
            batch.forget(source + ":FREQ?");
            return batch.set(source + ":FUNC", "ARB") || replaced;
        }
        return false;
    }

    private static void setFrequency(Batch batch, String source, double frequency) {
        batch.set(source + ":FREQ", frequency, 1e-6 + 1e-10 * frequency);
    }

    /** A name cannot be used twice, so each upload takes a new one until the memory must be cleared. */
    private static boolean upload(Batch batch, String source, Channel state, Samples samples) {
        if (samples.equals(state.samples)) {
            return false;
        }
        if (state.memoryUsed + samples.count() + MEMORY_BLOCK > MEMORY) {
            batch.send(source + ":DATA:VOL:CLE");
            batch.forget(source + ":FUNC:ARB?");
            batch.forget(source + ":FUNC:ARB:SRAT?");
            state.memoryUsed = 0;
        }
        String name = "STEPS" + state.memoryUsed;
        StringBuilder command = new StringBuilder(source + ":DATA:ARB:DAC " + name);
        samples.runs().forEach(run -> command.append(("," + run.code()).repeat(run.length())));
        batch.send(command.toString());
        batch.set(source + ":FUNC:ARB", name);
        batch.set(source + ":FUNC:ARB:SRAT", samples.rate(), 1e-10 * samples.rate());
        batch.set(source + ":FUNC:ARB:FILT", "OFF");
        batch.expect(source + ":FUNC:ARB:POIN?", samples.count(), 0);
        state.memoryUsed += samples.count() + MEMORY_BLOCK;
        state.samples = samples;
        return true;
    }

    @Override
    void arm(List<Integer> timed, boolean lead) {
        Batch batch = session.batch();
        armed = !timed.isEmpty();
        // One connector is the trigger's input and its output.
        if (!lead) {
            batch.set(":OUTP:TRIG", false);
        }
        for (int channel = 1; channel <= channels; channel++) {
            String burst = ":SOUR" + channel + ":BURS";
            if (timed.contains(channel)) {
                batch.set(burst + ":MODE", "TRIG");
                batch.set(":TRIG" + channel + ":SOUR", lead ? "BUS" : "EXT");
                batch.set(burst + ":NCYC", Answer.INFINITY, 1e35);
            }
            batch.set(burst + ":STAT", timed.contains(channel));
        }
        if (!armed) {
            batch.run();
            return;
        }
        if (lead) {
            batch.set(":OUTP:TRIG:SOUR", "CH" + timed.get(0));
            batch.set(":OUTP:TRIG", true);
        }
        Answer condition = batch.send(":ABOR").ask(":STAT:OPER:COND?");
        Answer reference = batch.ask(":ROSC:SOUR:CURR?");
        batch.run();
        if (!lead && !reference.text().equals("EXT")) {
            throw reference.wrong("EXT, from the bench's 10 MHz cable,");
        }
        if ((condition.whole() & WAITING_FOR_TRIGGER) == 0) {
            throw condition.wrong("a wait for the trigger");
        }
    }

    @Override
    public void start() {
        requireStarted(session.batch().send("*TRG"));
    }

    @Override
    public void confirm() {
        if (armed) {
            requireStarted(everySetting());
        } else {
            super.confirm();
        }
    }

    private void requireStarted(Batch batch) {
        Answer condition = batch.ask(":STAT:OPER:COND?");
        batch.run();
        if ((condition.whole() & WAITING_FOR_TRIGGER) != 0) {
            throw session.fail(":STAT:OPER:COND?", "still waits for the common start. Check the trigger line");
        }
    }
}
