package rowcall.simulator.ic;

import rowcall.simulator.signal.Signal;

/** What the board puts on the part. */
public interface Pins {
    /** Ground where nothing drives the pin. */
    Signal signal(String pin);

    /** The mean of {@link #signal}. */
    double volts(String pin);

    boolean isDriven(String pin);

    Load load(String pin);

    /** Degrees above 25 °C, at which the parameters hold. */
    double warming();

    /** What hangs on an output: a current drawn out of it, and a voltage behind a conductance. */
    record Load(double drawn, double volts, double siemens) {
        public static final Load NONE = new Load(0, 0, 0);

        /** Amperes out of the pin when it is at this voltage. */
        public double at(double pinVolts) {
            return drawn + (pinVolts - volts) * siemens;
        }
    }
}
