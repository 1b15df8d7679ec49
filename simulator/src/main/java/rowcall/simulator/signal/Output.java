package rowcall.simulator.signal;

import rowcall.simulator.circuit.Wave;

/** The voltage on a pin, which can be led away to an instrument. */
public sealed interface Output extends Wave permits Signal, Raster {
    Output along(Line line);
}
