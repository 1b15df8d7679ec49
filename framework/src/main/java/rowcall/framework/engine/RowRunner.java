package rowcall.framework.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowcall.framework.bench.Bench;
import rowcall.framework.bench.Overload;
import rowcall.framework.bench.Stopped;
import rowcall.framework.device.Conditions;
import rowcall.framework.measure.Adjustment;
import rowcall.framework.method.Dut;
import rowcall.framework.method.PartFault;
import rowcall.framework.method.Value;
import rowcall.framework.plan.Row;
import rowcall.framework.program.Program;
import rowcall.framework.result.Point;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.instruments.role.InstrumentException;
import rowcall.limits.Verdict;

/**
 * Measures and judges the rows of one attempt. Readings count only once the bench has confirmed that it held its
 * state; after any bench fault the whole row is measured again, from a fresh connection and a fresh power-up.
 */
final class RowRunner {
    private static final int MOST_TRIES = 3;

    /** A row's result, and the reason to go no further, if it gave one. */
    record Outcome(RowResult result, @Nullable Halt halt) {}

    private final Program program;
    private final Bench bench;
    private final Point point;
    private final boolean judged;
    private final PartMemory memory = new PartMemory();
    private @Nullable Runnable loading;
    private boolean faulted;
    private double lastLap = Double.NaN;

    RowRunner(Program program, Bench bench, Point point) {
        this.program = program;
        this.bench = bench;
        this.point = point;
        this.judged = program.sweep().judges(point);
    }

    /** The part is loaded by the first row, where a fault of the simulator's link can be recovered like any other. */
    void load(String serial, String trial) {
        loading = () -> bench.begin(program.sweep().apply(point, program.plan().defaults()), serial, trial);
    }

    /** The bench seconds since the last call. */
    double lap() {
        double now = bench.seconds();
        double seconds = Double.isNaN(lastLap) ? 0 : now - lastLap;
        lastLap = now;
        return seconds;
    }

    Outcome run(Row row) {
        RowRecord record = row.record();
        for (int tries = 1; ; tries++) {
            boolean recovered = false;
            try {
                prepare();
                recovered = true;
                return new Outcome(measure(row), null);
            } catch (InstrumentException fault) {
                faulted = true;
                if (tries == MOST_TRIES) {
                    String message = String.valueOf(fault.getMessage());
                    RowResult error = RowResult.without(record, Verdict.ERROR, message);
                    return new Outcome(
                            error, recovered ? null : new Halt(Halt.Cause.BENCH, "the bench could not be recovered"));
                }
            } catch (PartMemory.Missing missing) {
                return new Outcome(
                        RowResult.without(record, Verdict.ERROR, String.valueOf(missing.getMessage())), null);
            } catch (Overload overload) {
                // Now, since storing the rows may take a while. The part's end does it again, and names what failed.
                List<String> unused = bench.powerDown(false);
                String reason = String.valueOf(overload.getMessage());
                return new Outcome(RowResult.without(record, Verdict.FAIL, reason), new Halt(Halt.Cause.SHORT, reason));
            } catch (Stopped stopped) {
                return new Outcome(
                        RowResult.without(record, Verdict.NOT_RUN, "stopped by the user"),
                        new Halt(Halt.Cause.STOP, "stopped by the user"));
            } catch (RuntimeException bug) {
                String reason = "the method of " + row.symbol() + " broke down: " + bug;
                return new Outcome(
                        RowResult.without(record, Verdict.ERROR, reason), new Halt(Halt.Cause.BENCH, reason));
            }
        }
    }

    private void prepare() {
        bench.checkStop();
        if (faulted) {
            memory.forgetSettings();
            bench.recover();
            faulted = false;
        }
        if (loading != null) {
            loading.run();
            lap();
            loading = null;
        }
    }

    private RowResult measure(Row row) {
        List<Value> values = new ArrayList<>();
        List<Reading> readings = new ArrayList<>();
        Evidence evidence = new Evidence();
        for (Row.Case one : row.cases()) {
            Conditions at = program.sweep().apply(point, one.setting().conditions());
            BenchDut dut = new BenchDut(bench, row.limitsOf(one), memory, evidence);
            List<Value> own = measure(one, at, dut);
            boolean failed = false;
            for (Value value : own) {
                Reading reading = judge(row.record().channels().get(readings.size()), value);
                failed |= reading.verdict() == Verdict.FAIL;
                readings.add(reading);
            }
            if (dut.used()) {
                bench.confirm();
            }
            if (failed && !dut.pinsRead().isEmpty()) {
                examine(at, dut);
            }
            values.addAll(own);
        }
        boolean passed = readings.stream()
                .allMatch(reading -> reading.verdict() == Verdict.PASS || reading.verdict() == Verdict.INFO);
        RowResult result = new RowResult(
                row.record().number(),
                readings,
                judged,
                bench.temperature(),
                evidence.benchUsed() ? lap() : 0,
                evidence.curves(passed));
        memory.keep(row.symbol(), values, passed ? evidence : new Evidence());
        return result;
    }

    private static List<Value> measure(Row.Case one, Conditions start, Dut dut) {
        int channels = one.measurement().channels().size();
        try {
            Conditions at = start;
            for (Adjustment adjustment : one.adjustments()) {
                at = adjustment.apply(at, dut);
            }
            List<Value> values = one.measurement().measure(at, dut);
            if (values.size() != channels) {
                throw new IllegalStateException("it declared " + channels + " values and gave " + values.size());
            }
            return values;
        } catch (PartFault fault) {
            return Collections.nCopies(channels, Value.fault(String.valueOf(fault.getMessage())));
        }
    }

    private void examine(Conditions at, BenchDut dut) {
        try {
            bench.examine(at, dut.pinsRead());
        } catch (PartFault partAgain) {
            // A part that has stopped acknowledging leaves nothing to look at, and has failed already.
        }
    }

    private Reading judge(RowRecord.Channel channel, Value value) {
        if (value.faulty()) {
            return new Reading(channel.name(), null, judged ? Verdict.FAIL : Verdict.INFO, value.fault());
        }
        double number = channel.limits().unit().fromBase(value.number());
        Verdict verdict = channel.limits().judge(number, program.guardBand());
        if (verdict == Verdict.ERROR) {
            throw new InstrumentException(
                    "the readings gave no number for " + (channel.name().isEmpty() ? "the row" : channel.name()));
        }
        return new Reading(channel.name(), number, judged ? verdict : Verdict.INFO, "");
    }
}
