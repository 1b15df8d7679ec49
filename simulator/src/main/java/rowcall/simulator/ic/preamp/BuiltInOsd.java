package rowcall.simulator.ic.preamp;

import java.util.function.Function;
import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.osd.OsdController;
import rowcall.simulator.signal.Output;
import rowcall.simulator.signal.Signal;

/** The M52780SP's OSD controller, wired to its mixer. */
final class BuiltInOsd implements OsdSource {
    private static final double SYNC_THRESHOLD = 2.5;

    private final OsdController controller;

    BuiltInOsd(Die die) {
        controller = new OsdController(die);
    }

    @Override
    public Output draw(Colour colour, Conditions now, Function<Overlay, Signal> path) {
        return controller.draw(
                colour.index,
                now.gate("HIN", SYNC_THRESHOLD),
                now.gate("VIN", SYNC_THRESHOLD),
                (blanking, light) -> path.apply(new Overlay(blanking, light)));
    }

    @Override
    public boolean i2c(int address, byte[] bytes) {
        return controller.i2c(address, bytes);
    }

    @Override
    public void reset() {
        controller.reset();
    }
}
