package rowcall.instruments.generator;

import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.NamedDriver;

/** The generator drivers, as {@code ServiceLoader} finds them. */
public final class GeneratorDrivers {
    private GeneratorDrivers() {}

    public static final class Keysight extends NamedDriver {
        public Keysight() {
            super("keysight-33600a");
        }

        @Override
        protected Instrument make(Link link) {
            return new Trueform(link);
        }
    }

    public static final class KeysightRf extends NamedDriver {
        public KeysightRf() {
            super("keysight-n51xx");
        }

        @Override
        protected Instrument make(Link link) {
            return new RfSource(link);
        }
    }

    public static final class Siglent extends NamedDriver {
        public Siglent() {
            super("siglent-sdg6000x");
        }

        @Override
        protected Instrument make(Link link) {
            return new SiglentSdg(link);
        }
    }
}
