package rowcall.simulator.board;

import rowcall.simulator.ic.Chip;
import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Model;
import rowcall.simulator.ic.Pins;
import rowcall.simulator.signal.Output;
import rowcall.simulator.signal.Signal;

/** The socket with what is in it, and the faults that any part or board can have. */
final class Socket {
    private static final double SHORT_OHMS = 0.5;

    private final Chip chip;
    private final String mainRail;
    private final boolean shorted;
    private final boolean empty;
    private final String openPin;

    Socket(Model model, Layout layout, Die die) {
        chip = model.build(die);
        mainRail = layout.rails().get(0).pin();
        shorted = die.fault("supply.short", "Shorts " + mainRail + " to ground");
        empty = die.fault("socket.empty", "No part in the socket");
        openPin = die.fault(
                "board.open",
                layout.signalPins(),
                "A fault of the bench: the board's path to this pin never closes, such as "
                        + layout.signalPins().get(0));
    }

    boolean isCutOff(String pin) {
        return pin.equals(openPin);
    }

    Output output(String pin, Pins pins) {
        return empty || isCutOff(pin) ? Signal.GROUND : chip.output(pin, pins);
    }

    double current(String pin, Pins pins) {
        if (empty || isCutOff(pin)) {
            return 0;
        }
        return chip.current(pin, pins) + (shorted && pin.equals(mainRail) ? pins.volts(pin) / SHORT_OHMS : 0);
    }

    void supplied(Pins pins) {
        chip.supplied(pins);
    }

    boolean i2c(int address, byte[] bytes, double clockHz) {
        return !empty && chip.i2c(address, bytes, clockHz);
    }
}
