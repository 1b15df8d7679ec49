package rowcall.framework.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowcall.limits.Verdict;

/**
 * What one row gave in one attempt.
 *
 * @param number the {@link RowRecord#number}
 * @param readings one for each of the row's channels, in their order, run or not
 * @param judged false where a sweep left the datasheet's conditions, so that the limits were not applied
 * @param temperature as the chamber measured it, in °C; null without a chamber
 * @param curves the evidence: kept when the row did not pass, or when the curve is itself the result
 */
public record RowResult(
        int number,
        List<Reading> readings,
        boolean judged,
        @Nullable Double temperature,
        double benchSeconds,
        List<Curve> curves) {
    /** A row that gave no reading at all. */
    public static RowResult without(RowRecord row, Verdict verdict, String remark) {
        List<Reading> readings = row.channels().stream()
                .map(channel -> new Reading(channel.name(), null, verdict, remark))
                .toList();
        return new RowResult(row.number(), readings, true, null, 0, List.of());
    }

    public Verdict verdict() {
        Verdict worst = Verdict.SKIPPED;
        for (Reading reading : readings) {
            worst = worst.worst(reading.verdict());
        }
        return worst;
    }
}
