package rowcall.reports.characterization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.Point;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.reports.content.PartHistory;

/** The latest complete attempt of each part at each corner. It keeps some ten bytes of each reading. */
final class Sweep {
    private static final int MOST_REMARKS = 3;

    /** One attempt: values by slot, which runs over every row's channels, and the rest by row. */
    private static final class Visit {
        final String serial;
        final Corner corner;
        final double[] values;
        final BitSet asked = new BitSet();
        final double[] temperatures;
        final BitSet judged = new BitSet();

        Visit(String serial, Corner corner, int slots, int rows) {
            this.serial = serial;
            this.corner = corner;
            values = new double[slots];
            temperatures = new double[rows];
        }
    }

    private final Lot lot;
    private final List<RowRecord> rows;
    private final List<Variable> variables;
    private final int[] firstSlot;
    private final List<Visit> visits = new ArrayList<>();
    private final List<Set<String>> remarks = new ArrayList<>();
    private final double[] benchSeconds;
    private int parts;
    private long unfinished;

    Sweep(LotResults results) {
        lot = results.lot();
        rows = lot.plan().rows();
        variables = IntStream.range(0, lot.axes().size())
                .mapToObj(i -> Variable.of(i, lot.axes().get(i)))
                .toList();
        benchSeconds = new double[rows.size()];
        firstSlot = new int[rows.size() + 1];
        for (int row = 0; row < rows.size(); row++) {
            firstSlot[row + 1] = firstSlot[row] + rows.get(row).channels().size();
            remarks.add(new LinkedHashSet<>());
        }
        results.forEachPart(attempts -> {
            Map<Corner, Attempt> latest = new LinkedHashMap<>();
            attempts.stream()
                    .filter(Attempt::complete)
                    .forEach(attempt -> latest.put(corner(attempt.point()), attempt));
            latest.forEach(this::add);
            parts++;
            if (!PartHistory.shorted(attempts.get(attempts.size() - 1))) {
                unfinished += corners() - latest.size();
            }
        });
    }

    private Corner corner(Point point) {
        return new Corner(variables.stream()
                .map(variable -> {
                    Lot.Axis axis = lot.axes().get(variable.index());
                    double value = point.values().getOrDefault(axis.name(), axis.nominal());
                    return variable.step(variable.unit().fromBase(axis.unit().toBase(value)));
                })
                .toList());
    }

    private void add(Corner corner, Attempt attempt) {
        Visit visit = new Visit(attempt.serial(), corner, firstSlot[rows.size()], rows.size());
        for (int row = 0; row < rows.size(); row++) {
            RowResult result = attempt.rows().get(row);
            visit.temperatures[row] = Objects.requireNonNullElse(result.temperature(), Double.NaN);
            visit.judged.set(row, result.judged());
            benchSeconds[row] += result.benchSeconds();
            int slot = firstSlot[row];
            for (Reading reading : result.readings()) {
                visit.asked.set(slot, isThePartsOwn(reading));
                visit.values[slot++] = Objects.requireNonNullElse(reading.value(), Double.NaN);
                if (reading.value() == null
                        && !reading.remark().isEmpty()
                        && remarks.get(row).size() < MOST_REMARKS) {
                    remarks.get(row).add(reading.remark());
                }
            }
        }
        visits.add(visit);
    }

    /** Whether the reading, or the lack of one, says something about the part and not about the bench or the user. */
    static boolean isThePartsOwn(Reading reading) {
        return switch (reading.verdict()) {
            case PASS, MARGINAL, FAIL, INFO -> true;
            case ERROR, NOT_RUN, SKIPPED -> false;
        };
    }

    Lot lot() {
        return lot;
    }

    List<Variable> variables() {
        return variables;
    }

    /** Those with more than one value. */
    List<Variable> varied() {
        return variables.stream()
                .filter(variable -> variable.values().size() > 1)
                .toList();
    }

    int parts() {
        return parts;
    }

    long corners() {
        return variables.stream()
                .mapToLong(variable -> variable.values().size())
                .reduce(1, (a, b) -> a * b);
    }

    /** How many pairs of a part and a corner have no complete attempt. A shorted part is finished. */
    long unfinished() {
        return unfinished;
    }

    /** Of the corners that were reached, the one nearest the plan's own conditions. */
    Corner centre() {
        return visits.stream()
                .map(visit -> visit.corner)
                .min(Comparator.comparingDouble(this::distanceFromNominal))
                .orElseGet(() -> corner(Point.NOMINAL));
    }

    private double distanceFromNominal(Corner corner) {
        double distance = 0;
        for (Variable variable : varied()) {
            List<Double> values = variable.values();
            distance += Math.abs(values.get(corner.step(variable)) - variable.nominal())
                    / (values.get(values.size() - 1) - values.get(0));
        }
        return distance;
    }

    /** Those of the plan's {@code row}th row, from 0, part by part. They are made afresh, so take a row at a time. */
    List<Measurement> measurements(int row) {
        List<RowRecord.Channel> channels = rows.get(row).channels();
        List<Measurement> measurements = new ArrayList<>();
        for (Visit visit : visits) {
            for (int channel = 0; channel < channels.size(); channel++) {
                int slot = firstSlot[row] + channel;
                if (visit.asked.get(slot)) {
                    measurements.add(new Measurement(
                            visit.serial,
                            visit.corner,
                            channel,
                            channels.get(channel).limits(),
                            visit.values[slot],
                            visit.temperatures[row],
                            visit.judged.get(row)));
                }
            }
        }
        return measurements;
    }

    /** What each row takes at one corner, on average. */
    double[] benchSeconds() {
        return Arrays.stream(benchSeconds).map(total -> total / visits.size()).toArray();
    }

    /** The first few reasons why the row gave no reading. */
    String remarks(int row) {
        return String.join("; ", remarks.get(row));
    }
}
