package rowcall.instruments.meter;

import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.NamedDriver;

/** The multimeter drivers, as {@code ServiceLoader} finds them. */
public final class MeterDrivers {
    private MeterDrivers() {}

    public static final class Keysight extends NamedDriver {
        public Keysight() {
            super("keysight-34465a");
        }

        @Override
        protected Instrument make(Link link) {
            return new Truevolt(link);
        }
    }

    public static final class Keithley extends NamedDriver {
        public Keithley() {
            super("keithley-dmm6500");
        }

        @Override
        protected Instrument make(Link link) {
            return new Dmm6500(link);
        }
    }
}
