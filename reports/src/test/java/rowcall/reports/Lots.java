package rowcall.reports;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Bin;
import rowcall.framework.result.Curve;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.PlanRecord;
import rowcall.framework.result.Point;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.framework.result.Run;
import rowcall.limits.Limits;
import rowcall.limits.Origin;
import rowcall.limits.Unit;
import rowcall.limits.Verdict;

/** Results made for tests: a small plan to reason about, and a long one shaped like a real datasheet's. */
public final class Lots implements LotResults {
    public static final Instant START = Instant.parse("2026-03-04T23:30:00Z");

    private final List<RowRecord> rows;
    private final Map<String, List<Attempt>> parts = new LinkedHashMap<>();
    private Lot.Kind kind = Lot.Kind.INSPECTION;
    private Lot.Sampling sampling;
    private double guardBand;
    private boolean simulated = true;
    private LocalDate calibrationDue = LocalDate.of(2027, 1, 31);
    private String text = "Acme Components";
    private int attempts;

    public Lots(List<RowRecord> rows) {
        this.rows = rows;
    }

    /** Icc at most 130 mA; Gv 15 to 18 dB on R, G and B; BW with no limit. */
    public static Lots small() {
        return new Lots(List.of(
                row(1, "Icc", "mA", null, 100.0, 130.0, Origin.PRINTED, ""),
                row(2, "ΔGv", "dB", 15.0, 16.5, 18.0, Origin.PRINTED, "R", "G", "B"),
                row(3, "BW", "MHz", null, null, null, Origin.NONE, "")));
    }

    /** 72 rows and some 200 values. */
    public static Lots large() {
        List<RowRecord> rows = new ArrayList<>();
        for (int n = 1; n <= 72; n++) {
            rows.add(
                    n == 70
                            ? row(
                                    n,
                                    "IA+1",
                                    "µA",
                                    180.0,
                                    null,
                                    null,
                                    Origin.BORROWED,
                                    IntStream.range(0, 10)
                                            .mapToObj(i -> "DAC" + (1 + i / 2) + (i % 2 == 0 ? " source" : " sink"))
                                            .toArray(String[]::new))
                            : switch (n % 6) {
                                case 1 -> row(n, "Gv" + n, "dB", 16.5, 17.7, 19.4, Origin.PRINTED, "R", "G", "B");
                                case 2 -> row(n, "ΔGv" + n, "", 0.8, 1.0, 1.2, Origin.PRINTED, "R/G", "G/B", "B/R");
                                case 3 ->
                                    row(n, "C.T." + n + "'", "dB", null, -25.0, -20.0, Origin.CORRECTED, "R", "G", "B");
                                case 4 -> row(n, "SS-NV" + n, "Vp-p", 0.02, 0.05, null, Origin.REQUIREMENT, "");
                                case 5 -> row(n, "Fc" + n + "'", "dB", -2.0, 0.5, 2.5, Origin.PRINTED, "R", "G", "B");
                                default -> row(n, "Tr" + n, "ns", null, 1.7, null, Origin.NONE, "R", "G", "B");
                            });
        }
        return new Lots(rows);
    }

    public static RowRecord row(
            int number,
            String symbol,
            String unit,
            Double min,
            Double typ,
            Double max,
            Origin origin,
            String... channels) {
        Limits limits = new Limits(min, typ, max, Unit.parse(unit));
        boolean noted = origin == Origin.CORRECTED || origin == Origin.BORROWED;
        return new RowRecord(
                number,
                symbol,
                "Main contrast characteristic " + number,
                "RGB=SG1, main=C8H"
                        + (number % 7 == 0
                                ? ", BRIGHT=2 V, ABL=4 V, CP=SG5 (0.5 µs), OSD BLK=SG6, sub R=FFH, sub G=FFH, sub B=FFH, OSD adj=0FH, VCC12=11.5 V"
                                : ""),
                "gain at OUT",
                origin,
                origin == Origin.CORRECTED ? "max 20 dB" : "",
                noted
                        ? "The table has lost its minus sign; the note under it and the neighbouring rows both give a negative figure."
                        : "",
                Arrays.stream(channels)
                        .map(channel -> new RowRecord.Channel(channel, limits, limits))
                        .toList(),
                number == 1 ? new Bin(4, 40, "Supply") : Bin.FAIL);
    }

    public Lots kind(Lot.Kind value) {
        kind = value;
        return this;
    }

    public Lots sampling(int sampleSize, int accept) {
        sampling = new Lot.Sampling(sampleSize, accept, null, null);
        return this;
    }

    public Lots guardBand(double share) {
        guardBand = share;
        return this;
    }

    public Lots realBench(LocalDate due) {
        simulated = false;
        calibrationDue = due;
        return this;
    }

    /** Sets the supplier and the operator. */
    public Lots text(String value) {
        text = value;
        return this;
    }

    /** Adds a complete attempt with these values, in the order of the plan's channels. */
    public Lots test(String serial, double... values) {
        return add(serial, Point.NOMINAL, results(values), true, "");
    }

    /** Adds an attempt that stopped on a bench fault after these values. */
    public Lots breakOff(String serial, double... values) {
        return add(serial, Point.NOMINAL, results(values), false, "The scope timed out.");
    }

    /** Adds a complete attempt whose rows are what {@code change} makes of those with these values. */
    public Lots test(String serial, BiFunction<RowRecord, RowResult, RowResult> change, double... values) {
        return add(
                serial,
                Point.NOMINAL,
                results(values).stream()
                        .map(row -> change.apply(rows.get(row.number() - 1), row))
                        .toList(),
                true,
                "");
    }

    /** Values around each typ, with a spread of {@code sigma} times the limits' window. */
    public double[] draw(Random random, double sigma) {
        return rows.stream()
                .flatMap(row -> row.channels().stream())
                .map(RowRecord.Channel::limits)
                .mapToDouble(limits ->
                        (limits.typ() != null ? limits.typ() : limits.min() != null ? 1.5 * limits.min() : 200)
                                + sigma * limits.window().orElse(1) * random.nextGaussian())
                .toArray();
    }

    public Lots add(String serial, Point point, List<RowResult> results, boolean complete, String remark) {
        List<Attempt> earlier = parts.computeIfAbsent(serial, key -> new ArrayList<>());
        Instant started = START.plusSeconds(20L * attempts++);
        Bin bin = !complete
                ? Bin.RETEST
                : results.stream()
                        .filter(row -> row.verdict() == Verdict.FAIL)
                        .map(row -> rows.get(row.number() - 1).bin())
                        .findFirst()
                        .orElse(
                                results.stream().anyMatch(row -> row.verdict() == Verdict.MARGINAL)
                                        ? Bin.MARGINAL
                                        : Bin.PASS);
        int number = 1
                + (int) earlier.stream()
                        .filter(attempt -> attempt.point().equals(point))
                        .count();
        earlier.add(new Attempt(
                serial,
                point,
                number,
                "run",
                started,
                results,
                new Attempt.Ending(started.plusSeconds(9), complete, bin, remark, 9.25, 2012, 198)));
        return this;
    }

    /** Rows beyond the values are NOT_RUN. Row n takes n tenths of a second. */
    public List<RowResult> results(double... values) {
        List<RowResult> results = new ArrayList<>();
        int next = 0;
        for (RowRecord row : rows) {
            if (next >= values.length) {
                results.add(RowResult.without(row, Verdict.NOT_RUN, ""));
                continue;
            }
            List<Reading> readings = new ArrayList<>();
            for (RowRecord.Channel channel : row.channels()) {
                double value = values[next++];
                readings.add(new Reading(channel.name(), value, channel.limits().judge(value, guardBand), ""));
            }
            boolean failed = readings.stream().anyMatch(reading -> reading.verdict() == Verdict.FAIL);
            results.add(new RowResult(
                    row.number(),
                    readings,
                    true,
                    25.1,
                    row.number() / 10.0,
                    failed ? List.of(curve(Curve.Kind.WAVEFORM, "Output pulse")) : List.of()));
        }
        return results;
    }

    public static Curve curve(Curve.Kind kind, String title) {
        List<Double> x = IntStream.range(0, 200).mapToObj(i -> i / 20.0).toList();
        return new Curve(
                kind,
                title,
                "Time (µs)",
                "Output (V)",
                IntStream.range(0, 3)
                        .mapToObj(i -> new Curve.Series(
                                "RGB".substring(i, i + 1),
                                x,
                                x.stream()
                                        .map(t -> 2
                                                + (3 - 0.4 * i) * (Math.tanh(6 * (t - 2)) - Math.tanh(6 * (t - 7))) / 2)
                                        .toList()))
                        .toList());
    }

    @Override
    public Lot lot() {
        PlanRecord plan = new PlanRecord(
                "AMP3",
                "AMP3SP",
                "Three-channel pre-amplifier",
                "5f2b".repeat(16),
                "VCC12=12 V, VCC5=5 V, 25 °C",
                rows,
                Map.of(),
                "");
        return new Lot("L-2603", kind, plan, text, "2607", 5000, sampling, guardBand, List.of());
    }

    @Override
    public List<Run> runs() {
        List<Run.Equipment> equipment = IntStream.rangeClosed(1, 12)
                .mapToObj(i -> new Run.Equipment(
                        "meter" + i,
                        "34465A",
                        "TCPIP0::meter" + i + ".invalid::5025::SOCKET",
                        "Keysight Technologies,34465A,MY000000" + i + ",A.03.01",
                        i == 1 ? calibrationDue : null))
                .toList();
        return List.of(
                new Run("run", START, text, "bench 2", "", equipment, simulated, simulated ? "seed 1" : "", "0.1.0"));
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
