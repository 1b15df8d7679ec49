package rowcall.framework.device;

/** What the bench puts on a pin. */
public sealed interface Stimulus permits Signal, Stimulus.Level, Stimulus.Load {
    /** The least that it reaches, in its own base unit. */
    double lowest();

    double highest();

    /** A DC voltage behind a resistor of {@code ohms}; 0 for none. */
    record Level(double volts, double ohms) implements Stimulus {
        @Override
        public double lowest() {
            return volts;
        }

        @Override
        public double highest() {
            return volts;
        }
    }

    /** A current drawn out of the pin; negative into it. */
    record Load(double amps) implements Stimulus {
        @Override
        public double lowest() {
            return amps;
        }

        @Override
        public double highest() {
            return amps;
        }
    }
}
