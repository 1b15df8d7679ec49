package rowcall.framework.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rowcall.limits.BadInput;
import rowcall.limits.Dimension;
import rowcall.limits.Names;

/**
 * A part as its device file describes it.
 *
 * @param groups the pins of each group by channel name, in the order of the ring that compares them
 * @param rails the supplies, in power-up order
 * @param fieldGroups the fields that each name of a register, field or group sets
 */
public record Device(
        String name,
        String title,
        Map<String, Pin> pins,
        Map<String, Map<String, String>> groups,
        Map<String, Rail> rails,
        Rating temperature,
        List<Register> registers,
        Map<String, List<Field>> fieldGroups,
        Map<String, Signal> signals) {

    /** A pin without a rating for {@code volts} or {@code amps} may be measured, but not driven or loaded. */
    public record Pin(
            String name, @Nullable Rating volts, @Nullable Rating amps) {}

    /** A supply, which while it is on stays within {@code volts} and is limited to {@code ampsLimit}. */
    public record Rail(String name, Rating volts, double ampsLimit) {}

    /**
     * One I2C target in the part. Addresses and data of more than a byte go low byte first.
     *
     * @param address the 7-bit address
     * @param rails the supplies whose loss may clear its registers
     * @param increment what to add to a sub address to write several registers in one transfer; null if it cannot
     */
    public record Bus(
            String name,
            int address,
            double speed,
            List<String> rails,
            int wordBytes,
            @Nullable Integer increment) {}

    /**
     * {@code count} registers from {@code address} up, which all get the same value.
     *
     * @param initial the value of the bits that no condition sets
     */
    public record Register(Bus bus, int address, int count, int initial, List<Field> fields) {}

    /** Bits of a register. Setting one that {@code clears} makes the part change its other registers. */
    public record Field(String name, int shift, int bits, boolean clears) {
        public int largest() {
            return (1 << bits) - 1;
        }
    }

    /** The pins that a pin's or a group's name stands for. */
    public List<String> pinsOf(String typed) {
        List<String> valid = new ArrayList<>(groups.keySet());
        valid.addAll(pins.keySet());
        String found = Names.find("pin", typed, valid);
        Map<String, String> group = groups.get(found);
        return group == null ? List.of(found) : List.copyOf(group.values());
    }

    /** A pin's channel name in the first group that has it; else its own name. */
    public String channelOf(String pin) {
        return groups.values().stream()
                .flatMap(group -> group.entrySet().stream())
                .filter(member -> member.getValue().equals(pin))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(pin);
    }

    public Pin pin(String name) {
        return Objects.requireNonNull(pins.get(name), name);
    }

    public Rail rail(String name) {
        return Objects.requireNonNull(rails.get(name), name);
    }

    /** The widest span of volts that a pin can show: its own rating, or else the supplies'. */
    public Rating swingOf(String pin) {
        Rating own = pin(pin).volts;
        return own != null
                ? own
                : new Rating(
                        0,
                        rails.values().stream()
                                .mapToDouble(rail -> rail.volts.max())
                                .max()
                                .orElse(0),
                        Dimension.VOLTAGE);
    }

    /** Refuses conditions that would take the part past a rating, or that cannot exist. */
    public void check(Conditions conditions) {
        temperature.check("the temperature", conditions.temperature());
        conditions.supplies().forEach((rail, volts) -> rail(rail).volts.check(rail, volts));
        conditions.inputs().forEach((pin, stimulus) -> check(pin(pin), stimulus));
    }

    private static void check(Pin pin, Stimulus stimulus) {
        Rating rating = stimulus instanceof Stimulus.Load ? pin.amps : pin.volts;
        if (rating == null) {
            throw new BadInput(pin.name + " has no rating for this. In the device file, give it "
                    + (stimulus instanceof Stimulus.Load ? "a 'load'." : "a 'min' and a 'max'."));
        }
        if (stimulus instanceof Signal signal) {
            signal.check();
        }
        rating.check(pin.name, stimulus.lowest());
        rating.check(pin.name, stimulus.highest());
    }
}
