package rowcall.instruments.chamber;

import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Identity;

/** A chamber with a Watlow F4T controller. It may work in °F, and is left as its owner set it. */
final class WatlowF4t extends Thermal {
    private static final String UNIT = ":UNIT:TEMPERATURE?";
    private static final String SET_POINT = ":SOURCE:CLOOP1:SPOINT";

    private boolean fahrenheit;

    WatlowF4t(Link link) {
        super(link, "a Watlow F4T", -40, 150);
    }

    @Override
    protected boolean recognise(Identity identity) {
        return identity.maker().contains("WATLOW");
    }

    @Override
    protected void begin() {
        Batch batch = session.batch();
        Answer unit = batch.ask(UNIT);
        batch.run();
        String text = unit.text();
        if (!text.equals("C") && !text.equals("F")) {
            throw unit.wrong("C or F");
        }
        fahrenheit = text.equals("F");
        Batch again = session.batch();
        again.expect(UNIT, text, text::equals);
        again.run();
    }

    @Override
    public void set(double celsius) {
        require(refusal(celsius));
        Batch batch = session.batch();
        if (batch.set(SET_POINT, Math.rint(100 * (fahrenheit ? celsius * 1.8 + 32 : celsius)) / 100, TOLERANCE)) {
            batch.recheck(UNIT);
        }
        batch.run();
    }

    @Override
    public double temperature() {
        Batch batch = session.batch();
        Answer value = batch.ask(":SOURCE:CLOOP1:PVALUE?");
        // The unit's reply is no number, so one reading can never be taken for the next.
        batch.recheck(UNIT);
        batch.run();
        return plausible(fahrenheit ? (value.number() - 32) / 1.8 : value.number(), value);
    }
}
