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

    public static final class Rigol extends NamedDriver {
        public Rigol() {
            super("rigol-mso8000");
        }

        @Override
        protected Instrument make(Link link) {
            return new RigolScope(link);
        }
    }

    public static final class Tektronix extends NamedDriver {
        public Tektronix() {
            super("tektronix-mso");
        }

        @Override
        protected Instrument make(Link link) {
            return new TektronixMso(link);
        }
    }
}
