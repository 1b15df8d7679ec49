package rowcall.simulator.twin;

import java.awt.Shape;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Call;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Numbers;
import rowcall.simulator.scpi.Refusal;

/** Siglent SDG6052X: keys and values, not a SCPI tree. It ignores a wrong key and clamps a wrong value in silence. */
final class SiglentTwin extends GeneratorTwin {
    private static final double HIGHEST_SINE = 500e6;
    private static final String DATA = ",WAVEDATA,";

    private final Knob function = knob(Knob.choice("SINE", "PULSE", "ARB", "DC").then(this::retimed));
    private final Knob polarity = knob(Knob.choice("NOR", "INVT").then(this::changed));
    private final Knob load =
            knob(Knob.number(Numbers.INFINITY, 50, Numbers.INFINITY).then(this::changed));
    private final Knob burst = knob(Knob.choice("OFF", "ON").then(this::rearm));
    private final Knob source = knob(Knob.choice("INT", "EXT", "MAN").then(this::rearm));
    private final Knob cycles = knob(Knob.number(1, 1, Numbers.INFINITY).then(this::rearm));
    private final Knob triggerOut = knob(Knob.choice("OFF", "RISE", "FALL"));
    private final Knob bothChannels = knob(Knob.choice("OFF", "ON"));
    private final Knob reference = knob(Knob.choice("INT", "EXT"));
    private final Knob mode = knob(Knob.choice("DDS", "TARB").then(this::retimed));
    private final Knob rate = knob(Knob.number(1e6, 1e-6, 300e6).then(this::retimed));
    private final Knob interpolation = knob(Knob.choice("LINE", "HOLD").then(this::changed));
    private final Map<String, Samples> stored = new HashMap<>();
    private final Map<Integer, String> chosen = new HashMap<>();
    private int triggering;

    SiglentTwin(String name, Bench bench) {
        super(name, bench, "Siglent Technologies,SDG6052X", HIGHEST_SINE, 2e-9, 3.4e-9);
        scpiCommands();
        List.of(output, frequency, width, edge, delay).forEach(this::knob);
        command("C#:OUTP", this::setOutput);
        query("C#:OUTP?", call -> showOutput(channel(call)));
        pairs("C#:BSWV", this::setWave, this::showWave);
        pairs("C#:BTWV", this::setBurst, this::showBurst);
        pairs("C#:MDWV", (channel, key, value) -> {}, channel -> "STATE,OFF");
        pairs("C#:SWWV", (channel, key, value) -> {}, channel -> "STATE,OFF");
        pairs("C#:SRATE", this::setRate, this::showRate);
        pairs("C#:ARWV", this::choose, channel -> "NAME," + chosen.getOrDefault(channel, "StairUp") + ".bin");
        pairs(
                "COUP",
                (channel, key, value) -> set(key.equals("TRDUCH") ? bothChannels : null, 1, value),
                channel -> "TRACE,OFF,FCOUP,OFF,PCOUP,OFF,ACOUP,OFF,TRDUCH," + bothChannels.reply(1));
        command("ROSC", call -> set(reference, 1, call.text(0)));
        query("ROSC?", call -> reference.reply(1) + ",10MOUT,ON");
        command("C#:WVDT", this::store);
        reset();
    }

    private interface Setter {
        void set(int channel, String key, String value);
    }

    private void pairs(String header, Setter setter, IntFunction<String> reply) {
        command(header, call -> {
            List<String> fields = call.arguments();
            for (int i = 0; i < fields.size(); i += 2) {
                setter.set(
                        channel(call),
                        fields.get(i).toUpperCase(Locale.ROOT),
                        i + 1 < fields.size() ? fields.get(i + 1) : "");
            }
        });
        query(header + "?", call -> reply.apply(channel(call)));
    }

    private static void set(@Nullable Knob knob, int channel, String value) {
        try {
            if (knob != null) {
                knob.turn(channel, value);
            }
        } catch (Refusal unknownWord) {
            // It queues no error for this.
        }
    }

    private void setOutput(Call call) {
        List<String> fields = call.arguments();
        for (int i = 0; i < fields.size(); i++) {
            switch (fields.get(i).toUpperCase(Locale.ROOT)) {
                case "LOAD" -> set(load, channel(call), call.text(++i).replace("HZ", "INF"));
                case "PLRT" -> set(polarity, channel(call), call.text(++i));
                default -> set(output, channel(call), fields.get(i));
            }
        }
    }

    private String showOutput(int channel) {
        return (output.on(channel) ? "ON" : "OFF") + ",LOAD,"
                + (load.get(channel) >= Numbers.INFINITY ? "HZ" : plain(load.get(channel))) + ",PLRT,"
                + polarity.reply(channel);
    }

    private void setWave(int channel, String key, String value) {
        boolean steady = shape(channel) == Shape.DC;
        boolean pulse = shape(channel) == Shape.PULSE;
        switch (steady && !key.equals("WVTP") && !key.equals("OFST") ? "" : key) {
            case "WVTP" -> set(function, channel, value);
            case "FRQ" -> set(frequency, channel, value);
            case "AMP" -> setAmplitude(channel, Call.decimal(value));
            case "OFST" -> setOffset(channel, Call.decimal(value));
            case "HLEV", "LLEV" -> setLevel(channel, key.equals("HLEV"), Call.decimal(value));
            case "WIDTH" -> set(pulse ? width : null, channel, value);
            case "RISE", "FALL" -> set(pulse ? edge : null, channel, value);
            case "DLY" -> set(pulse ? delay : null, channel, value);
            default -> {}
        }
        double megahertz = frequency.get(channel) / 1e6;
        double most = megahertz <= 40 ? 20 : megahertz <= 120 ? 10 : megahertz <= 160 ? 5 : megahertz <= 350 ? 3 : 1.28;
        if (shape(channel) == Shape.SINE && amplitude(channel) > most) {
            setAmplitude(channel, most * shownPerVolt(channel));
        }
    }

    private String showWave(int channel) {
        String wave = "WVTP," + function.reply(channel);
        if (shape(channel) == Shape.DC) {
            return wave + volts("OFST", channel, offset(channel));
        }
        wave += ",FRQ," + plain(frequency.get(channel)) + "HZ" + volts("AMP", channel, amplitude(channel))
                + volts("OFST", channel, offset(channel)) + volts("HLEV", channel, high.get(channel))
                + volts("LLEV", channel, low.get(channel));
        return shape(channel) != Shape.PULSE
                ? wave + ",PHSE,0"
                : wave + ",WIDTH," + plain(width.get(channel)) + ",RISE," + plain(edge.get(channel)) + "S,FALL,"
                        + plain(edge.get(channel)) + "S,DLY," + plain(delay.get(channel));
    }

    private String volts(String key, int channel, double openCircuit) {
        return "," + key + "," + plain(Math.rint(openCircuit * shownPerVolt(channel) * 1e6) / 1e6) + "V";
    }

    private static String plain(double value) {
        return value == (long) value
                ? Long.toString((long) value)
                : Double.toString(value).replace('E', 'e');
    }

    /** While burst mode is off, its other keys are dropped. */
    private void setBurst(int channel, String key, String value) {
        switch (burst.on(channel) || key.equals("STATE") ? key : "") {
            case "STATE" -> set(burst, channel, value);
            case "TRSR" -> set(source, channel, value);
            case "TIME" -> set(cycles, channel, value);
            case "TRMD" -> set(triggerOut, channel, value);
            case "MTRIG" -> {
                triggering = channel;
                bench.start(source.is(channel, "MAN")
                        && triggerOut.on(channel)
                        && emitter(channel).waiting());
                triggering = 0;
            }
            default -> {}
        }
    }

    private String showBurst(int channel) {
        return !burst.on(channel)
                ? "STATE,OFF"
                : "STATE,ON,TRSR," + source.reply(channel) + ",TRMD," + triggerOut.reply(channel) + ",TIME,"
                        + (cycles.get(channel) >= Numbers.INFINITY ? "INF" : plain(cycles.get(channel)))
                        + ",GATE_NCYC,NCYC,CARR," + showWave(channel);
    }

    private void rearm(int channel) {
        emitter(channel).await(burst.on(channel) && !source.is(channel, "INT"));
        changed(channel);
    }

    private void setRate(int channel, String key, String value) {
        set(Map.of("MODE", mode, "VALUE", rate, "INTER", interpolation).get(key), channel, value);
    }

    private String showRate(int channel) {
        return mode.on(channel)
                ? "MODE,TARB,VALUE," + plain(rate.get(channel)) + "Sa/s,INTER," + interpolation.reply(channel)
                : "MODE,DDS";
    }

    /** The data has no header: it is all that follows, as little-endian words. */
    private void store(Call call) {
        String text = call.raw();
        int data = text.indexOf(DATA);
        if (!text.startsWith("WVNM,") || data < "WVNM,".length() || text.length() < data + DATA.length() + 4) {
            throw Refusal.illegalValue();
        }
        int from = data + DATA.length();
        stored.put(text.substring("WVNM,".length(), data), Samples.of((text.length() - from) / 2, i ->
                (short) (text.charAt(from + 2 * i) | text.charAt(from + 2 * i + 1) << 8)));
    }

    private void choose(int channel, String key, String name) {
        if (key.equals("NAME") && stored.containsKey(name)) {
            chosen.put(channel, name);
            retimed(channel);
        }
    }

    @Override
    void emitSamples(int channel, double offset, double peak) {
        Samples samples = stored.get(chosen.getOrDefault(channel, ""));
        if (samples == null) {
            samples = Samples.of(8, i -> (2 * i - 7) * Short.MAX_VALUE / 7);
        }
        double perSecond = mode.on(channel) ? rate.get(channel) : samples.count() * frequency.get(channel);
        emitter(channel)
                .samples(
                        samples,
                        perSecond,
                        0,
                        Math.max(2.4e-9, interpolation.on(channel) ? 0 : 0.8 / perSecond),
                        offset,
                        peak);
    }

    @Override
    boolean hears(int channel, boolean onTriggerLine) {
        boolean manual = triggering == channel || (triggering != 0 && bothChannels.on(1));
        return cycles.get(channel) >= Numbers.INFINITY && (source.is(channel, "MAN") ? manual : onTriggerLine);
    }

    @Override
    Shape shape(int channel) {
        return SHAPES.get((int) function.get(channel));
    }

    @Override
    boolean inverted(int channel) {
        return polarity.on(channel);
    }

    @Override
    double shownPerVolt(int channel) {
        return across(load.get(channel));
    }

    @Override
    void conflict(String why) {}

    @Override
    protected void clamped() {}

    @Override
    protected boolean joins() {
        return false;
    }

    @Override
    protected String headed(String header, String reply) {
        String name = header.toUpperCase(Locale.ROOT).replaceAll("^:|\\?$", "");
        return name.startsWith("SYST") ? reply : name + " " + reply;
    }

    /** It starts at 4 V peak to peak into an open circuit. */
    @Override
    protected void reset() {
        chosen.clear();
        super.reset();
        for (int channel = 1; channel <= channels; channel++) {
            high.put(channel, 2);
            low.put(channel, -2);
        }
    }
}
