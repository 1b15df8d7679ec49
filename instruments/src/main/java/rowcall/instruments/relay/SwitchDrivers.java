package rowcall.instruments.relay;

import java.util.List;
import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.NamedDriver;

/** The switch unit drivers, as {@code ServiceLoader} finds them. */
public final class SwitchDrivers {
    private SwitchDrivers() {}

    public static final class Mainframe extends NamedDriver {
        public Mainframe() {
            super("keysight-34980a");
        }

        @Override
        protected Instrument make(Link link) {
            return new SwitchUnit(link, List.of("34980A"), 8, 1000);
        }
    }

    public static final class Daq extends NamedDriver {
        public Daq() {
            super("keysight-daq970a");
        }

        @Override
        protected Instrument make(Link link) {
            return new SwitchUnit(link, List.of("DAQ970A", "DAQ973A", "34972A", "34970A"), 3, 100);
        }
    }
}
