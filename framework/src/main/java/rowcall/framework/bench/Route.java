package rowcall.framework.bench;

import java.util.Map;
import java.util.Set;
import rowcall.framework.station.Station;
import rowcall.instruments.role.Waveform;

/**
 * What the sources and relays must do to put a set of inputs on the part.
 *
 * @param levels the supply outputs that drive pins
 */
record Route(Map<Station.Port, Waveform> waveforms, Map<Station.Port, Level> levels, Set<Integer> relays) {
    /** A supply's voltage, and the highest that the pins behind it may get. */
    record Level(double volts, double ceiling) {}

    boolean uses(Station.Port port) {
        return waveforms.containsKey(port) || levels.containsKey(port);
    }
}
