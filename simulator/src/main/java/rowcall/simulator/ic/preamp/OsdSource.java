package rowcall.simulator.ic.preamp;

import java.util.function.Function;
import rowcall.simulator.signal.Output;
import rowcall.simulator.signal.Signal;

/** Where a part's on-screen display comes from: its pins, or a controller of its own. */
sealed interface OsdSource permits OsdInputs, BuiltInOsd {
    /** The channel's output, given how the video path renders one line's overlay. */
    Output draw(Colour colour, Conditions now, Function<Overlay, Signal> path);

    default boolean i2c(int address, byte[] bytes) {
        return false;
    }

    default void reset() {}
}
