package rowcall.simulator.ic.preamp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import rowcall.simulator.ic.Chip;
import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Model;

/** A pre-amplifier's part number, as the blocks that it has and their nominal figures. */
public final class PreampModel implements Model {
    final Power.Spec power;
    final Registers.Spec bus;
    final VideoPath.Spec video;
    /** Empty for a part with its own OSD controller. */
    final Optional<OsdInputs.Spec> osdInputs;

    final Slicer.Spec separator;
    final Optional<Slicer.Spec> detector;
    final Dac.Spec dacs;

    PreampModel(
            Power.Spec power,
            Registers.Spec bus,
            VideoPath.Spec video,
            Optional<OsdInputs.Spec> osdInputs,
            Slicer.Spec separator,
            Optional<Slicer.Spec> detector,
            Dac.Spec dacs) {
        this.power = power;
        this.bus = bus;
        this.video = video;
        this.osdInputs = osdInputs;
        this.separator = separator;
        this.detector = detector;
        this.dacs = dacs;
    }

    /** The pins that its socket adapter connects. BIAS is the board's own, and reaches the three inputs. */
    public Set<String> pins() {
        Set<String> pins = new HashSet<>(List.of(power.rail(), Power.LOGIC_RAIL, "ABL", "BIAS", "CP", "RET"));
        pins.addAll(List.of("RIN", "GIN", "BIN", "ROUT", "GOUT", "BOUT", "SOG", "SYNC"));
        pins.addAll(osdInputs.isPresent() ? List.of("ROSD", "GOSD", "BOSD", "BLK") : List.of("HIN", "VIN"));
        if (!bus.has("brightness")) {
            pins.add("BRIGHT");
        }
        if (detector.isPresent()) {
            pins.add("VDET");
        }
        IntStream.rangeClosed(1, dacs.count()).forEach(n -> pins.add("DAC" + n));
        return pins;
    }

    @Override
    public Chip build(Die die) {
        return new Preamp(this, die);
    }

    @Override
    public List<String> defects() {
        List<String> defects = new ArrayList<>(List.of(
                "dead=G",
                "dead=B",
                "gain.R=0.72",
                "gain.B=0.76",
                "pedestal.offset.G=0.45",
                "osd.rise-time.R=8e-9",
                "clamp.threshold=2.45",
                "clamp.min-width=3.2e-7",
                "sync.threshold=0.24",
                "osd.gain.B=0.7",
                "stuck.low=main.7",
                "current.main=0.15",
                "supply.short=true"));
        if (detector.isPresent()) {
            defects.add("detector.threshold=0.26");
        }
        if (dacs.count() > 0) {
            defects.addAll(List.of("dac2.bit7=-1.4", "dac4.bit5=1.3"));
        }
        return defects;
    }
}
