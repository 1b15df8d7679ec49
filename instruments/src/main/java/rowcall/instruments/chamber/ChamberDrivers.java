package rowcall.instruments.chamber;

import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.NamedDriver;

/** The chamber drivers, as {@code ServiceLoader} finds them. */
public final class ChamberDrivers {
    private ChamberDrivers() {}

    public static final class Watlow extends NamedDriver {
        public Watlow() {
            super("watlow-f4t", "lowest", "highest");
        }

        @Override
        protected Instrument make(Link link) {
            return new WatlowF4t(link);
        }
    }

    public static final class Temptronic extends NamedDriver {
        public Temptronic() {
            super("thermostream", "lowest", "highest");
        }

        @Override
        protected Instrument make(Link link) {
            return new ThermoStream(link);
        }
    }
}
