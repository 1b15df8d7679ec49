package rowcall.station.web;

import rowcall.framework.result.Recorder;
import rowcall.instruments.role.InstrumentException;
import rowcall.limits.BadInput;
import rowcall.station.lot.Faults;

/** A request that is not carried out. Programs go by the {@code code}, people by the message. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;
    final String code;

    Refusal(int status, String code, String message) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
    }

    /** The request is sound, but the station is in no state for it. */
    static Refusal conflict(String code, String message) {
        return new Refusal(409, code, message);
    }

    static Refusal of(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        String message = Faults.explain(failure);
        if (failure instanceof BadInput) {
            return new Refusal(400, "bad-input", message);
        }
        if (failure instanceof InstrumentException) {
            return new Refusal(503, "bench", message);
        }
        return failure instanceof Recorder.Failure
                ? new Refusal(503, "store", message)
                : new Refusal(500, "fault", message);
    }
}
