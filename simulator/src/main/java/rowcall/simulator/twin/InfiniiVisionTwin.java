package rowcall.simulator.twin;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Call;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Numbers;

/** Keysight MSO-X 6004A: 1 GHz, and 10 GSa/s on every channel. */
final class InfiniiVisionTwin extends ScopeTwin {
    private static final int RUNNING = 8;
    private static final int CLIPPED_LOW = 1;

    private final Knob display = knob("CHANnel#:DISPlay", Knob.flag(true));
    private final Knob impedance = knob("CHANnel#:IMPedance", Knob.choice("ONEMeg", "FIFTy"));
    private final Knob limited = knob("CHANnel#:BWLimit", Knob.flag(false));
    private final Knob reference = knob("TIMebase:REFerence", Knob.choice("CENTer", "LEFT", "RIGHt"));
    private final Knob sweep = knob("TRIGger:SWEep", Knob.choice("AUTO", "NORMal"));
    private final Knob source =
            knob("TRIGger:[EDGE]:SOURce", Knob.choice("CHANnel1", "CHANnel2", "CHANnel3", "CHANnel4", "EXTernal"));
    private final Knob slope = knob("TRIGger:[EDGE]:SLOPe", Knob.choice("POSitive", "NEGative"));
    private final Knob type = knob("ACQuire:TYPE", Knob.choice("NORMal", "AVERage"));
    private final Knob count = knob("ACQuire:COUNt", Knob.count(8, 2, 65_536));
    private final Knob read = knob("WAVeform:SOURce", Knob.choice("CHANnel1", "CHANnel2", "CHANnel3", "CHANnel4"));
    private final Knob format = knob("WAVeform:FORMat", Knob.choice("BYTE", "WORD"));
    private final Knob unsigned = knob("WAVeform:UNSigned", Knob.flag(true));
    private final Knob order = knob("WAVeform:BYTeorder", Knob.choice("MSBFirst", "LSBFirst"));
    private final Knob wanted = knob("WAVeform:POINts", Knob.count(1000, 100, 62_500));
    private final Knob named = Knob.choice("CHANnel1", "CHANnel2", "CHANnel3", "CHANnel4");
    private boolean running = true;
    private boolean single;
    private boolean triggered;
    private boolean armed;

    InfiniiVisionTwin(String name, Bench bench) {
        super(name, bench, "KEYSIGHT TECHNOLOGIES,MSO-X 6004A", 8, 1e9, 10e9);
        scpiCommands();
        knob("CHANnel#:PROBe", probe);
        knob("CHANnel#:SCALe", scale);
        knob("CHANnel#:OFFSet", offset);
        knob("CHANnel#:COUPling", coupling);
        knob("CHANnel#:INVert", inverted);
        knob("TIMebase:SCALe", timeScale);
        knob("TIMebase:POSition", delay);
        knob("TIMebase:MODE", Knob.choice("MAIN"));
        knob("EXTernal:PROBe", Knob.number(1, 1, 1));
        knob("TRIGger:MODE", Knob.choice("EDGE"));
        knob("TRIGger:[EDGE]:LEVel", level);
        knob("WAVeform:POINts:MODE", Knob.choice("NORMal", "MAXimum", "RAW"));
        command("RUN", call -> run(false));
        command("SINGle", call -> run(true));
        command("STOP", call -> running = false);
        command("DIGitize", this::digitise);
        query("TER?", call -> {
            boolean was = poll();
            triggered = false;
            return was ? "+1" : "+0";
        });
        query("AER?", call -> {
            boolean was = armed;
            armed = false;
            return was ? "+1" : "+0";
        });
        query("OPERegister:CONDition?", call -> {
            poll();
            return "+" + (running ? RUNNING : 0);
        });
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

    @Override
    double offsetLimit(double connectorScale, boolean fiftyOhm) {
        return connectorScale <= 0.2 ? 2 : fiftyOhm ? 4 : 50;
    }

    private void run(boolean once) {
        running = true;
        single = once;
        armed = true;
        clearShots();
    }

    /** Catches up with a running scope, and tells whether it has triggered. */
    private boolean poll() {
        OptionalDouble time = running ? trigger() : OptionalDouble.empty();
        if (time.isPresent()) {
            triggered = true;
            if (single) {
                // A single shot does not complete an average.
                take(shown(display), time.getAsDouble(), 1);
            }
        }
        return triggered;
    }

    private OptionalDouble trigger() {
        return trigger((int) source.get(1) + 1, slope.is(1, "POSitive"), sweep.is(1, "AUTO") && !single);
    }

    private void digitise(Call call) {
        List<Integer> listed = new ArrayList<>();
        for (String argument : call.arguments()) {
            named.turn(1, argument);
            listed.add((int) named.get(1) + 1);
        }
        single = false;
        double time = trigger().orElseThrow(Blocked::new);
        triggered = true;
        take(listed.isEmpty() ? shown(display) : listed, time, type.on(1) ? (int) count.get(1) : 1);
    }

    private void take(List<Integer> listed, double time, int averages) {
        double before = reference.is(1, "CENTer") ? 0.5 : reference.is(1, "LEFT") ? 0.1 : 0.9;
        acquire(listed, time, delay.get(1) - before * window(), window(), averages);
        running = false;
    }

    private Shot chosen() {
        if (running && !single) {
            digitise(new Call(1, ""));
        }
        poll();
        return shot((int) read.get(1) + 1);
    }

    private String preamble() {
        Shot shot = chosen();
        int points = points(shot, wanted.get(1));
        int codes = format.on(1) ? FULL_SCALE : 256;
        return (format.on(1) ? "+1,+" : "+0,+") + (shot.averages() > 1 ? 2 : 0) + ",+" + points + ",+" + shot.averages()
                + "," + Numbers.scientific(shot.window() / points) + "," + Numbers.scientific(shot.start()) + ",+0,"
                + Numbers.scientific(shot.span() / codes) + "," + Numbers.scientific(shot.centre()) + ",+"
                + (unsigned.on(1) ? codes / 2 : 0);
    }

    private String data() {
        Shot shot = chosen();
        int[] codes = codes(shot, points(shot, wanted.get(1)));
        int low = format.on(1) ? CLIPPED_LOW : CLIPPED_LOW << 8;
        for (int i = 0; i < codes.length; i++) {
            if (clipped(codes[i])) {
                codes[i] = codes[i] == 0 ? low : FULL_SCALE - 1;
            }
        }
        return Numbers.block(8, bytes(codes, format.on(1), order.is(1, "MSBFirst"), !unsigned.on(1)));
    }

    @Override
    protected void reset() {
        super.reset();
        run(false);
    }
}
