package rowcall.framework.method;

/** The part did not do what the whole row needs, such as acknowledge. Every channel fails. */
public final class PartFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public PartFault(String reason) {
        super(reason, null, true, false);
    }
}
