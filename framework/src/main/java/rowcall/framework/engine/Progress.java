package rowcall.framework.engine;

import rowcall.framework.result.Attempt;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;

/** Hears results as they come, each after it is stored. What it throws does not disturb the part. */
public interface Progress {
    /** For one who waits for the attempt. */
    Progress NONE = (row, result) -> {};

    /** A selected row has been measured. */
    void row(RowRecord row, RowResult result);

    /** An attempt has ended, and the part is unpowered. */
    default void attempt(Attempt attempt) {}
}
