package rowcall.simulator.twin;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Call;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Numbers;
import rowcall.simulator.scpi.Refusal;

/** Keysight 33622A and 33522B. A setting that conflicts with another is applied in altered form, with an error. */
final class TrueformTwin extends GeneratorTwin {
    private static final int WAITING_FOR_TRIGGER = 32;
    private static final int MEMORY = 1_000_000;
    private static final String BUILT_IN = "EXP_RISE";

    private final Knob function = knob(
            "[SOURce#]:FUNCtion",
            Knob.choice("SINusoid", "PULSe", "ARBitrary", "DC").then(this::reshaped));
    private final Knob polarity =
            knob("OUTPut#:POLarity", Knob.choice("NORMal", "INVerted").then(this::changed));
    private final Knob load =
            knob("OUTPut#:LOAD", Knob.number(50, 1, Numbers.INFINITY).then(this::changed));
    private final Knob burst = knob("[SOURce#]:BURSt:STATe", Knob.flag(false).then(this::rearmed));
    private final Knob cycles =
            knob("[SOURce#]:BURSt:NCYCles", Knob.number(1, 1, Numbers.INFINITY).then(this::rearmed));
    private final Knob source =
            knob("TRIGger#:SOURce", Knob.choice("IMMediate", "EXTernal", "BUS").then(this::rearmed));
    private final Knob triggerOut =
            knob("OUTPut:TRIGger:[STATe]", Knob.flag(false).then(this::changed));
    private final Knob triggerOutSource =
            knob("OUTPut:TRIGger:SOURce", Knob.choice("CH1", "CH2").then(this::changed));
    private final Knob filter = knob(
            "[SOURce#]:FUNCtion:ARBitrary:FILTer",
            Knob.choice("STEP", "NORMal", "OFF").then(this::retimed));
    private final Knob rate;
    private final List<Memory> memories = List.of(new Memory(), new Memory());
    private final double heldEdge;
    private boolean triggering;

    private static final class Memory {
        final Map<String, Samples> waveforms = new HashMap<>();
        String chosen = BUILT_IN;
        int used;

        Samples samples() {
            Samples samples = waveforms.get(chosen);
            return samples != null
                    ? samples
                    : Samples.of(250, i -> (int) (Short.MAX_VALUE * Math.exp((i - 249) / 50.0)));
        }

        void clear() {
            waveforms.clear();
            chosen = BUILT_IN;
            used = 0;
        }
    }

    static TrueformTwin model33622a(String name, Bench bench) {
        return new TrueformTwin(name, bench, "Agilent Technologies,33622A", 120e6, 2.9e-9, 5e-9, 250e6);
    }

    static TrueformTwin model33522b(String name, Bench bench) {
        return new TrueformTwin(name, bench, "Agilent Technologies,33522B", 30e6, 8.4e-9, 16e-9, 62.5e6);
    }

    private TrueformTwin(
            String name,
            Bench bench,
            String model,
            double highestSine,
            double fastestEdge,
            double narrowest,
            double fastestRate) {
        super(name, bench, model, highestSine, fastestEdge, narrowest);
        heldEdge = 1.2 * fastestEdge;
        rate = knob(
                "[SOURce#]:FUNCtion:ARBitrary:SRATe",
                Knob.number(40e3, 1e-6, fastestRate).then(this::retimed));
        scpiCommands();
        knob("OUTPut#:[STATe]", output);
        knob("[SOURce#]:FREQuency", frequency);
        knob("TRIGger#:DELay", delay);
        knob("[SOURce#]:FUNCtion:PULSe:WIDTh", width);
        knob("[SOURce#]:FUNCtion:PULSe:TRANsition:[BOTH]", edge);
        query("[SOURce#]:FUNCtion:PULSe:TRANsition:LEADing?", call -> edge.reply(channel(call)));
        knob("[SOURce#]:FUNCtion:PULSe:HOLD", Knob.choice("WIDTh"));
        knob("[SOURce#]:BURSt:MODE", Knob.choice("TRIGgered"));
        knob("[SOURce#]:VOLTage:UNIT", Knob.choice("VPP"));
        for (String mode : List.of("AM", "FM", "PM", "FSKey", "BPSK", "PWM", "SUM", "SWEep")) {
            knob("[SOURce#]:" + mode + ":STATe", Knob.flag(false));
        }
        level("", this::amplitude, call -> setAmplitude(channel(call), call.number(0)));
        level(":OFFSet", this::offset, call -> setOffset(channel(call), call.number(0)));
        level(":HIGH", high::get, call -> setLevel(channel(call), true, call.number(0)));
        level(":LOW", low::get, call -> setLevel(channel(call), false, call.number(0)));
        command("ABORt", call -> IntStream.rangeClosed(1, channels).forEach(this::rearm));
        command("*TRG", call -> trigger());
        query("ROSCillator:SOURce:CURRent?", call -> "EXT");
        query(
                "STATus:OPERation:CONDition?",
                call -> "+" + (emitter(1).waiting() || emitter(2).waiting() ? WAITING_FOR_TRIGGER : 0));
        command("[SOURce#]:DATA:VOLatile:CLEar", call -> {
            memory(call).clear();
            emit(channel(call));
        });
        command("[SOURce#]:DATA:ARBitrary:DAC", this::store);
        command("[SOURce#]:FUNCtion:ARBitrary", this::choose);
        query("[SOURce#]:FUNCtion:ARBitrary?", call -> '"' + memory(call).chosen + '"');
        query(
                "[SOURce#]:FUNCtion:ARBitrary:POINts?",
                call -> "+" + memory(call).samples().count());
    }

    /** The load setting rescales these numbers, and changes nothing at the connector. */
    private void level(String node, IntToDoubleFunction volts, Consumer<Call> set) {
        command("[SOURce#]:VOLTage" + node, set);
        query(
                "[SOURce#]:VOLTage" + node + "?",
                call -> Numbers.scientific(volts.applyAsDouble(channel(call)) * shownPerVolt(channel(call))));
    }

    private Memory memory(Call call) {
        return memories.get(channel(call) - 1);
    }

    private void store(Call call) {
        Memory memory = memory(call);
        String name = call.text(0).toUpperCase(Locale.ROOT);
        int count = call.arguments().size() - 1;
        if (count < 8 || count > 65_536) {
            throw Refusal.outOfRange();
        }
        if (memory.waveforms.containsKey(name)) {
            throw new Refusal(786, "Specified arb waveform already exists");
        }
        int blocks = (count + 127) / 128 * 128;
        if (memory.used + blocks > MEMORY) {
            throw new Refusal(781, "Not enough memory to store new arb waveform");
        }
        memory.waveforms.put(name, Samples.of(count, i -> call.whole(i + 1, -Short.MAX_VALUE, Short.MAX_VALUE)));
        memory.used += blocks;
    }

    private void choose(Call call) {
        Memory memory = memory(call);
        String name = call.text(0).toUpperCase(Locale.ROOT);
        if (!memory.waveforms.containsKey(name)) {
            throw new Refusal(785, "Specified arb waveform does not exist");
        }
        if (!name.equals(memory.chosen)) {
            memory.chosen = name;
            retimed(channel(call));
        }
    }

    private void reshaped(int channel) {
        refuseBurstOfDc(channel);
        retimed(channel);
    }

    private void refuseBurstOfDc(int channel) {
        if (burst.on(channel) && shape(channel) == Shape.DC) {
            conflict("not able to burst DC, burst turned off");
            burst.put(channel, 0);
            emitter(channel).await(false);
        }
    }

    private void rearmed(int channel) {
        refuseBurstOfDc(channel);
        rearm(channel);
        changed(channel);
    }

    private void rearm(int channel) {
        if (burst.on(channel) || emitter(channel).waiting()) {
            emitter(channel).await(burst.on(channel) && !source.is(channel, "IMMediate"));
            emit(channel);
        }
    }

    private void trigger() {
        if (!source.is(1, "BUS") && !source.is(2, "BUS")) {
            throw new Refusal(-211, "Trigger ignored");
        }
        int driver = (int) triggerOutSource.get(1) + 1;
        triggering = true;
        bench.start(
                triggerOut.on(1) && source.is(driver, "BUS") && emitter(driver).waiting());
        triggering = false;
    }

    /** A burst that is not endless is over before anyone looks, and the channel waits again. */
    @Override
    boolean hears(int channel, boolean onTriggerLine) {
        return cycles.get(channel) >= Numbers.INFINITY
                && (source.is(channel, "BUS") ? triggering : onTriggerLine && !triggerOut.on(1));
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
    void emitSamples(int channel, double offset, double peak) {
        double edge = filter.is(channel, "OFF") ? heldEdge : Math.max(heldEdge, 0.8 / rate.get(channel));
        emitter(channel)
                .samples(
                        memories.get(channel - 1).samples(), rate.get(channel), delay.get(channel), edge, offset, peak);
    }

    @Override
    void conflict(String why) {
        queue(Refusal.conflict(why));
    }

    @Override
    protected void reset() {
        memories.forEach(Memory::clear);
        super.reset();
    }
}
