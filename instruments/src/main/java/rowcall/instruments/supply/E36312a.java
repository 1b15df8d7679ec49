package rowcall.instruments.supply;

import java.util.List;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Identity;
import rowcall.instruments.scpi.Setting;

/** Keysight E36312A. */
final class E36312a extends BenchSupply {
    private static final int CONSTANT_CURRENT = 1;
    private static final int CONSTANT_VOLTAGE = 2;

    E36312a(Link link) {
        super(
                link,
                Dialect.FULL,
                "Keysight E36312A",
                0.001,
                List.of(new Rating(6.18, 5), new Rating(25.75, 1), new Rating(25.75, 1)),
                output -> new Commands(
                        listed(":VOLT", output),
                        listed(":CURR", output),
                        listed(":VOLT:PROT", output),
                        listed(":OUTP", output),
                        ":VOLT:PROT:TRIP? (@" + output + ")",
                        ":VOLT:PROT:CLE (@" + output + ")",
                        ":STAT:QUES:INST:ISUM" + output + ":COND?",
                        ":MEAS:CURR? (@" + output + ")"));
    }

    private static Setting listed(String header, int output) {
        return new Setting(header + " ", ",(@" + output + ")", header + "? (@" + output + ")");
    }

    @Override
    protected boolean recognise(Identity identity) {
        return identity.keysight() && identity.model().equals("E36312A");
    }

    @Override
    void enableProtection(Batch batch, int output) {
        batch.set(listed(":CURR:PROT:STAT", output), false);
    }

    @Override
    State state(Answer mode) {
        return switch (mode.whole() & 3) {
            case CONSTANT_CURRENT -> State.CURRENT_LIMITED;
            case CONSTANT_VOLTAGE -> State.REGULATING;
            default -> throw mode.wrong("constant voltage or constant current");
        };
    }
}
