package rowcall.instruments.supply;

import java.util.List;
import java.util.Set;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Identity;
import rowcall.instruments.scpi.Setting;

/** Rigol DP832 and DP832A. */
final class Dp832 extends BenchSupply {
    /** Without the high-resolution option it sets whole hundredths of a volt. */
    private static final double VOLTS_STEP = 0.01;

    Dp832(Link link) {
        super(
                link,
                Dialect.STEPWISE,
                "Rigol DP832",
                VOLTS_STEP,
                List.of(new Rating(30, 3), new Rating(30, 3), new Rating(5, 3)),
                output -> new Commands(
                        Setting.of(":SOUR" + output + ":VOLT"),
                        Setting.of(":SOUR" + output + ":CURR"),
                        named(":OUTP:OVP:VAL", output),
                        named(":OUTP", output),
                        ":OUTP:OVP:QUES? CH" + output,
                        ":OUTP:OVP:CLEAR CH" + output,
                        ":OUTP:CVCC? CH" + output,
                        ":MEAS:CURR? CH" + output));
    }

    private static Setting named(String header, int output) {
        return new Setting(header + " CH" + output + ",", "", header + "? CH" + output);
    }

    @Override
    protected boolean recognise(Identity identity) {
        return identity.maker().startsWith("RIGOL") && Set.of("DP832", "DP832A").contains(identity.model());
    }

    @Override
    void enableProtection(Batch batch, int output) {
        batch.set(named(":OUTP:OVP", output), true);
        batch.set(":SOUR" + output + ":CURR:PROT:STAT", false);
    }

    @Override
    State state(Answer mode) {
        return switch (mode.text()) {
            case "CC" -> State.CURRENT_LIMITED;
            case "CV" -> State.REGULATING;
            default -> throw mode.wrong("CV or CC");
        };
    }
}
