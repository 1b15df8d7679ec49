package rowcall.instruments.role;

/** The bench, not the part, is at fault. The message names the instrument and the command. */
public final class InstrumentException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InstrumentException(String message) {
        super(message);
    }

    public InstrumentException(String message, Throwable cause) {
        super(message, cause);
    }
}
