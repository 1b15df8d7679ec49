package rowcall.reports.characterization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Bin;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.Point;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.framework.result.Run;
import rowcall.limits.Origin;
import rowcall.limits.Unit;
import rowcall.limits.Verdict;
import rowcall.reports.Lots;

/** Sweeps and repeats whose readings come from a formula, so that a report can be held against the truth. */
final class Bench implements LotResults {
    static final Lot.Axis TEMPERATURE = axis("temperature", "°C", 25, -20, 25, 75);
    static final Lot.Axis SUPPLY = axis("VCC12", "V", 12, 11.5, 12, 12.5);
    /** The chamber reaches only this share of each step away from 25 °C. */
    private static final double REACH = 0.9;

    /** A reading, from the true conditions by axis; NaN where the part gives none. */
    interface Truth {
        double of(int part, RowRecord row, int channel, Map<String, Double> at);
    }

    private final List<RowRecord> rows;
    private final List<Lot.Axis> axes;
    private final Map<String, List<Attempt>> parts = new LinkedHashMap<>();
    private final Map<String, Run> runs = new LinkedHashMap<>();
    private final Map<String, String> skipped = new HashMap<>();
    private String run = "";
    private boolean completes = true;

    Bench(List<RowRecord> rows, Lot.Axis... axes) {
        this.rows = rows;
        this.axes = List.of(axes);
        by("first shift", "bench 1");
    }

    static Lot.Axis axis(String name, String unit, double nominal, double... values) {
        return new Lot.Axis(
                name, Unit.parse(unit), Arrays.stream(values).boxed().toList(), nominal);
    }

    static RowRecord row(int number, String symbol, String unit, Double min, Double max, String... channels) {
        return Lots.row(
                number,
                symbol,
                unit,
                min,
                null,
                max,
                Origin.PRINTED,
                channels.length == 0 ? new String[] {""} : channels);
    }

    /** Begins another run. */
    Bench by(String operator, String station) {
        run = "run" + runs.size();
        runs.put(run, new Run(run, Lots.START, operator, station, "", List.of(), true, "seed 1", "0.1.0"));
        return this;
    }

    Bench skipping(String symbol, String remark) {
        skipped.put(symbol, remark);
        return this;
    }

    /** Later attempts end on a bench fault. */
    Bench breakingOff() {
        completes = false;
        return this;
    }

    /** Tests each part once at each point. */
    Bench test(int count, Truth truth) {
        return test(count, point -> true, truth);
    }

    Bench test(int count, Predicate<Map<String, Double>> reached, Truth truth) {
        for (int part = 0; part < count; part++) {
            for (Map<String, Double> point : points(0)) {
                if (reached.test(point)) {
                    attempt(part, point, truth);
                }
            }
        }
        return this;
    }

    private List<Map<String, Double>> points(int from) {
        if (from == axes.size()) {
            return List.of(Map.of());
        }
        List<Map<String, Double>> points = new ArrayList<>();
        for (double value : axes.get(from).values()) {
            for (Map<String, Double> rest : points(from + 1)) {
                Map<String, Double> point =
                        new LinkedHashMap<>(Map.of(axes.get(from).name(), value));
                point.putAll(rest);
                points.add(point);
            }
        }
        return points;
    }

    private void attempt(int part, Map<String, Double> point, Truth truth) {
        boolean judged = axes.stream().allMatch(axis -> point.get(axis.name()) == axis.nominal());
        Map<String, Double> actual = new HashMap<>(point);
        actual.computeIfPresent("temperature", (name, set) -> 25 + REACH * (set - 25));
        List<RowResult> results = new ArrayList<>();
        for (RowRecord row : rows) {
            List<Reading> readings = new ArrayList<>();
            for (RowRecord.Channel channel : row.channels()) {
                double value = truth.of(part, row, readings.size(), actual);
                readings.add(
                        Double.isNaN(value)
                                ? new Reading(channel.name(), null, judged ? Verdict.FAIL : Verdict.INFO, "no edge")
                                : new Reading(
                                        channel.name(),
                                        value,
                                        judged ? channel.limits().judge(value, 0) : Verdict.INFO,
                                        ""));
            }
            results.add(
                    skipped.containsKey(row.symbol())
                            ? RowResult.without(row, Verdict.SKIPPED, skipped.get(row.symbol()))
                            : new RowResult(row.number(), readings, judged, actual.get("temperature"), 0.1, List.of()));
        }
        List<Attempt> earlier = parts.computeIfAbsent("S" + (part + 1), serial -> new ArrayList<>());
        int number = 1
                + (int) earlier.stream()
                        .filter(one -> one.point().values().equals(point))
                        .count();
        earlier.add(new Attempt(
                "S" + (part + 1),
                new Point(point),
                number,
                run,
                Lots.START,
                results,
                new Attempt.Ending(Lots.START, completes, Bin.PASS, "", 1, 1, 1)));
    }

    @Override
    public Lot lot() {
        return new Lot(
                "L1",
                axes.isEmpty() ? Lot.Kind.INSPECTION : Lot.Kind.SWEEP,
                new Lots(rows).lot().plan(),
                "",
                "",
                null,
                null,
                0,
                axes);
    }

    @Override
    public List<Run> runs() {
        return List.copyOf(runs.values());
    }

    @Override
    public void forEachPart(Consumer<List<Attempt>> action) {
        parts.values().forEach(action);
    }

    @Override
    public List<Attempt> part(String serial) {
        return parts.getOrDefault(serial, List.of());
    }
}
