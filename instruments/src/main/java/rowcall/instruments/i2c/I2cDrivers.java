package rowcall.instruments.i2c;

import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.NamedDriver;

/** The I2C drivers, as {@code ServiceLoader} finds them. */
public final class I2cDrivers {
    private I2cDrivers() {}

    public static final class Scpi extends NamedDriver {
        public Scpi() {
            super("scpi-i2c", "write", "acknowledged", "clock", "clock-command");
        }

        @Override
        protected Instrument make(Link link) {
            return new ScpiBridge(link);
        }
    }

    public static final class Pitaya extends NamedDriver {
        public Pitaya() {
            super("red-pitaya");
        }

        @Override
        protected Instrument make(Link link) {
            return new RedPitaya(link);
        }
    }

    public static final class Linux extends NamedDriver {
        public Linux() {
            super("linux-i2c", "clock");
        }

        @Override
        protected Instrument make(Link link) {
            return LinuxBus.onThisComputer(link);
        }
    }
}
