package rowcall.framework.bench;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import rowcall.framework.result.Attempt;
import rowcall.framework.station.Station;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Supply;
import rowcall.limits.Dimension;
import rowcall.limits.Quantity;

/** The supplies' outputs. None comes on before its protection is set. */
final class Outputs {
    /** Protection at the set point itself would trip on the supply's own error. */
    private static final double OVER_VOLTAGE_HEADROOM = 1.02;
    /** Long enough for a board's decoupling capacitors to charge at the current limit. */
    private static final double INRUSH = 0.02;

    private record State(double volts, double amps, double overVolts) {}

    private final Station station;
    private final Instruments instruments;
    private final Clock clock;
    private final Map<Station.Port, State> on = new LinkedHashMap<>();

    Outputs(Station station, Instruments instruments, Clock clock) {
        this.station = station;
        this.instruments = instruments;
        this.clock = clock;
    }

    /** NaN for an output that is off, so that every comparison with it is false. */
    double volts(Station.Port port) {
        State state = on.get(port);
        return state == null ? Double.NaN : state.volts;
    }

    /** What the supply's own ammeter reads, if it has one. */
    OptionalDouble amps(Station.Port port) {
        return ((Supply) instruments.at(port)).amps(port.channel());
    }

    /** Whether anything had to change. {@code rating} is the highest voltage that the part may get. */
    boolean on(Station.Port port, double volts, double amps, double rating) {
        State before = on.get(port);
        State wanted = new State(volts, amps, Math.max(rating, volts * OVER_VOLTAGE_HEADROOM));
        if (before != null && before.volts == volts && before.amps == amps) {
            return false;
        }
        Supply supply = (Supply) instruments.at(port);
        if (before == null || wanted.overVolts > before.overVolts) {
            supply.protect(port.channel(), amps, wanted.overVolts);
        } else {
            wanted = new State(volts, amps, before.overVolts);
        }
        supply.on(port.channel(), volts);
        on.put(port, wanted);
        if (before == null) {
            check(port.instrument());
        }
        return before == null || before.volts != volts;
    }

    void off(Station.Port port) {
        if (on.remove(port) != null) {
            ((Supply) instruments.at(port)).off(port.channel());
        }
    }

    /** Makes sure that every output that is on regulates. This also shows up a supply that has restarted. */
    void check() {
        on.keySet().stream().map(Station.Port::instrument).distinct().forEach(this::check);
    }

    private void check(String name) {
        Supply supply = (Supply) instruments.named(name);
        Map<Integer, Supply.State> states = supply.states();
        if (states.containsValue(Supply.State.CURRENT_LIMITED)) {
            clock.pause(INRUSH);
            states = supply.states();
        }
        states.forEach((output, state) -> {
            Station.Port port = new Station.Port(name, output);
            if (state == Supply.State.OVER_VOLTAGE) {
                throw new InstrumentException(name + ": over-voltage protection has tripped on output " + output
                        + ". Check its sense leads.");
            }
            if (state == Supply.State.CURRENT_LIMITED) {
                String pin = station.wires().stream()
                        .filter(wire -> wire.port().equals(port))
                        .findFirst()
                        .orElseThrow()
                        .pin();
                throw new Overload(pin + " draws more than its limit of "
                        + new Quantity(Objects.requireNonNull(on.get(port)).amps, Dimension.CURRENT)
                        + Attempt.SHORTED);
            }
        });
    }

    /** After a shutdown, all are off. */
    void forget() {
        on.clear();
    }
}
