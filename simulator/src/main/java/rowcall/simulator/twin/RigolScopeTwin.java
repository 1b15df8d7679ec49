package rowcall.simulator.twin;

import java.util.Arrays;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Numbers;
import rowcall.simulator.scpi.Refusal;

/** Rigol MSO8104. It carries out {@code :RUN} and {@code :SINGle} late: the next poll still sees the old state. */
final class RigolScopeTwin extends ScopeTwin {
    /** 256 codes, at 25 a division. */
    private static final double CONVERTER_DIVISIONS = 10.24;

    private static final int SCREEN_POINTS = 1000;
    private static final int LONGEST_PIECE = 250_000;

    private enum State {
        RUNNING,
        SINGLE,
        STOPPED
    }

    private final Knob display = knob("CHANnel#:DISPlay", Knob.flag(false));
    private final Knob impedance = knob("CHANnel#:IMPedance", Knob.choice("OMEG", "FIFTy"));
    private final Knob limited = knob("CHANnel#:BWLimit", Knob.choice("OFF", "20M"));
    private final Knob fine = knob("CHANnel#:VERNier", Knob.flag(false));
    private final Knob sweep = knob("TRIGger:SWEep", Knob.choice("AUTO", "NORMal", "SINGle"));
    private final Knob source =
            knob("TRIGger:EDGE:SOURce", Knob.choice("CHANnel1", "CHANnel2", "CHANnel3", "CHANnel4", "EXT"));
    private final Knob slope = knob("TRIGger:EDGE:SLOPe", Knob.choice("POSitive", "NEGative"));
    private final Knob depth = knob("ACQuire:MDEPth", Knob.number(1e4, 1e3, 1e6).fitted(this::fitDepth));
    private final Knob read = knob("WAVeform:SOURce", Knob.choice("CHANnel1", "CHANnel2", "CHANnel3", "CHANnel4"));
    private final Knob mode = knob("WAVeform:MODE", Knob.choice("NORMal", "MAXimum", "RAW"));
    private final Knob format = knob("WAVeform:FORMat", Knob.choice("BYTE", "WORD"));
    private final Knob first = knob("WAVeform:STARt", Knob.count(1, 1, 1_000_000));
    private final Knob last = knob("WAVeform:STOP", Knob.count(SCREEN_POINTS, 1, 1_000_000));
    private State state = State.RUNNING;
    private State ordered = State.RUNNING;
    private int recorded = SCREEN_POINTS;

    RigolScopeTwin(String name, Bench bench) {
        super(name, bench, "RIGOL TECHNOLOGIES,MSO8104", CONVERTER_DIVISIONS, 1e9, 10e9);
        scpiCommands();
        knob("CHANnel#:PROBe", probe);
        knob("CHANnel#:SCALe", scale);
        knob("CHANnel#:OFFSet", offset);
        knob("CHANnel#:COUPling", coupling);
        knob("CHANnel#:INVert", inverted);
        knob("TIMebase:[MAIN]:SCALe", timeScale.fitted((channel, seconds) -> nearestStep(seconds, 1, 2, 5)));
        knob("TIMebase:[MAIN]:OFFSet", delay);
        knob("TIMebase:MODE", Knob.choice("MAIN"));
        knob("TRIGger:MODE", Knob.choice("EDGE"));
        knob("TRIGger:EDGE:LEVel", level);
        knob("ACQuire:TYPE", Knob.choice("NORMal"));
        command("RUN", call -> ordered = sweep.is(1, "SINGle") ? State.SINGLE : State.RUNNING);
        command("SINGle", call -> {
            sweep.turn(1, "SINGle");
            ordered = State.SINGLE;
        });
        command("STOP", call -> state = ordered = State.STOPPED);
        query("TRIGger:STATus?", call -> poll());
        query("WAVeform:PREamble?", call -> preamble());
        query("WAVeform:DATA?", call -> data());
    }

    @Override
    boolean fiftyOhm(int channel) {
        return impedance.on(channel);
    }

    @Override
    boolean bandLimited(int channel) {
        return limited.on(channel);
    }

    /** The offset moves the trace, not the screen. */
    @Override
    double centre(int channel) {
        return -offset.get(channel);
    }

    @Override
    double step(int channel, double volts) {
        return fine.on(channel) ? volts : nearestStep(volts, 1, 2, 5);
    }

    @Override
    double offsetLimit(double connectorScale, boolean fiftyOhm) {
        return connectorScale <= 0.1 ? 1 : fiftyOhm ? 4 : 30;
    }

    private double fitDepth(int channel, double points) {
        return state == State.RUNNING ? nearestStep(points, 1) : depth.get(channel);
    }

    private String poll() {
        if (state == State.SINGLE && ordered == State.SINGLE) {
            trigger((int) source.get(1) + 1, slope.is(1, "POSitive"), false).ifPresent(this::take);
        }
        String status = state == State.STOPPED ? "STOP" : sweep.is(1, "AUTO") ? "AUTO" : "WAIT";
        state = ordered;
        return status;
    }

    /** At the highest sample rate, the memory holds more than the screen shows. */
    private void take(double trigger) {
        recorded = (int) depth.get(1);
        double seconds = Math.max(window(), recorded / sampleRate);
        acquire(shown(display), trigger, delay.get(1) - seconds / 2, seconds, 1);
        state = ordered = State.STOPPED;
    }

    private Shot chosen() {
        if (mode.is(1, "RAW") && state != State.STOPPED) {
            throw Refusal.conflict("the memory can be read only when stopped");
        }
        return shot((int) read.get(1) + 1);
    }

    private int points() {
        return mode.is(1, "NORMal") ? SCREEN_POINTS : recorded;
    }

    private String preamble() {
        Shot shot = chosen();
        int codes = format.on(1) ? FULL_SCALE : 256;
        double perCode = shot.span() / codes;
        return (int) format.get(1) + "," + (int) mode.get(1) + "," + points() + ",1,"
                + Numbers.scientific(shot.window() / points(), 7) + "," + Numbers.scientific(shot.start(), 7) + ",0,"
                + Numbers.scientific(perCode, 7) + "," + Math.round(-shot.centre() / perCode) + "," + codes / 2;
    }

    private String data() {
        int[] codes = codes(chosen(), points());
        int from = (int) Math.min(first.get(1) - 1, codes.length);
        int to = (int) Numbers.within(last.get(1), from, Math.min(codes.length, from + LONGEST_PIECE));
        return Numbers.block(9, bytes(Arrays.copyOfRange(codes, from, to), format.on(1), false, false));
    }

    @Override
    protected void reset() {
        super.reset();
        state = ordered = State.RUNNING;
    }
}
