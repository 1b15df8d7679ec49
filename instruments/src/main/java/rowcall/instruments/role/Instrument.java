package rowcall.instruments.role;

/**
 * What every driver does. A call returns only when the instrument has done what was asked and has read it back;
 * otherwise it throws {@link InstrumentException}. Drivers send only what changed, and do not retry: after a fault the
 * engine calls {@link #open} and measures the row again.
 */
public interface Instrument extends AutoCloseable {
    /**
     * Drops any earlier link and all that was remembered of the settings, connects, and checks the model. It switches
     * nothing on or off, since the part may be powered and the order of switching is the engine's.
     *
     * @return the instrument's identity: maker, model, serial number and firmware
     */
    String open();

    /** Throws if the instrument has restarted or dropped a setting since it was made. One round trip. */
    default void confirm() {}

    /** Drops the link, from any thread, and leaves the outputs as they are. */
    @Override
    void close();
}
