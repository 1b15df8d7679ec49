package rowcall.simulator.ic.preamp;

import java.util.List;

/** A video channel, and the names of what belongs to it. */
enum Colour {
    R(0),
    G(1),
    B(2);

    static final List<Colour> ALL = List.of(values());
    static final List<String> NAMES = ALL.stream().map(Colour::name).toList();

    final int index;
    final String input = name() + "IN";
    final String osdInput = name() + "OSD";
    final String output = name() + "OUT";
    final String subContrast = "sub." + name();

    Colour(int index) {
        this.index = index;
    }
}
