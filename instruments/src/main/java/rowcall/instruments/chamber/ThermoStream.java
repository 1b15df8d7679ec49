package rowcall.instruments.chamber;

import java.util.List;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Identity;

/** A Temptronic or inTEST ThermoStream, regulating on its air. Its commands are not SCPI. */
final class ThermoStream extends Thermal {
    private static final double AMBIENT = 25;
    private static final int HOT_SLOT = 0;
    private static final int AMBIENT_SLOT = 1;
    private static final int COLD_SLOT = 2;

    ThermoStream(Link link) {
        super(link, "a ThermoStream", -55, 150);
    }

    @Override
    protected boolean recognise(Identity identity) {
        return identity.maker().contains("TEMPTRONIC") || identity.maker().contains("INTEST");
    }

    @Override
    protected void begin() {
        session.batch().send("%RM").run();
    }

    @Override
    public void set(double celsius) {
        require(refusal(celsius));
        Batch target = session.batch();
        if (target.set("SETN", celsius == AMBIENT ? AMBIENT_SLOT : celsius > AMBIENT ? HOT_SLOT : COLD_SLOT)) {
            target.forget("SETP?");
        }
        target.set("SETP", Math.rint(10 * celsius) / 10, TOLERANCE);
        target.set("DUTM", 0);
        target.run();

        // Air flows only after the set point has been read back.
        Batch air = session.batch();
        if (celsius <= AMBIENT) {
            air.set("COOL", 1);
        }
        air.set("FLOW", 1);
        // At ambient the head is the operator's, who lifts it to change parts.
        if (celsius == AMBIENT) {
            air.forget("HEAD?");
        } else {
            air.set("HEAD", 1);
        }
        air.run();
    }

    @Override
    public double temperature() {
        Batch batch = session.batch();
        Answer value = batch.ask("TEMP?");
        Answer faults = batch.ask("EROR?");
        // With the head up or the air off, the reading says nothing about the part.
        List.of("SETP?", "FLOW?", "HEAD?").forEach(batch::recheck);
        batch.run();
        if (faults.whole() != 0) {
            throw faults.wrong("0 (1 is overheating, 8 low air flow, 16 low air pressure)");
        }
        return plausible(value.number(), value);
    }
}
