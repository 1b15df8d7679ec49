package rowcall.framework.result;

import java.util.Map;
import java.util.stream.Collectors;
import rowcall.limits.Quantity;

/** The swept values at which a part was tested, in the order of the lot's axes and in their units. */
public record Point(Map<String, Double> values) {
    /** The plan's own conditions. */
    public static final Point NOMINAL = new Point(Map.of());

    /** As {@code results.csv} has it: {@code temperature=-20;VCC12=11.5}, or nothing in a plain run. */
    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(value -> value.getKey() + "=" + Quantity.plain(value.getValue(), 12))
                .collect(Collectors.joining(";"));
    }
}
