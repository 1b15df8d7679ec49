package rowcall.framework.bench;

/** The part draws more than a current limit allows. It is switched off at once, and fails. */
public final class Overload extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Overload(String reason) {
        super(reason, null, true, false);
    }
}
