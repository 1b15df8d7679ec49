package rowcall.instruments.role;

/** The simulator's clock and part handler. A station that has one never sleeps and never asks for a part. */
public interface Simulation extends Instrument {
    /** The virtual clock. Asking does not advance it. */
    double seconds();

    void elapse(double seconds);

    /**
     * Puts a part in the socket, and starts the instruments' noise afresh.
     *
     * @param serial which part of the population it is; empty for the nominal part
     * @param trial tells one measurement of that part from another: the same text gives the same noise
     */
    void insert(String serial, String trial);
}
