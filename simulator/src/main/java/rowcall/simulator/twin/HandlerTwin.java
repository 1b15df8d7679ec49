package rowcall.simulator.twin;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Refusal;
import rowcall.simulator.scpi.Twin;

/** The virtual clock and the part handler. Serial numbers come as UTF-8 in hexadecimal. */
final class HandlerTwin extends Twin {
    private static final double LONGEST_WAIT = 1e6;

    HandlerTwin(String name, Bench bench) {
        super(name, bench, "Rowcall,Simulator", 1);
        scpiCommands();
        query(
                "SIMulation:TIME?",
                call -> BigDecimal.valueOf(bench.clock().nanos(), 9).toPlainString());
        command("SIMulation:WAIT", call -> {
            if (call.number(0) < 0 || call.number(0) > LONGEST_WAIT) {
                throw Refusal.outOfRange();
            }
            bench.clock().elapse(call.number(0));
        });
        command("SIMulation:INSert", call -> bench.insert(decoded(call.text(0)), decoded(call.text(1))));
    }

    private static String decoded(String hex) {
        try {
            return new String(HexFormat.of().parseHex(hex), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw Refusal.illegalValue();
        }
    }

    @Override
    protected boolean charged() {
        return false;
    }
}
