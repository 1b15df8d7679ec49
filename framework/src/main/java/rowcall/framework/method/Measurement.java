package rowcall.framework.method;

import java.util.List;
import java.util.function.BiConsumer;
import rowcall.framework.device.Conditions;
import rowcall.limits.Dimension;

/**
 * A method with one row's arguments. Its steps keep no state, since parts are tested in parallel on the simulator.
 *
 * @param phrase how it measures, for reports
 * @param channels the name of each value that it gives; one empty name for a single value
 * @param declaration tells what it will ask of the bench, so that ratings and the station are checked beforehand
 */
public record Measurement(
        String phrase,
        List<String> channels,
        Dimension dimension,
        BiConsumer<Conditions, Needs> declaration,
        Procedure procedure) {
    /** Takes the readings. */
    public interface Procedure {
        /** One value for each channel, in base units. */
        List<Value> measure(Conditions at, Dut dut);
    }

    public void declare(Conditions at, Needs needs) {
        declaration.accept(at, needs);
    }

    public List<Value> measure(Conditions at, Dut dut) {
        return procedure.measure(at, dut);
    }
}
