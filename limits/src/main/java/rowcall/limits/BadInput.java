package rowcall.limits;

/** Something the user gave cannot be used. The message is all they see: where, the cause, and the fix. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInput(String message) {
        super(message, null, true, false);
    }

    /** The same complaint, placed: {@code where} is {@code file:line}, a cell or an option. */
    public BadInput at(String where) {
        return new BadInput(where + ": " + getMessage());
    }
}
