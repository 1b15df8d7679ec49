package lab;

import java.util.OptionalDouble;
import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Meter;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Identity;
import rowcall.instruments.scpi.NamedDriver;
import rowcall.instruments.scpi.ScpiInstrument;

/** {@code driver: plain-meter}: a SCPI multimeter, one command to a message, on a range of its own choice. */
public final class PlainMeterDriver extends NamedDriver {
    public PlainMeterDriver() {
        super("plain-meter");
    }

    @Override
    protected Instrument make(Link link) {
        return new PlainMeter(link);
    }

    private static final class PlainMeter extends ScpiInstrument implements Meter {
        PlainMeter(Link link) {
            super(link, Dialect.STEPWISE, "a 344xx multimeter");
        }

        @Override
        protected boolean recognise(Identity identity) {
            return identity.model().startsWith("344");
        }

        @Override
        public OptionalDouble volts(double largest) {
            Batch batch = session.batch().send("CONF:VOLT:DC");
            Answer reading = batch.ask("READ?");
            batch.run();
            boolean overload = Math.abs(Answer.parse(reading.text())) == Answer.INFINITY;
            return overload ? OptionalDouble.empty() : OptionalDouble.of(reading.number());
        }
    }
}
