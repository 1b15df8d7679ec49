package rowcall.framework.method;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import rowcall.framework.device.Conditions;
import rowcall.framework.result.Curve;
import rowcall.instruments.role.Trace;
import rowcall.limits.Limits;

/**
 * The part on the bench. Each call first brings the bench to the given conditions. It throws {@link PartFault} when
 * the part is at fault, and an {@code InstrumentException} when the bench is.
 */
public interface Dut {
    /** An unclipped trace of each pin, corrected for its path. Within a row, asking again gives the same traces. */
    List<Trace> capture(Conditions at, List<String> pins, View view);

    /** The DC voltage on a pin, by meter. */
    double volts(Conditions at, String pin);

    /** The DC current into a supply or a pin, by meter. */
    double amps(Conditions at, String pin);

    /** What a row that this one declared as a need gave. */
    List<Value> valuesOf(String symbol);

    /** The limits that will judge the values, so that a search can look there first. */
    Limits limits();

    /** Offers a curve for the report. It is made only if it is going to be shown. */
    void show(Curve.Kind kind, Supplier<Curve> curve);

    /** The same part, seen without zooming in on small traces: for the steps of a search. */
    Dut coarse();

    /** Works a number out once for each part, such as a setting that several rows adjust alike. */
    double once(Object key, DoubleSupplier work);
}
