package rowcall.simulator.board;

import java.util.List;

/** Relay {@code number} (1 to 20) of the switch module in {@code slot} (1 to 3). */
record Relay(int slot, int number) {
    private static final int PER_SLOT = 20;

    /** Its bit in a set of relays. */
    long mask() {
        return 1L << ((slot - 1) * PER_SLOT + number - 1);
    }

    static boolean areClosed(List<Relay> relays, long closed) {
        for (Relay relay : relays) {
            if ((closed & relay.mask()) == 0) {
                return false;
            }
        }
        return true;
    }
}
