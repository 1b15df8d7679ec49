package rowcall.framework.bench;

/** The station cannot do what a row asks. It is found before power-on, unless a method asks for more than it declared. */
final class Shortfall extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Shortfall(String reason) {
        super(reason, null, true, false);
    }
}
