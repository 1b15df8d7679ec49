package rowcall.instruments.meter;

import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Identity;

/** Keithley DMM6500. */
final class Dmm6500 extends Multimeter {
    Dmm6500(Link link) {
        super(link, "a Keithley DMM6500");
    }

    @Override
    protected boolean recognise(Identity identity) {
        if (!identity.maker().startsWith("KEITHLEY") || !identity.model().equals("MODEL DMM6500")) {
            return false;
        }
        // In another command set, the error query itself would go unanswered.
        Answer language = session.askAlone("*LANG?");
        if (!language.text().equals("SCPI")) {
            throw language.wrong("SCPI (choose that command set in its system settings, and restart it)");
        }
        return true;
    }

    @Override
    void prepare(Batch batch) {
        batch.set(":SENS:FUNC", "\"VOLT:DC\"");
        batch.set(":SENS:VOLT:INP", "AUTO");
        // It has no CONF to undo what its last user left on.
        batch.set(":SENS:VOLT:REL:STAT", false);
        batch.set(":SENS:VOLT:AVER:STAT", false);
        batch.set(":CALC:VOLT:MATH:STAT", false);
    }

    @Override
    String autozero() {
        return ":SENS:VOLT:AZER";
    }
}
