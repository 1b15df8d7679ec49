package rowcall.instruments.supply;

import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.NamedDriver;

/** The power supply drivers, as {@code ServiceLoader} finds them. */
public final class SupplyDrivers {
    private SupplyDrivers() {}

    public static final class Keysight extends NamedDriver {
        public Keysight() {
            super("keysight-e36312a");
        }

        @Override
        protected Instrument make(Link link) {
            return new E36312a(link);
        }
    }

    public static final class Rigol extends NamedDriver {
        public Rigol() {
            super("rigol-dp832");
        }

        @Override
        protected Instrument make(Link link) {
            return new Dp832(link);
        }
    }
}
