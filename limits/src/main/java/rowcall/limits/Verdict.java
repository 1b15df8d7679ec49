package rowcall.limits;

/** What became of a reading, a row or a part, from the least to the most serious. */
public enum Verdict {
    /** Left out by the user. */
    SKIPPED,
    /** Measured; there is no limit to judge by. */
    INFO,
    /** A valid, stored reading within the limits, ends included, compared unrounded. */
    PASS,
    /** Within the limits, but inside a guard band that the user asked for. */
    MARGINAL,
    /** Selected, but never reached. */
    NOT_RUN,
    /** The bench could not give a valid reading. */
    ERROR,
    /** Outside the limits, or the part did not do what the row needs. No later bench fault undoes it. */
    FAIL;

    /** Folding a part's rows with this gives PASS only when all are PASS, INFO or SKIPPED and one is PASS. */
    public Verdict worst(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
