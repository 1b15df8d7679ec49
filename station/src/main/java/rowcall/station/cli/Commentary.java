package rowcall.station.cli;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rowcall.framework.engine.Progress;
import rowcall.framework.plan.Row;
import rowcall.framework.program.Estimate;
import rowcall.framework.program.Program;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.framework.result.Run;
import rowcall.limits.Origin;
import rowcall.limits.Verdict;
import rowcall.reports.content.Figures;
import rowcall.reports.content.Headline;
import rowcall.reports.content.PartHistory;
import rowcall.reports.content.Wording;
import rowcall.reports.inspection.LotSummary;
import rowcall.station.lot.ExitStatus;
import rowcall.station.lot.Sitting;

/** Tells the user how a run goes: row by row for a lone part, and otherwise part by part. */
final class Commentary implements Progress {
    private static final int MOST_NAMED = 8;
    private static final int SYMBOL_WIDTH = 9;
    private static final int READINGS_WIDTH = 44;

    private final Terminal terminal;
    private final Sitting sitting;
    private final int parts;
    private final long expected;
    private final long started = System.nanoTime();
    private int tested;
    private int decided;
    private int passed;
    private double benchSeconds;
    private long roundTrips;
    private long acquisitions;

    Commentary(Terminal terminal, Sitting sitting, int parts, long expected) {
        this.terminal = terminal;
        this.sitting = sitting;
        this.parts = parts;
        this.expected = expected;
    }

    void begin() {
        Program program = sitting.program();
        Run run = sitting.run();
        terminal.say(program.plan().record().name() + ", "
                + Figures.count(program.order().size(), "row") + ", "
                + Figures.count(parts, "part")
                + (sitting.lot().kind() == Lot.Kind.SINGLE
                        ? ""
                        : " of lot " + sitting.lot().id())
                + ", at " + run.station() + (run.simulated() ? " (SIMULATED)" : ""));
        run.overdue()
                .forEach(one -> terminal.warn(
                        "the calibration of " + one.name() + " was due on " + one.calibrationDue() + "."));
        if (sitting.lot().kind() == Lot.Kind.SWEEP) {
            program.leftOutBySweep().forEach((symbol, reason) -> terminal.say(symbol + " is skipped: " + reason));
            terminal.say(Figures.count(program.sweep().points().size(), "point") + " a part will take about "
                    + time(Estimate.ofPart(program, sitting.hasHandler())
                            .multipliedBy(expected)
                            .dividedBy(program.sweep().points().size()))
                    + " in all"
                    + (sitting.hasHandler() ? ", by the simulator's clock" : ""));
        }
    }

    @Override
    public void row(RowRecord row, RowResult result) {
        if (expected > 1) {
            return;
        }
        String readings = IntStream.range(0, row.channels().size())
                .mapToObj(index -> {
                    Reading reading = result.readings().get(index);
                    String value = reading.value() == null
                            ? "-"
                            : Figures.reading(
                                    reading.value(), row.channels().get(index).limits());
                    return (reading.channel() + " " + value).strip();
                })
                .collect(Collectors.joining("  "));
        terminal.say(TextTable.padded(result.verdict().name(), 9)
                + TextTable.padded(row.symbol(), SYMBOL_WIDTH) + " "
                + TextTable.padded(readings + " " + row.unit(), READINGS_WIDTH) + " "
                + row.channels().stream()
                        .map(channel -> channel.limits().toString())
                        .distinct()
                        .collect(Collectors.joining("; ")));
        result.readings().stream()
                .map(Reading::remark)
                .filter(remark -> !remark.isEmpty())
                .distinct()
                .forEach(remark -> terminal.say(" ".repeat(9) + remark));
    }

    @Override
    public synchronized void attempt(Attempt attempt) {
        Attempt.Ending ending = Objects.requireNonNull(attempt.ending());
        tested++;
        decided += PartHistory.decides(attempt) ? 1 : 0;
        passed += attempt.verdict() == Verdict.PASS ? 1 : 0;
        benchSeconds += ending.benchSeconds();
        roundTrips += ending.roundTrips();
        acquisitions += ending.acquisitions();
        // On a terminal, good parts that nobody has to handle would only scroll the others away.
        if (expected == 1
                || !terminal.interactive()
                || !sitting.hasHandler()
                || ExitStatus.of(attempt) != ExitStatus.PASSED) {
            terminal.say((expected == 1 ? "\n" : "") + summary(attempt, ending));
        }
        if (tested < expected) {
            Duration left = Duration.ofNanos(System.nanoTime() - started)
                    .dividedBy(tested)
                    .multipliedBy(expected - tested);
            terminal.progress(tested + " of " + expected
                    + (decided == 0 ? "" : ", yield " + Figures.percent((double) passed / decided)) + ", " + time(left)
                    + " left");
        }
    }

    private String summary(Attempt attempt, Attempt.Ending ending) {
        List<RowRecord> rows = sitting.lot().plan().rows();
        StringBuilder line = new StringBuilder(attempt.verdict() + "  part " + attempt.serial());
        if (!attempt.point().values().isEmpty()) {
            line.append(" at ").append(attempt.point());
        } else {
            line.append(", bin ")
                    .append(ending.bin().hard())
                    .append(" (")
                    .append(ending.bin().name())
                    .append(')');
        }
        for (Verdict verdict : List.of(Verdict.FAIL, Verdict.MARGINAL, Verdict.ERROR)) {
            List<String> symbols = attempt.rows().stream()
                    .filter(row -> row.verdict() == verdict)
                    .map(row -> rows.get(row.number() - 1).symbol())
                    .toList();
            if (!symbols.isEmpty()) {
                line.append("; ").append(verdict).append(": ").append(Wording.some(symbols, MOST_NAMED));
            }
        }
        if (attempt.verdict() == Verdict.INFO && attempt.point().values().isEmpty()) {
            line.append("; no selected row has a limit, so the part has not passed");
        } else if (Worklist.unread(attempt)) {
            line.append("; no row gave a reading");
        }
        if (expected > 1) {
            attempt.rows().stream()
                    .flatMap(row -> row.readings().stream())
                    .filter(reading -> reading.verdict() == Verdict.ERROR)
                    .findFirst()
                    .ifPresent(reading -> line.append("; ").append(reading.remark()));
        }
        return ending.remark().isEmpty() ? line.toString() : line + "; " + ending.remark();
    }

    /** The cost of one part at one point. */
    synchronized void end() {
        if (tested > 0) {
            terminal.say("bench time " + Figures.fixed(benchSeconds / tested, 2) + " s, "
                    + Figures.count(roundTrips / tested, "round trip") + ", "
                    + Figures.count(acquisitions / tested, "acquisition")
                    + (tested > 1 ? " (the mean of " + tested + " tests)" : ""));
        }
    }

    /** What the whole lot comes to, earlier runs included. */
    void conclude(LotResults results) {
        Set<String> run = sitting.program().order().stream().map(Row::symbol).collect(Collectors.toSet());
        if (sitting.lot().plan().rows().stream()
                .anyMatch(row -> row.origin() == Origin.BORROWED && run.contains(row.symbol()))) {
            terminal.say("PROVISIONAL: some limits are borrowed from another part's datasheet.");
        }
        if (sitting.lot().kind() == Lot.Kind.INSPECTION) {
            var lot = LotSummary.of(results);
            lot.facts().forEach(fact -> terminal.say(TextTable.padded(fact.label(), 18) + fact.value()));
            Headline headline = lot.disposition().headline();
            terminal.say(headline.word() + ": " + headline.reason());
        }
    }

    private static String time(Duration time) {
        return time.toHours() > 0
                ? time.toHours() + " h " + time.toMinutesPart() + " min"
                : time.toMinutes() > 0
                        ? time.toMinutes() + " min " + time.toSecondsPart() + " s"
                        : time.toSeconds() + " s";
    }
}
