package rowcall.framework.device;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rowcall.limits.BadInput;
import rowcall.limits.Dimension;
import rowcall.limits.Quantity;

/** A named periodic signal: a sine, or a pulse that may be a staircase and may have a sync pulse before it. */
public record Signal(String name, Map<Parameter, Double> values) implements Stimulus {
    private static final int MOST_STEPS = 16;

    /** A stretch of the period at one level. */
    public record Plateau(double start, double end, double volts) {}

    public boolean sine() {
        return values.containsKey(Parameter.AMPLITUDE);
    }

    /** A parameter's value; 0 for one that this shape lacks. */
    public double get(Parameter parameter) {
        return values.getOrDefault(parameter, 0.0);
    }

    public double period() {
        return 1 / get(Parameter.FREQUENCY);
    }

    Signal with(Parameter parameter, double value) {
        Map<Parameter, Double> changed = new EnumMap<>(values);
        changed.put(parameter, value);
        return new Signal(name, changed);
    }

    /** The main pulse, as one plateau for each step. */
    public List<Plateau> steps() {
        int count = (int) get(Parameter.STEPS);
        double each = get(Parameter.WIDTH) / count;
        double low = get(Parameter.LOW);
        List<Plateau> steps = new ArrayList<>();
        for (int step = 0; step < count; step++) {
            double start = get(Parameter.DELAY) + step * each;
            steps.add(new Plateau(start, start + each, low + (get(Parameter.HIGH) - low) * (step + 1) / count));
        }
        return steps;
    }

    public Optional<Plateau> sync() {
        double start = get(Parameter.SYNC_DELAY);
        return get(Parameter.SYNC_WIDTH) > 0
                ? Optional.of(
                        new Plateau(start, start + get(Parameter.SYNC_WIDTH), get(Parameter.LOW) - get(Parameter.SYNC)))
                : Optional.empty();
    }

    /** Every stretch that is not at rest, in order of time. */
    public List<Plateau> plateaus() {
        List<Plateau> all = new ArrayList<>();
        sync().ifPresent(all::add);
        all.addAll(steps());
        return all;
    }

    @Override
    public double lowest() {
        return sine()
                ? get(Parameter.OFFSET) - get(Parameter.AMPLITUDE) / 2
                : Math.min(get(Parameter.HIGH), get(Parameter.LOW) - get(Parameter.SYNC));
    }

    @Override
    public double highest() {
        return sine()
                ? get(Parameter.OFFSET) + get(Parameter.AMPLITUDE) / 2
                : Math.max(get(Parameter.HIGH), get(Parameter.LOW));
    }

    void check() {
        values.forEach((parameter, value) -> {
            boolean level = parameter == Parameter.LOW || parameter == Parameter.HIGH || parameter == Parameter.OFFSET;
            boolean needed =
                    parameter == Parameter.FREQUENCY || parameter == Parameter.WIDTH || parameter == Parameter.EDGE;
            if (needed ? value <= 0 : !level && value < 0) {
                throw new BadInput(name + "." + parameter.label() + " must be above zero.");
            }
        });
        if (sine()) {
            return;
        }
        double steps = get(Parameter.STEPS);
        if (steps < 1 || steps > MOST_STEPS || steps != Math.rint(steps)) {
            throw new BadInput(name + ".steps must be a whole number from 1 to " + MOST_STEPS + ".");
        }
        if (get(Parameter.DELAY) + get(Parameter.WIDTH) >= period()) {
            throw new BadInput(name + "'s delay and width do not fit in its period of "
                    + new Quantity(period(), Dimension.TIME) + ". Shorten them.");
        }
        if (get(Parameter.SYNC_DELAY) + get(Parameter.SYNC_WIDTH) > get(Parameter.DELAY)) {
            throw new BadInput(name + "'s sync pulse must end before its main pulse starts.");
        }
    }
}
