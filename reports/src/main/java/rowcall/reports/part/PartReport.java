package rowcall.reports.part;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Bin;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.Point;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.framework.result.Run;
import rowcall.limits.BadInput;
import rowcall.limits.Limits;
import rowcall.limits.Names;
import rowcall.limits.Verdict;
import rowcall.reports.content.Fact;
import rowcall.reports.content.Figures;
import rowcall.reports.content.Headline;
import rowcall.reports.content.PartHistory;
import rowcall.reports.content.Provenance;
import rowcall.reports.content.Tone;
import rowcall.reports.content.Wording;

/** What the reports of one part say: its standing attempt, row by row, and its other attempts in brief. */
public final class PartReport {
    final Provenance provenance;
    final PartHistory history;
    final Attempt attempt;
    final List<Row> rows;

    /** A row of the plan with what it gave. */
    record Row(RowRecord plan, RowResult result) {
        int channels() {
            return plan.channels().size();
        }

        Reading reading(int channel) {
            return result.readings().get(channel);
        }

        Limits limits(int channel) {
            return Wording.limits(plan, result, channel);
        }

        /** The distance to the nearer limit, in the row's unit; negative outside. */
        Optional<Double> margin(int channel) {
            return Optional.ofNullable(reading(channel).value())
                    .flatMap(value ->
                            limits(channel).margin(value).stream().boxed().findAny());
        }

        /** The margin as a share of the limits' window, where they have one. */
        Optional<Double> marginShare(int channel) {
            double window = limits(channel).window().orElse(0);
            return margin(channel).filter(margin -> window > 0).map(margin -> margin / window);
        }

        /** The readings that did not pass, in words; a remark that they share is given once. */
        String trouble() {
            List<Reading> readings = result.readings();
            if (readings.stream()
                    .allMatch(one -> one.value() == null
                            && one.remark().equals(readings.get(0).remark()))) {
                return Wording.joined(": ", "No reading", readings.get(0).remark());
            }
            return IntStream.range(0, channels())
                    .filter(channel -> Wording.isTrouble(reading(channel).verdict()))
                    .mapToObj(channel -> Wording.reading(plan, result, channel))
                    .collect(Collectors.joining("; "));
        }
    }

    private PartReport(LotResults results, List<Attempt> attempts) {
        history = new PartHistory(attempts);
        attempt = history.standing();
        Lot lot = results.lot();
        provenance = new Provenance(
                lot,
                results.runs().stream()
                        .filter(run -> run.id().equals(attempt.run()))
                        .toList());
        List<RowRecord> plan = lot.plan().rows();
        rows = IntStream.range(0, plan.size())
                .mapToObj(i -> new Row(plan.get(i), attempt.rows().get(i)))
                .toList();
    }

    /** Of one serial of a lot. */
    public static PartReport of(LotResults results, String serial) {
        if (results.lot().kind() == Lot.Kind.SWEEP) {
            throw new BadInput("lot '" + results.lot().id()
                    + "' is a sweep, which certifies no part. Ask for the whole lot's report.");
        }
        List<Attempt> attempts = results.part(serial);
        if (attempts.isEmpty()) {
            List<String> serials = serials(results);
            throw Names.unknown("serial", serial, serials)
                    .at("lot " + results.lot().id());
        }
        return new PartReport(results, attempts);
    }

    /** Of a lone part. If the run ended before the part was begun, every row is NOT_RUN. */
    public static PartReport ofOnlyPart(LotResults results) {
        List<String> serials = serials(results);
        if (!serials.isEmpty()) {
            return of(results, serials.get(0));
        }
        List<RowResult> rows = results.lot().plan().rows().stream()
                .map(row -> RowResult.without(row, Verdict.NOT_RUN, ""))
                .toList();
        String run = results.runs().stream().map(Run::id).findFirst().orElse("");
        return new PartReport(
                results,
                List.of(new Attempt(
                        "none", Point.NOMINAL, 1, run, Provenance.of(results).date(), rows, null)));
    }

    public void writePdf(OutputStream out) {
        PartPdf.write(this, out);
    }

    public void writeWorkbook(OutputStream out) throws IOException {
        PartWorkbook.write(this, out);
    }

    String subject() {
        return provenance.lot().plan().device() + ", serial " + attempt.serial();
    }

    Headline headline() {
        Map<Verdict, Long> counts = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.result.verdict(),
                        () -> new TreeMap<>(Comparator.<Verdict>reverseOrder()),
                        Collectors.counting()));
        String tally = Figures.count(rows.size(), "row") + ": "
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .collect(Collectors.joining(", "))
                + ".";
        Verdict verdict = attempt.verdict();
        Tone tone = Tone.of(verdict);
        return switch (verdict) {
            case PASS -> new Headline("PASS", tone, "Every reading that has a limit is within it.\n" + tally);
            case MARGINAL ->
                new Headline("MARGINAL", tone, "Within the limits, but inside the guard band: not a pass.\n" + tally);
            case FAIL -> new Headline("FAIL", tone, "The part does not meet its limits.\n" + tally);
            case ERROR ->
                new Headline("BENCH ERROR", tone, "The bench gave no valid reading. Test the part again.\n" + tally);
            case NOT_RUN ->
                new Headline("INCOMPLETE", tone, "The test did not run to its end. Test the part again.\n" + tally);
            case INFO, SKIPPED -> new Headline("NOT JUDGED", tone, "No reading had a limit to be judged by.\n" + tally);
        };
    }

    List<String> cautions() {
        List<RowRecord> judged = rows.stream()
                .filter(row -> row.result.readings().stream()
                        .anyMatch(one -> one.verdict() == Verdict.PASS
                                || one.verdict() == Verdict.MARGINAL
                                || one.verdict() == Verdict.FAIL))
                .map(Row::plan)
                .toList();
        List<String> cautions = new ArrayList<>(provenance.cautions(judged::contains));
        String remark = PartHistory.remark(attempt);
        if (!remark.isEmpty()) {
            cautions.add("REMARK: " + remark);
        }
        List<String> skipped = rows.stream()
                .filter(row -> row.result.verdict() == Verdict.SKIPPED)
                .map(row -> row.plan.symbol())
                .toList();
        if (!skipped.isEmpty()) {
            cautions.add("PARTIAL TEST: the verdict leaves out " + Figures.count(skipped.size(), "skipped row") + ": "
                    + Wording.some(skipped, 12) + ".");
        }
        if (history.attempts().size() > 1) {
            cautions.add("RETESTED: this is attempt " + attempt.number() + " of "
                    + history.attempts().size() + ". The others gave "
                    + Wording.some(
                            history.attempts().stream()
                                    .filter(other -> other.number() != attempt.number())
                                    .map(other -> other.verdict() + (other.complete() ? "" : " (unfinished)"))
                                    .toList(),
                            8)
                    + ".");
        }
        return cautions;
    }

    List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Serial", attempt.serial()));
        Bin bin = attempt.bin();
        facts.add(new Fact("Bin", bin.name() + " (hard " + bin.hard() + ", soft " + bin.soft() + ")"));
        facts.add(new Fact("Started", Figures.time(attempt.started())));
        Attempt.Ending ending = attempt.ending();
        if (ending != null) {
            facts.add(new Fact("Finished", Figures.time(ending.finished())));
            facts.add(new Fact("Bench time", Figures.fixed(ending.benchSeconds(), 1) + " s"));
            facts.add(new Fact(
                    "Bench traffic",
                    Figures.count(ending.roundTrips(), "round trip") + ", "
                            + Figures.count(ending.acquisitions(), "acquisition")));
        }
        temperature().ifPresent(degrees -> facts.add(new Fact("Temperature", Figures.fixed(degrees, 1) + " °C")));
        facts.addAll(provenance.facts());
        return facts;
    }

    /** The median of what the chamber measured at each row; none without a chamber. */
    OptionalDouble temperature() {
        double[] measured = rows.stream()
                .map(row -> row.result.temperature())
                .filter(Objects::nonNull)
                .mapToDouble(degrees -> degrees)
                .sorted()
                .toArray();
        return measured.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(measured[measured.length / 2]);
    }

    /** The rows that keep the part from passing, the most serious first. */
    List<Row> troubles() {
        return rows.stream()
                .filter(row -> Wording.isTrouble(row.result.verdict()))
                .sorted(Comparator.comparing((Row row) -> row.result.verdict()).reversed())
                .toList();
    }

    private static List<String> serials(LotResults results) {
        List<String> serials = new ArrayList<>();
        results.forEachPart(attempts -> serials.add(attempts.get(0).serial()));
        return serials;
    }
}
