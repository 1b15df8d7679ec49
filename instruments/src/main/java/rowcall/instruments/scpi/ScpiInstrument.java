package rowcall.instruments.scpi;

import java.util.Optional;
import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Link;

/** What every driver that talks over a {@link Session} shares. */
public abstract class ScpiInstrument implements Instrument {
    protected final Session session;
    private final String family;

    /** {@code family} says what the driver is for, as in "a Keysight 34465A". */
    protected ScpiInstrument(Link link, Dialect dialect, String family) {
        this.session = new Session(link, dialect);
        this.family = family;
    }

    /** Whether the driver is for this model, whose limits it then takes. */
    protected abstract boolean recognise(Identity identity);

    /** Forgets all that the driver knew of the instrument's state, and asks what it must. It switches nothing. */
    protected void begin() {}

    @Override
    public final String open() {
        Identity identity = session.open();
        if (!recognise(identity)) {
            throw session.fail("*IDN?", "is '" + Session.shown(identity.text()) + "', not " + family);
        }
        if (session.dialect.errorQuery != null) {
            Batch batch = session.batch().send("*CLS");
            if (session.dialect == Dialect.TEKTRONIX) {
                batch.set(":HEADER", false);
            }
            batch.run();
        }
        begin();
        return identity.text();
    }

    @Override
    public void confirm() {
        everySetting().exchange();
    }

    /** A batch that reads back every setting made. */
    protected final Batch everySetting() {
        Batch batch = session.batch();
        batch.recheckAll();
        return batch;
    }

    /** Ends the link and throws, if there is a refusal. */
    protected final void require(Optional<String> refusal) {
        if (refusal.isPresent()) {
            throw session.fail(refusal.get());
        }
    }

    /** Ends the link and throws, unless there is such a channel. */
    protected final void requireChannel(int channel, int channels) {
        if (channel < 1 || channel > channels) {
            throw session.fail("has no channel " + channel);
        }
    }

    @Override
    public final void close() {
        session.close();
    }
}
