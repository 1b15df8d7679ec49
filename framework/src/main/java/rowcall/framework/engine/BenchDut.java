package rowcall.framework.engine;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import rowcall.framework.bench.Bench;
import rowcall.framework.device.Conditions;
import rowcall.framework.method.Dut;
import rowcall.framework.method.Value;
import rowcall.framework.method.View;
import rowcall.framework.result.Curve;
import rowcall.instruments.role.Trace;
import rowcall.limits.Limits;

/** The part as one case of one row sees it. */
final class BenchDut implements Dut {
    private record Request(Conditions at, List<String> pins, View view, boolean zoomed) {}

    private final Bench bench;
    private final Limits limits;
    private final PartMemory memory;
    private final Evidence evidence;
    private final Map<Request, List<Trace>> captured;
    private final Set<String> pinsRead;
    private final boolean zoom;

    BenchDut(Bench bench, Limits limits, PartMemory memory, Evidence evidence) {
        this(bench, limits, memory, evidence, new HashMap<>(), new LinkedHashSet<>(), true);
    }

    private BenchDut(
            Bench bench,
            Limits limits,
            PartMemory memory,
            Evidence evidence,
            Map<Request, List<Trace>> captured,
            Set<String> pinsRead,
            boolean zoom) {
        this.bench = bench;
        this.limits = limits;
        this.memory = memory;
        this.evidence = evidence;
        this.captured = captured;
        this.pinsRead = pinsRead;
        this.zoom = zoom;
    }

    boolean used() {
        return evidence.benchUsed();
    }

    /** The pins and supplies that gave a reading. */
    Set<String> pinsRead() {
        return pinsRead;
    }

    @Override
    public List<Trace> capture(Conditions at, List<String> pins, View view) {
        evidence.useBench();
        List<Trace> wide =
                captured.computeIfAbsent(new Request(at, pins, view, false), request -> bench.capture(at, pins, view));
        List<Trace> traces = zoom
                ? captured.computeIfAbsent(
                        new Request(at, pins, view, true), request -> bench.zoom(at, pins, view, wide))
                : wide;
        pinsRead.addAll(pins);
        evidence.saw(pins, traces);
        return traces;
    }

    @Override
    public double volts(Conditions at, String pin) {
        return meter(pin, () -> bench.volts(at, pin));
    }

    @Override
    public double amps(Conditions at, String pin) {
        return meter(pin, () -> bench.amps(at, pin));
    }

    private double meter(String pin, DoubleSupplier reading) {
        evidence.useBench();
        double value = reading.getAsDouble();
        pinsRead.add(pin);
        return value;
    }

    @Override
    public List<Value> valuesOf(String symbol) {
        PartMemory.Earlier earlier = memory.row(symbol);
        evidence.borrow(earlier.evidence());
        return earlier.values();
    }

    @Override
    public Limits limits() {
        return limits;
    }

    @Override
    public void show(Curve.Kind kind, Supplier<Curve> curve) {
        evidence.add(kind, curve);
    }

    @Override
    public Dut coarse() {
        return new BenchDut(bench, limits, memory, evidence, captured, pinsRead, false);
    }

    @Override
    public double once(Object key, DoubleSupplier work) {
        return memory.once(key, work);
    }
}
