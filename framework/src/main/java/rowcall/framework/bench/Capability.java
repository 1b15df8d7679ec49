package rowcall.framework.bench;

import java.util.Optional;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Device;
import rowcall.framework.plan.Survey;
import rowcall.framework.station.Station;
import rowcall.instruments.role.Chamber;
import rowcall.instruments.role.I2c;
import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Scope;
import rowcall.instruments.role.Supply;
import rowcall.limits.Dimension;
import rowcall.limits.Quantity;

/** Whether a station can do what a row has declared, worked out without switching anything. */
record Capability(Station station, Device device, Instruments instruments, Router router, Power power, Probes probes) {
    Optional<String> shortfall(Survey.Visit visit) {
        try {
            Conditions at = visit.at();
            at.supplies().forEach(this::checkSupply);
            device.registers().forEach(register -> checkBus(register.bus()));
            if (at.temperature() != Conditions.AMBIENT) {
                refuse(
                        instruments.nameOf(Chamber.class).orElse(""),
                        need(Chamber.class, "chamber").refusal(at.temperature()));
            }
            router.route(at.inputs());
            visit.pins().forEach(pin -> probes.find(visit.sense(), pin));
            if (visit.sense() == Survey.Sense.SCOPE) {
                checkScope(visit.bandwidth());
            }
            return Optional.empty();
        } catch (Shortfall shortfall) {
            return Optional.ofNullable(shortfall.getMessage());
        }
    }

    private void checkSupply(String rail, double volts) {
        Station.Port port = power.portOf(rail);
        refuse(
                port.instrument() + " cannot feed " + rail,
                ((Supply) instruments.at(port))
                        .refusal(port.channel(), volts, device.rail(rail).ampsLimit()));
    }

    private void checkBus(Device.Bus bus) {
        double clock = need(I2c.class, "I2C bridge").clock();
        if (clock > bus.speed()) {
            throw new Shortfall(
                    "the I2C bridge runs at " + hertz(clock) + ", and the part takes at most " + hertz(bus.speed()));
        }
    }

    private void checkScope(double bandwidth) {
        if (station.trigger() == null) {
            throw new Shortfall("the station has no 'trigger' for the scope");
        }
        double own = need(Scope.class, "scope").bandwidth();
        if (own < bandwidth) {
            throw new Shortfall(
                    "the scope has " + hertz(own) + " of bandwidth, and " + hertz(bandwidth) + " is needed");
        }
    }

    private <T extends Instrument> T need(Class<T> role, String name) {
        return instruments.find(role).orElseThrow(() -> new Shortfall("the station has no " + name));
    }

    private static void refuse(String who, Optional<String> refusal) {
        if (refusal.isPresent()) {
            throw new Shortfall(who + ": " + refusal.get());
        }
    }

    private static Quantity hertz(double frequency) {
        return new Quantity(Double.parseDouble(Quantity.plain(frequency, 3)), Dimension.FREQUENCY);
    }
}
