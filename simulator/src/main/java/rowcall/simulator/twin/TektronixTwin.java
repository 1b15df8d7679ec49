package rowcall.simulator.twin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Numbers;

/** Tektronix MSO44B with 1 GHz. Replies repeat their header until it is told otherwise, and errors are events. */
final class TektronixTwin extends ScopeTwin {
    private static final double CONVERTER_DIVISIONS = 10.24;
    private static final double BANDWIDTH = 1e9;

    private final Knob header = Knob.flag(true);
    private final Knob display = knob("DISplay:GLObal:CH#:STATE", Knob.flag(false));
    private final Knob termination = knob("CH#:TERmination", Knob.number(MEGOHM, 50, MEGOHM));
    private final Knob limit = knob(Knob.number(BANDWIDTH, 20e6, BANDWIDTH));
    private final Knob position = knob("CH#:POSition", Knob.number(0, -5, 5));
    private final Knob rate = knob(
            "HORizontal:SAMPLERate",
            Knob.number(1.25e9, 1.25, 6.25e9).fitted((channel, wanted) -> nearestStep(wanted, 1.25, 2.5, 6.25)));
    private final Knob length = knob("HORizontal:RECOrdlength", Knob.count(1250, 1000, 1_000_000));
    private final Knob delayed = knob("HORizontal:DELay:MODe", Knob.flag(false));
    private final Knob percent = knob("HORizontal:POSition", Knob.number(50, 0, 100));
    private final Knob sweep = knob("TRIGger:A:MODe", Knob.choice("AUTO", "NORMal"));
    private final Knob source = knob("TRIGger:A:EDGE:SOUrce", Knob.choice("CH1", "CH2", "CH3", "CH4", "AUXiliary"));
    private final Knob slope = knob("TRIGger:A:EDGE:SLOpe", Knob.choice("RISe", "FALL"));
    private final Knob mode = knob("ACQuire:MODe", Knob.choice("SAMple", "AVErage"));
    private final Knob count = knob("ACQuire:NUMAVg", Knob.count(16, 2, 10_240));
    private final Knob stopAfter = knob("ACQuire:STOPAfter", Knob.choice("RUNSTop", "SEQuence"));
    private final Knob running = knob("ACQuire:STATE", Knob.flag(true).then(this::switched));
    private final Knob read = knob("DATa:SOUrce", Knob.choice("CH1", "CH2", "CH3", "CH4"));
    private final Knob encoding = knob("DATa:ENCdg", Knob.choice("RIBinary", "RPBinary", "SRIbinary", "SRPbinary"));
    private final Knob width = knob("DATa:WIDth", Knob.count(1, 1, 2));
    private final Knob first = knob("DATa:STARt", Knob.count(1, 1, 1_000_000));
    private final Knob last = knob("DATa:STOP", Knob.count(1250, 1, 1_000_000));
    private final Map<Integer, int[]> records = new HashMap<>();
    private final List<String> readable = new ArrayList<>();
    private boolean armed;
    private int taken;
    private int recorded;

    TektronixTwin(String name, Bench bench) {
        super(name, bench, "TEKTRONIX,MSO44B", CONVERTER_DIVISIONS, BANDWIDTH, 6.25e9);
        statusCommands();
        command("HEADer", call -> turn(header, 1, call.text(0)));
        query("HEADer?", call -> header.reply(1));
        query("ALLEv?", call -> events());
        query("CONFIGuration:ANALOg:BANDWidth?", call -> Numbers.scientific(BANDWIDTH, 5));
        knob("CH#:PROBEFunc:EXTAtten", probe);
        query("CH#:PRObe:GAIN?", call -> "1.0000");
        knob("CH#:SCAle", scale);
        knob("CH#:OFFSet", offset);
        knob("CH#:COUPling", coupling);
        knob("CH#:INVert", inverted);
        command("CH#:BANdwidth", call -> turn(limit, channel(call), call.text(0).replaceFirst("(?i)FULL?", "MAX")));
        query("CH#:BANdwidth?", call -> limit.reply(channel(call)));
        query("CH#:CLIPping?", call -> Arrays.stream(record(channel(call))).anyMatch(ScopeTwin::clipped) ? "1" : "0");
        knob("HORizontal:MODe", Knob.choice("AUTO", "MANual"));
        knob("HORizontal:MODe:MANual:CONFIGure", Knob.choice("HORIZontalscale"));
        knob("HORizontal:DELay:TIMe", delay);
        knob("TRIGger:A:TYPe", Knob.choice("EDGE"));
        knob("TRIGger:AUXLevel", level);
        query("BUSY?", call -> busy() ? "1" : "0");
        query("*OPC?", call -> {
            armed = true;
            if (busy()) {
                throw new Blocked();
            }
            return "1";
        });
        query("ACQuire:NUMACq?", call -> Integer.toString(taken));
        query("WFMOutpre:YMUlt?", call -> Numbers.scientific(chosen().span() / codeCount()));
        query("WFMOutpre:YOFf?", call -> Integer.toString(signed() ? 0 : codeCount() / 2));
        query("WFMOutpre:YZEro?", call -> Numbers.scientific(chosen().centre()));
        query("WFMOutpre:XINcr?", call -> Numbers.scientific(interval()));
        query("WFMOutpre:XZEro?", call -> Numbers.scientific(chosen().start() + triggerIndex() * interval()));
        query("WFMOutpre:PT_Off?", call -> Long.toString(triggerIndex() - (long) first.get(1) + 1));
        query("WFMOutpre:NR_Pt?", call -> Integer.toString(piece().length));
        query("CURVe?", call -> curve());
    }

    @Override
    boolean fiftyOhm(int channel) {
        return termination.get(channel) == 50;
    }

    @Override
    boolean bandLimited(int channel) {
        return limit.get(channel) < BANDWIDTH;
    }

    @Override
    double centre(int channel) {
        return offset.get(channel) - position.get(channel) * scale.get(channel);
    }

    @Override
    double offsetLimit(double connectorScale, boolean fiftyOhm) {
        return connectorScale < 0.0995 ? 1 : 10;
    }

    @Override
    protected String headed(String asked, String reply) {
        String name = asked.toUpperCase(Locale.ROOT).replace("?", "");
        return header.on(1) ? (name.startsWith(":") ? "" : ":") + name + " " + reply : reply;
    }

    /** Only what {@code *ESR?} has summed up can be read. */
    @Override
    protected void eventsRead() {
        readable.clear();
        for (Optional<String> error = nextError(); error.isPresent(); error = nextError()) {
            readable.add(error.get().substring(1));
        }
    }

    private String events() {
        String events = readable.isEmpty() ? "0,\"No events to report - queue empty\"" : String.join(",", readable);
        readable.clear();
        return events;
    }

    private void switched(int channel) {
        armed = false;
        taken = running.on(channel) ? 0 : taken;
    }

    /** It is still arming at the first poll, and holds the last record until then. */
    private boolean busy() {
        if (!running.on(1) || !stopAfter.is(1, "SEQuence")) {
            return false;
        }
        if (armed) {
            trigger((int) source.get(1) + 1, slope.is(1, "RISe"), sweep.is(1, "AUTO"))
                    .ifPresent(this::take);
        }
        armed = true;
        return running.on(1);
    }

    private void take(double trigger) {
        recorded = (int) length.get(1);
        double seconds = recorded / rate.get(1);
        taken = mode.on(1) ? (int) count.get(1) : 1;
        double start = (delayed.on(1) ? delay.get(1) : 0) - seconds * percent.get(1) / 100;
        acquire(shown(display), trigger, start, seconds, taken);
        records.clear();
        running.put(1, 0);
    }

    private Shot chosen() {
        return shot((int) read.get(1) + 1);
    }

    private int[] record(int channel) {
        Shot shot = shot(channel);
        return records.computeIfAbsent(channel, unused -> codes(shot, recorded));
    }

    private double interval() {
        return chosen().window() / recorded;
    }

    private long triggerIndex() {
        return (long) Math.ceil(-chosen().start() / interval());
    }

    private int codeCount() {
        return width.get(1) == 2 ? FULL_SCALE : 256;
    }

    private boolean signed() {
        return encoding.is(1, "RIBinary") || encoding.is(1, "SRIbinary");
    }

    private int[] piece() {
        int[] codes = record((int) read.get(1) + 1);
        int from = (int) Math.min(first.get(1) - 1, codes.length);
        return Arrays.copyOfRange(codes, from, (int) Numbers.within(last.get(1), from, codes.length));
    }

    private String curve() {
        byte[] bytes = bytes(piece(), width.get(1) == 2, encoding.get(1) < 2, signed());
        return Numbers.block(Integer.toString(bytes.length).length(), bytes);
    }
}
