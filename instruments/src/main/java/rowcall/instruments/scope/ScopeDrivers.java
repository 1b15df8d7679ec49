package rowcall.instruments.scope;

import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.NamedDriver;

/** The oscilloscope drivers, as {@code ServiceLoader} finds them. */
public final class ScopeDrivers {
    private ScopeDrivers() {}

    public static final class Keysight extends NamedDriver {
        public Keysight() {
            super("keysight-infiniivision");
        }

        @Override
        protected Instrument make(Link link) {
            return new InfiniiVision(link);
        }
    }
}
