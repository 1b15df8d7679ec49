package rowcall.framework.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Knob;
import rowcall.framework.method.Needs;

/** All that a row has declared. */
public final class Survey implements Needs {
    /** How a visit reads its pins. */
    public enum Sense {
        SCOPE,
        VOLTS,
        AMPS
    }

    /** Readings under one set of conditions, taken about {@code count} times. */
    public record Visit(Conditions at, Sense sense, List<String> pins, double bandwidth, double count) {}

    private final List<Visit> visits;
    private final Set<String> rows;
    private final Set<String> touches;
    private final double count;

    Survey() {
        this(new ArrayList<>(), new LinkedHashSet<>(), new HashSet<>(), 1);
    }

    private Survey(List<Visit> visits, Set<String> rows, Set<String> touches, double count) {
        this.visits = visits;
        this.rows = rows;
        this.touches = touches;
        this.count = count;
    }

    public List<Visit> visits() {
        return visits;
    }

    /** The symbols of the rows that it is derived from. */
    public Set<String> rows() {
        return rows;
    }

    /** The settings that the row makes or turns itself. */
    public Set<String> touches() {
        return touches;
    }

    @Override
    public void scope(Conditions at, List<String> pins, double bandwidth) {
        visits.add(new Visit(at, Sense.SCOPE, pins, bandwidth, count));
    }

    @Override
    public void volts(Conditions at, String pin) {
        visits.add(new Visit(at, Sense.VOLTS, List.of(pin), 0, count));
    }

    @Override
    public void amps(Conditions at, String pin) {
        visits.add(new Visit(at, Sense.AMPS, List.of(pin), 0, count));
    }

    @Override
    public void row(String symbol) {
        rows.add(symbol);
    }

    @Override
    public void turns(Knob knob) {
        touches.addAll(knob.touches());
    }

    @Override
    public Needs times(double factor) {
        return new Survey(visits, rows, touches, count * factor);
    }
}
