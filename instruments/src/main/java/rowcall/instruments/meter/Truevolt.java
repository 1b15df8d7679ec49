package rowcall.instruments.meter;

import java.util.Set;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Identity;

/** Keysight 34460A to 34470A. */
final class Truevolt extends Multimeter {
    Truevolt(Link link) {
        super(link, "a Keysight 34460A, 34461A, 34465A or 34470A");
    }

    @Override
    protected boolean recognise(Identity identity) {
        return identity.keysight()
                && Set.of("34460A", "34461A", "34465A", "34470A").contains(identity.model());
    }

    @Override
    void prepare(Batch batch) {
        // CONF ends any null or scaling and resets the trigger, but also the input resistance, so it goes first.
        batch.send(":CONF:VOLT:DC");
        batch.set(":SENS:FUNC", "\"VOLT\"");
        batch.set(":SENS:VOLT:IMP:AUTO", true);
    }

    @Override
    String autozero() {
        return ":SENS:VOLT:ZERO:AUTO";
    }
}
