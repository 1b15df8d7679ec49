package rowcall.framework.engine;

import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rowcall.framework.bench.Bench;
import rowcall.framework.bench.Stopped;
import rowcall.framework.plan.Row;
import rowcall.framework.program.Program;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Bin;
import rowcall.framework.result.Point;
import rowcall.framework.result.Recorder;
import rowcall.framework.result.RowResult;
import rowcall.instruments.role.InstrumentException;
import rowcall.limits.Verdict;

/** The live state of one attempt: it stores each row as it finishes, and knows when to give up. */
final class PartRun {
    /** After this many rows in a row, the fault is not going to pass. */
    private static final int MOST_ERRORS_RUNNING = 3;

    private final Program program;
    private final Bench bench;
    private final Part part;
    private final Point point;
    private final boolean lastPoint;
    private final Recorder recorder;
    private final RowRunner runner;
    private final Instant started = Instant.now();
    private final SortedMap<Integer, RowResult> results = new TreeMap<>();
    private final int earlierRoundTrips;
    private final int earlierAcquisitions;
    private Recorder.@Nullable Entry entry;
    private Recorder.@Nullable Failure storeFailure;
    private @Nullable Row active;
    private @Nullable RowResult latest;
    private @Nullable Halt halt;
    private @Nullable List<String> unconfirmed;
    private boolean sentToAmbient;
    private double benchSeconds;
    private int errorsRunning;

    PartRun(Program program, Bench bench, Part part, Point point, boolean lastPoint, Recorder recorder) {
        this.program = program;
        this.bench = bench;
        this.part = part;
        this.point = point;
        this.lastPoint = lastPoint;
        this.recorder = recorder;
        this.runner = new RowRunner(program, bench, point);
        this.earlierRoundTrips = bench.roundTrips();
        this.earlierAcquisitions = bench.acquisitions();
    }

    Program program() {
        return program;
    }

    String name() {
        return point.values().isEmpty() ? part.serial() : part.serial() + " at " + point;
    }

    /** The serial and the row, for the trace. */
    String activity() {
        return part.serial() + "\t" + (active == null ? "-" : active.symbol());
    }

    void begin() {
        store(() -> {
            Recorder.Entry begun = recorder.begin(part.serial(), point, started);
            entry = begun;
            // Counting only complete attempts gives a part that was cut short the same noise when it is resumed.
            runner.load(part.nominal() ? "" : part.serial(), point + "#" + begun.completedBefore());
            for (Row row : program.plan().rows()) {
                program.skipped(row).ifPresent(reason -> add(RowResult.without(row.record(), Verdict.SKIPPED, reason)));
            }
        });
    }

    RowResult row(Row row) {
        active = row;
        RowResult result;
        if (halt != null) {
            result = RowResult.without(row.record(), Verdict.NOT_RUN, halt.reason());
        } else {
            RowRunner.Outcome outcome = runner.run(row);
            result = outcome.result();
            benchSeconds += result.benchSeconds();
            halt = outcome.halt() != null ? outcome.halt() : haltAfter(row, result);
        }
        store(() -> add(result));
        if (storeFailure != null) {
            return RowResult.without(row.record(), Verdict.ERROR, String.valueOf(storeFailure.getMessage()));
        }
        latest = result.verdict() == Verdict.NOT_RUN ? null : result;
        return result;
    }

    private @Nullable Halt haltAfter(Row row, RowResult result) {
        if (program.usesBench(row)) {
            errorsRunning = result.verdict() == Verdict.ERROR ? errorsRunning + 1 : 0;
        }
        if (errorsRunning == MOST_ERRORS_RUNNING) {
            return new Halt(Halt.Cause.BENCH, "given up after " + MOST_ERRORS_RUNNING + " bench errors in a row");
        }
        return program.stopAtFailure() && result.verdict() == Verdict.FAIL
                ? new Halt(Halt.Cause.FAILURE, "stopped at the first failure, " + row.symbol())
                : null;
    }

    private void add(RowResult result) {
        Objects.requireNonNull(entry).add(result);
        results.put(result.number(), result);
    }

    /** The platform would swallow the failure, so it is kept and thrown once the bench is safe. */
    private void store(Runnable step) {
        try {
            if (storeFailure == null) {
                step.run();
            }
        } catch (Recorder.Failure failure) {
            storeFailure = failure;
            halt = new Halt(Halt.Cause.BENCH, "results could not be stored");
        }
    }

    void takeLatest(Progress progress) {
        RowResult result = latest;
        latest = null;
        if (result != null) {
            progress.row(Objects.requireNonNull(active).record(), result);
        }
    }

    /** Powers down, once. Between the points of a sweep the chamber stays where it is. */
    List<String> makeSafe() {
        if (unconfirmed == null) {
            active = null;
            sentToAmbient = lastPoint || (halt != null && halt.cause() != Halt.Cause.FAILURE);
            unconfirmed = bench.powerDown(sentToAmbient);
            try {
                if (sentToAmbient && unconfirmed.isEmpty() && !benchBroken()) {
                    bench.awaitAmbient();
                }
            } catch (Stopped stopped) {
                // The chamber is on its way; whoever stopped the run does not want to wait for it.
            } catch (InstrumentException fault) {
                unconfirmed = List.of("THE PART IS NOT CONFIRMED AT AMBIENT. Check the chamber before touching it. ("
                        + fault.getMessage() + ")");
            }
            chargeShutdown();
        }
        return unconfirmed;
    }

    private void chargeShutdown() {
        try {
            benchSeconds += runner.lap();
        } catch (InstrumentException simulatorGone) {
            // Only its clock is lost, which must not hide what could not be switched off.
        }
    }

    boolean sentToAmbient() {
        return sentToAmbient;
    }

    boolean benchBroken() {
        return halt != null && halt.cause() == Halt.Cause.BENCH;
    }

    /** Stores how it ended. */
    Attempt end() {
        if (storeFailure != null) {
            throw storeFailure;
        }
        List<RowResult> rows = program.plan().rows().stream()
                .map(row -> Objects.requireNonNullElseGet(
                        results.get(row.record().number()), () -> RowResult.without(row.record(), Verdict.NOT_RUN, "")))
                .toList();
        boolean decided =
                halt != null ? halt.decides() : rows.stream().noneMatch(row -> row.verdict() == Verdict.NOT_RUN);
        boolean complete = decided && rows.stream().noneMatch(row -> row.verdict() == Verdict.ERROR);
        String remark = Stream.of(
                        Stream.ofNullable(halt).map(Halt::reason),
                        makeSafe().stream(),
                        bench.notAtAmbient().filter(warning -> sentToAmbient).stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
        Attempt.Ending ending = new Attempt.Ending(
                Instant.now(),
                complete,
                complete ? bin(rows) : Bin.RETEST,
                remark,
                benchSeconds,
                bench.roundTrips() - earlierRoundTrips,
                bench.acquisitions() - earlierAcquisitions);
        Recorder.Entry written = Objects.requireNonNull(entry);
        written.end(ending);
        return new Attempt(part.serial(), point, written.number(), recorder.run(), started, rows, ending);
    }

    private Bin bin(List<RowResult> rows) {
        Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
        for (RowResult row : rows) {
            if (row.verdict() == Verdict.FAIL) {
                return program.plan().rows().get(row.number() - 1).record().bin();
            }
            verdicts.add(row.verdict());
        }
        return verdicts.contains(Verdict.MARGINAL)
                ? Bin.MARGINAL
                : verdicts.contains(Verdict.PASS) ? Bin.PASS : Bin.RETEST;
    }
}
