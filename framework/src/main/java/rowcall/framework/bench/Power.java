package rowcall.framework.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rowcall.framework.device.Device;
import rowcall.framework.station.Station;
import rowcall.instruments.role.InstrumentException;

/** The part's supplies, which come up in the device's order and go down in the reverse. */
final class Power {
    /** A supply's ammeter is good to a few mA, and also sees the board's pull-ups. */
    private static final double AMPS_APART = 0.01;

    private static final double SHARE_APART = 0.2;

    private final Device device;
    private final Outputs outputs;
    private final Clock clock;
    private final Map<String, Station.Feed> feeds = new LinkedHashMap<>();
    private final List<String> downward;

    Power(Station station, Device device, Outputs outputs, Clock clock) {
        this.device = device;
        this.outputs = outputs;
        this.clock = clock;
        Set<Station.Port> taken = station.drives().stream()
                .map(Station.Drive::wire)
                .filter(wire -> device.pins().containsKey(wire.pin()))
                .map(Station.Wire::port)
                .collect(Collectors.toCollection(HashSet::new));
        for (String rail : device.rails().keySet()) {
            station.supplies().stream()
                    .filter(feed -> feed.wire().pin().equals(rail))
                    .findFirst()
                    .ifPresent(feed -> {
                        if (!taken.add(feed.wire().port())) {
                            throw Instruments.wrong(
                                    feed.wire(),
                                    feed.wire().port() + " has another job on this device. Give " + rail
                                            + " an output of its own.");
                        }
                        feeds.put(rail, feed);
                    });
        }
        downward = new ArrayList<>(feeds.keySet());
        Collections.reverse(downward);
    }

    Station.Port portOf(String rail) {
        return feedOf(rail).wire().port();
    }

    private Station.Feed feedOf(String rail) {
        Station.Feed feed = feeds.get(rail);
        if (feed == null) {
            throw new Shortfall("no supply feeds " + rail);
        }
        return feed;
    }

    /** The rails' outputs, in the order in which they are switched off. */
    List<Station.Port> downward() {
        return downward.stream().map(this::portOf).toList();
    }

    /** The supply's voltage now; 0 while it is off. */
    double volts(String rail) {
        double volts = feeds.containsKey(rail) ? outputs.volts(portOf(rail)) : 0;
        return Double.isNaN(volts) ? 0 : volts;
    }

    /** Throws unless the supply's own ammeter roughly agrees: an open path to a shunt reads nothing, and that passes a max. */
    void vouchFor(String rail, double amps) {
        Station.Port port = portOf(rail);
        outputs.amps(port).ifPresent(own -> {
            if (Math.abs(own - amps) > AMPS_APART + SHARE_APART * Math.max(Math.abs(own), Math.abs(amps))) {
                // An overload is the likelier cause, and the part's.
                outputs.check();
                throw new InstrumentException(port + " gives " + rail + " " + milliamps(own) + ", but the meter reads "
                        + milliamps(amps) + ". Check the shunt's value, its leads and its relay.");
            }
        });
    }

    private static String milliamps(double amps) {
        return Math.round(amps * 1e3) + " mA";
    }

    /** Does the part of {@link #apply} that lowers no rail. */
    void raise(Map<String, Double> supplies) {
        for (Device.Rail rail : device.rails().values()) {
            Double volts = supplies.get(rail.name());
            if (volts != null && volts >= volts(rail.name())) {
                set(rail, volts);
            }
        }
    }

    void apply(Map<String, Double> supplies) {
        for (String rail : downward) {
            if (!supplies.containsKey(rail) && !Double.isNaN(outputs.volts(portOf(rail)))) {
                outputs.off(portOf(rail));
                clock.pause(feedOf(rail).settle());
            }
        }
        for (Device.Rail rail : device.rails().values()) {
            Double volts = supplies.get(rail.name());
            if (volts != null) {
                set(rail, volts);
            }
        }
    }

    private void set(Device.Rail rail, double volts) {
        if (outputs.on(
                portOf(rail.name()), volts, rail.ampsLimit(), rail.volts().max())) {
            clock.pause(feedOf(rail.name()).settle());
        }
    }
}
