package rowcall.framework.program;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Device;
import rowcall.framework.device.Knob;
import rowcall.framework.device.Knobs;
import rowcall.framework.plan.Plan;
import rowcall.framework.result.Lot;
import rowcall.framework.result.Point;
import rowcall.limits.BadInput;
import rowcall.limits.Dimension;
import rowcall.limits.Quantity;

/**
 * The points at which a characterization runs.
 *
 * @param axes slowest first: temperature, supplies, signals, registers
 * @param judgeEverywhere whether limits apply away from the datasheet's conditions too
 */
public record Sweep(List<Lot.Axis> axes, List<Knob> knobs, boolean judgeEverywhere) {
    /** A plain run: one point, at the plan's own conditions. */
    public static final Sweep NONE = new Sweep(List.of(), List.of(), false);

    private static final int MOST_POINTS = 5000;
    private static final Pattern RANGE = Pattern.compile("(.+?)\\.\\.(.+):(.+)");

    /** Reads {@code temperature=-20,25,75} or {@code main=0..255:15}. A bare number is in the base unit. */
    public static Sweep of(Plan plan, List<String> varies, boolean judgeEverywhere) {
        Map<Knob, Lot.Axis> axes = new LinkedHashMap<>();
        long points = 1;
        for (String vary : varies) {
            try {
                String[] parts = vary.split("=", 2);
                if (parts.length < 2 || parts[1].isBlank()) {
                    throw new BadInput(
                            "write a name and its values, such as temperature=-20,25,75 or temperature=-20..75:5.");
                }
                Knob knob = new Knobs(plan.device()).find(parts[0].strip(), plan.defaults());
                if (axes.keySet().stream().anyMatch(other -> !Collections.disjoint(other.touches(), knob.touches()))) {
                    throw new BadInput(knob.name() + " is varied twice. Give all its values in one --vary.");
                }
                List<Double> values = Stream.of(parts[1].split(",", -1))
                        .flatMap(item -> values(knob, item.strip()))
                        .distinct()
                        .toList();
                points *= values.size();
                if (points > MOST_POINTS) {
                    throw tooMany();
                }
                values.forEach(value -> plan.device().check(knob.set(plan.defaults(), value)));
                axes.put(knob, new Lot.Axis(knob.name(), knob.dimension().base(), values, knob.get(plan.defaults())));
            } catch (BadInput wrong) {
                throw wrong.at("--vary " + vary);
            }
        }
        List<Knob> knobs = axes.keySet().stream()
                .sorted(Comparator.comparingInt(knob -> speed(knob, plan.device())))
                .toList();
        return new Sweep(
                knobs.stream()
                        .map(knob -> Objects.requireNonNull(axes.get(knob)))
                        .toList(),
                knobs,
                judgeEverywhere);
    }

    private static int speed(Knob knob, Device device) {
        return knob.dimension() == Dimension.TEMPERATURE
                ? 0
                : device.rails().containsKey(knob.name()) ? 1 : knob.fields().isEmpty() ? 2 : 3;
    }

    private static Stream<Double> values(Knob knob, String item) {
        Matcher range = RANGE.matcher(item);
        if (!range.matches()) {
            if (item.contains("..")) {
                throw new BadInput("the range '" + item + "' has no step. Add one, such as " + item + ":5.");
            }
            return Stream.of(value(knob, item));
        }
        // Decimal steps, so that 11.5..12.5:0.1 hits 12 exactly and is judged there.
        BigDecimal from = BigDecimal.valueOf(value(knob, range.group(1)));
        BigDecimal distance = BigDecimal.valueOf(value(knob, range.group(2))).subtract(from);
        BigDecimal step = BigDecimal.valueOf(value(knob, range.group(3))).abs();
        if (step.signum() == 0) {
            throw new BadInput("the range '" + item + "' has a step of zero.");
        }
        BigDecimal steps = distance.abs().divideToIntegralValue(step);
        if (steps.doubleValue() >= MOST_POINTS) {
            throw tooMany();
        }
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(index -> from.add(step.multiply(BigDecimal.valueOf((long) index * distance.signum())))
                        .doubleValue());
    }

    private static double value(Knob knob, String text) {
        return knob.fields().isEmpty() && Quantity.isBare(text)
                ? Quantity.parse(text).value() + 0.0
                : knob.parse(text);
    }

    private static BadInput tooMany() {
        return new BadInput("a sweep has at most " + MOST_POINTS + " points. Take larger steps.");
    }

    /** Every combination, with the slowest axis changing least often. */
    public List<Point> points() {
        List<Map<String, Double>> points = List.of(Map.of());
        for (Lot.Axis axis : axes) {
            points = points.stream()
                    .flatMap(outer -> axis.values().stream().map(value -> {
                        Map<String, Double> point = new LinkedHashMap<>(outer);
                        point.put(axis.name(), value);
                        return point;
                    }))
                    .toList();
        }
        return points.stream().map(Point::new).toList();
    }

    public Conditions apply(Point point, Conditions conditions) {
        Conditions changed = conditions;
        for (Knob knob : knobs) {
            changed = knob.set(changed, Objects.requireNonNull(point.values().get(knob.name())));
        }
        return changed;
    }

    /** Datasheet limits hold only at the datasheet's conditions. */
    public boolean judges(Point point) {
        return judgeEverywhere
                || axes.stream()
                        .allMatch(axis -> Objects.requireNonNull(point.values().get(axis.name())) == axis.nominal());
    }
}
