package rowcall.instruments.role;

/** Makes instruments of one model family. Found through {@code ServiceLoader}. */
public interface Driver {
    /** What a station file calls it, such as {@code keysight-34465a}. */
    String name();

    /**
     * An instrument that implements one role and is not yet connected.
     *
     * @throws IllegalArgumentException with a message for the user, if the address or a setting is wrong
     */
    Instrument create(Link link);
}
