package rowcall.instruments.i2c;

import java.util.Optional;
import java.util.StringJoiner;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.Figures;

/** One write to a 7-bit address. */
final class Transfer {
    private static final int MOST_BYTES = 255;

    private Transfer() {}

    static Optional<String> refusal(int address, byte[] bytes) {
        if (address < 0 || address > 0x7F) {
            return Optional.of(address + " is no 7-bit address");
        }
        return bytes.length == 0 || bytes.length > MOST_BYTES
                ? Optional.of("a transfer holds 1 to " + MOST_BYTES + " bytes, not " + bytes.length)
                : Optional.empty();
    }

    static String decimal(byte[] bytes) {
        StringJoiner list = new StringJoiner(",");
        for (byte each : bytes) {
            list.add(Integer.toString(each & 0xFF));
        }
        return list.toString();
    }

    /** The {@code clock} setting, which must be given. */
    static double clock(Link link) {
        double clock = Figures.setting(link.settings(), "clock", "Hz", 0);
        if (clock < 1e3 || clock > 5e6) {
            throw new IllegalArgumentException(
                    "setting 'clock' must give the bus clock, from 1 kHz to 5 MHz, as in 100 kHz");
        }
        return clock;
    }
}
