package rowcall.framework.engine;

/** Why the rest of an attempt's rows are not run. */
record Halt(Cause cause, String reason) {
    enum Cause {
        /** The user asked to stop at the first failure. */
        FAILURE,
        /** The part is not safe to power. */
        SHORT,
        STOP,
        /** The bench, the store or a method is broken. */
        BENCH
    }

    /** Whether the part's fate is settled all the same. */
    boolean decides() {
        return cause == Cause.FAILURE || cause == Cause.SHORT;
    }
}
