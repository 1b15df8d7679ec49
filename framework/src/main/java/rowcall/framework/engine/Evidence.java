package rowcall.framework.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rowcall.framework.method.Axis;
import rowcall.framework.result.Curve;
import rowcall.instruments.role.Trace;
import rowcall.limits.Dimension;

/** The curves behind one row, made only if they are going to be shown. */
final class Evidence {
    private static final int MOST_CURVES = 4;
    private static final int MOST_POINTS = 500;

    private final List<Supplier<Curve>> always = new ArrayList<>();
    private final List<Supplier<Curve>> onFailure = new ArrayList<>();
    private @Nullable Supplier<Curve> waveform;
    private boolean benchUsed;

    void add(Curve.Kind kind, Supplier<Curve> curve) {
        (kind == Curve.Kind.CHARACTERISTIC ? always : onFailure).add(curve);
    }

    /** Takes over the evidence of a row that passed, for one that is derived from it and may not. */
    void borrow(Evidence source) {
        onFailure.addAll(source.onFailure);
        waveform = source.waveform;
    }

    /** Only the last record is kept: the one that the reading came from. */
    void saw(List<String> pins, List<Trace> traces) {
        waveform = () -> waveform(pins, traces);
    }

    void useBench() {
        benchUsed = true;
    }

    boolean benchUsed() {
        return benchUsed;
    }

    List<Curve> curves(boolean passed) {
        if (passed && always.isEmpty()) {
            return List.of();
        }
        Stream<Supplier<Curve>> failing =
                passed ? Stream.empty() : onFailure.isEmpty() ? Stream.ofNullable(waveform) : onFailure.stream();
        return Stream.concat(always.stream(), failing)
                .map(Supplier::get)
                .filter(curve -> !curve.series().isEmpty())
                .limit(MOST_CURVES)
                .toList();
    }

    private static Curve waveform(List<String> pins, List<Trace> traces) {
        Trace first = traces.get(0);
        Axis time = Axis.reaching("Time", Dimension.TIME, first.step() * first.size());
        // A short record long after the trigger is easier to read from its own start.
        double origin = first.time(0) > first.step() * first.size() ? first.time(0) : 0;
        List<Curve.Series> series = new ArrayList<>();
        for (int pin = 0; pin < pins.size(); pin++) {
            Trace trace = traces.get(pin);
            int stride = (trace.size() + MOST_POINTS - 1) / MOST_POINTS;
            int[] shown =
                    IntStream.iterate(0, i -> i < trace.size(), i -> i + stride).toArray();
            series.add(new Curve.Series(
                    pins.get(pin),
                    IntStream.of(shown)
                            .mapToObj(i -> time.scale(trace.time(i) - origin))
                            .toList(),
                    IntStream.of(shown).mapToObj(trace::volts).toList()));
        }
        return new Curve(
                Curve.Kind.WAVEFORM, "Waveform at " + String.join(", ", pins), time.label(), "Voltage (V)", series);
    }
}
