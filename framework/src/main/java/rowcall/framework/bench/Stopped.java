package rowcall.framework.bench;

/** The user has asked to stop. The bench is left for the engine to make safe. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stopped() {
        super("stopped", null, true, false);
    }
}
