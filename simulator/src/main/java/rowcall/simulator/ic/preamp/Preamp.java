package rowcall.simulator.ic.preamp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowcall.simulator.ic.Chip;
import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Pins;
import rowcall.simulator.ic.Trait;
import rowcall.simulator.signal.Output;
import rowcall.simulator.signal.Signal;

/** A pre-amplifier in the socket: its blocks, behind its pins. */
final class Preamp implements Chip {
    private static final double CONTROL_PIN_OHMS = 40e3;

    private final String mainRail;
    private final Power power;
    private final Registers registers;
    private final double fastestClock;
    private final VideoPath video;
    private final OsdSource osd;
    private final Slicer separator;
    private final @Nullable Slicer detector;
    private final Map<String, Dac> dacs = new HashMap<>();
    private final String dead;
    private final String swapped;
    private boolean listening;

    Preamp(PreampModel model, Die die) {
        mainRail = model.power.rail();
        video = new VideoPath(model.video, die);
        osd = model.osdInputs.<OsdSource>map(spec -> new OsdInputs(spec, die)).orElseGet(() -> new BuiltInOsd(die));
        separator = new Slicer("sync", "SYNC", model.separator, die);
        detector = model.detector
                .map(spec -> new Slicer("detector", "VDET", spec, die))
                .orElse(null);
        for (int n = 1; n <= model.dacs.count(); n++) {
            dacs.put("DAC" + n, new Dac("dac" + n, model.dacs, die));
        }
        power = new Power(model.power, die);
        fastestClock = die.number(
                Trait.size("bus.max-clock", model.bus.fastestClock(), "Hz", "Fastest clock that is acknowledged"));
        registers = new Registers(model.bus, die);
        dead = die.fault("dead", Colour.NAMES, "A channel whose output stays at 0 V: R, G or B");
        swapped = die.fault("swap", List.of("RG", "GB", "RB"), "Two outputs bonded to each other's pins: RG, GB or RB");
    }

    @Override
    public Output output(String pin, Pins pins) {
        if (!isWorking(pins)) {
            return Signal.GROUND;
        }
        Conditions now = conditions(pins);
        for (Colour colour : Colour.ALL) {
            if (pin.equals(colour.output)) {
                Colour bonded = bondedTo(colour);
                return dead.equals(bonded.name())
                        ? Signal.GROUND
                        : osd.draw(bonded, now, overlay -> video.output(bonded, overlay, now));
            }
        }
        if (pin.equals("SYNC")) {
            return separator.separate(now);
        }
        if (pin.equals("VDET") && detector != null) {
            return detector.detect(now);
        }
        Dac dac = dacs.get(pin);
        return dac == null ? Signal.GROUND : Signal.dc(dac.volts(pins.load(pin), now));
    }

    @Override
    public double current(String pin, Pins pins) {
        if (pin.equals(mainRail)) {
            return power.mainCurrent(pins);
        }
        if (pin.equals(Power.LOGIC_RAIL)) {
            return power.logicCurrent(pins);
        }
        Dac dac = dacs.get(pin);
        if (dac == null) {
            return pins.volts(pin) / CONTROL_PIN_OHMS;
        }
        return isWorking(pins) ? -dac.current(pins.load(pin), conditions(pins)) : 0;
    }

    @Override
    public void supplied(Pins pins) {
        boolean powered = power.holdsRegisters(pins);
        if (listening && !powered) {
            registers.reset();
            osd.reset();
        }
        listening = powered;
    }

    @Override
    public boolean i2c(int address, byte[] bytes, double clockHz) {
        if (!listening || clockHz > fastestClock) {
            return false;
        }
        if (address != Registers.ADDRESS) {
            return osd.i2c(address, bytes);
        }
        registers.write(bytes);
        return true;
    }

    /** What the maker's test modes do is not published; here they stop the part. */
    private boolean isWorking(Pins pins) {
        return power.isAwake(pins) && registers.get("test") == 0;
    }

    private Conditions conditions(Pins pins) {
        return new Conditions(
                pins,
                registers,
                pins.volts(mainRail),
                power.mainExcess(pins),
                pins.volts(Power.LOGIC_RAIL) - Power.LOGIC_VOLTS);
    }

    private Colour bondedTo(Colour pin) {
        return swapped.contains(pin.name()) ? Colour.valueOf(swapped.replace(pin.name(), "")) : pin;
    }
}
