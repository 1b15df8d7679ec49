package rowcall.framework.method;

import java.util.List;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Knob;

/** Hears what a measurement will ask of the bench. A range is declared by its two ends. */
public interface Needs {
    /** {@code bandwidth} is the least, in Hz, that the scope must have. */
    void scope(Conditions at, List<String> pins, double bandwidth);

    void volts(Conditions at, String pin);

    void amps(Conditions at, String pin);

    /** The values of another row. */
    void row(String symbol);

    /** The measurement turns this knob itself. */
    void turns(Knob knob);

    /** What is declared to the result happens about this many times; for estimates of time. */
    Needs times(double count);
}
