package rowcall.station.lot;

import rowcall.framework.result.Attempt;
import rowcall.limits.BadInput;

/** How a command ended, from the least to the most serious. Users' scripts depend on the codes. */
public enum ExitStatus {
    PASSED(0),
    /** A part failed or was marginal. */
    FAILED(1),
    /** Nothing was powered. */
    BAD_INPUT(2),
    /** A fault of the bench or the store, an interruption, or a part with no decision. */
    ERROR(3);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    /** A part that had no limit to be judged by has not passed; but a sweep is asked for readings, not verdicts. */
    public static ExitStatus of(Attempt attempt) {
        if (!attempt.complete()) {
            return ERROR;
        }
        return switch (attempt.verdict()) {
            case PASS -> PASSED;
            case FAIL, MARGINAL -> FAILED;
            case INFO -> attempt.point().values().isEmpty() ? ERROR : PASSED;
            case SKIPPED, NOT_RUN, ERROR -> ERROR;
        };
    }

    public static ExitStatus of(Throwable failure) {
        return failure instanceof BadInput ? BAD_INPUT : ERROR;
    }

    public ExitStatus worst(ExitStatus other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public int code() {
        return code;
    }
}
