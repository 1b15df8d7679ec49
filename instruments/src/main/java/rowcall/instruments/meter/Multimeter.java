package rowcall.instruments.meter;

import java.util.OptionalDouble;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Meter;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Figures;
import rowcall.instruments.scpi.ScpiInstrument;

/** What the meter drivers share: decade ranges, and telling an overload from a reading. */
abstract class Multimeter extends ScpiInstrument implements Meter {
    private static final double[] RANGES = {0.1, 1, 10, 100, 1000};
    private static final double OVER_RANGE = 1.21;

    private boolean prepared;

    Multimeter(Link link, String family) {
        super(link, Dialect.FULL, family);
    }

    /** DC volts over one power-line cycle, at the highest input resistance. */
    abstract void prepare(Batch batch);

    @Override
    protected void begin() {
        prepared = false;
    }

    @Override
    public final OptionalDouble volts(double largest) {
        int index = 0;
        while (index < RANGES.length - 1 && RANGES[index] < Math.abs(largest)) {
            index++;
        }
        Batch batch = session.batch();
        if (!prepared) {
            prepare(batch);
            prepared = true;
        }
        batch.set(":SENS:VOLT:RANG", RANGES[index], 1e-6);
        batch.set(":SENS:VOLT:NPLC", 1);
        batch.recheck(":SENS:VOLT:RANG?");
        batch.recheck(autozero() + "?");
        // A zero taken with each reading would double its time. The meter takes one whenever its range changes.
        batch.set(autozero(), false);
        Answer reading = batch.ask(":READ?");
        batch.run();
        if (Math.abs(Answer.parse(reading.text())) == Answer.INFINITY) {
            return OptionalDouble.empty();
        }
        double volts = reading.number();
        if (Math.abs(volts) > OVER_RANGE * RANGES[index]) {
            throw reading.wrong("a reading on the " + Figures.show(RANGES[index], "V") + " range");
        }
        return OptionalDouble.of(volts);
    }

    /** The header of automatic zeroing, which a reset turns on. */
    abstract String autozero();
}
