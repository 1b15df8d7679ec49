package rowcall.framework.device;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import rowcall.framework.yaml.Node;
import rowcall.limits.BadInput;
import rowcall.limits.Dimension;
import rowcall.limits.Quantity;

/**
 * One number among the conditions that a row, a search or a sweep can turn: the temperature, a supply, a register
 * field, a signal's parameter, or the level or load on a pin.
 */
public final class Knob {
    private final String name;
    private final Dimension dimension;
    private final Set<String> touches;
    private final List<Device.Field> fields;
    private final ToDoubleFunction<Conditions> getter;
    private final BiFunction<Conditions, Double, Conditions> setter;

    Knob(
            String name,
            Dimension dimension,
            Set<String> touches,
            List<Device.Field> fields,
            ToDoubleFunction<Conditions> getter,
            BiFunction<Conditions, Double, Conditions> setter) {
        this.name = name;
        this.dimension = dimension;
        this.touches = touches;
        this.fields = fields;
        this.getter = getter;
        this.setter = setter;
    }

    public String name() {
        return name;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** Names of the single settings behind it; two knobs that share one fight over it. */
    public Set<String> touches() {
        return touches;
    }

    /** The register fields that it sets; none unless it takes whole codes. */
    public List<Device.Field> fields() {
        return fields;
    }

    /** The highest code of a knob that takes codes. */
    public int largestCode() {
        return fields.stream().mapToInt(Device.Field::largest).min().orElseThrow();
    }

    /** The nearest value that it can take. */
    public double nearest(double value) {
        return fields.isEmpty() ? value : Math.rint(value);
    }

    /** A code, or a quantity of its dimension. */
    public double parse(String text) {
        if (fields.isEmpty()) {
            return Quantity.parse(text, dimension);
        }
        int code = Node.code(text);
        if (code > largestCode()) {
            throw new BadInput("the code " + text + " is too wide for " + name + ". Its largest is "
                    + format(largestCode()) + ".");
        }
        return code;
    }

    public String format(double value) {
        return fields.isEmpty()
                ? new Quantity(value, dimension).toString()
                : String.format(Locale.ROOT, "%02XH", (int) value);
    }

    public double get(Conditions conditions) {
        return getter.applyAsDouble(conditions);
    }

    public Conditions set(Conditions conditions, double value) {
        return setter.apply(conditions, value);
    }
}
