package rowcall.station.web;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.limits.Limits;
import rowcall.limits.Verdict;
import rowcall.reports.content.Figures;
import rowcall.reports.content.Wording;

/**
 * A row as the API gives it.
 *
 * @param verdict null until the row has been measured
 * @param curves how many waveforms or curves are stored with it
 */
record RowView(
        int number,
        String symbol,
        String name,
        String conditions,
        String unit,
        @Nullable Verdict verdict,
        List<Value> readings,
        int curves) {

    /** One channel. Its {@code text} is the value as reports print it, never rounded across a limit. */
    record Value(
            String channel,
            @Nullable Double value,
            String text,
            @Nullable Double min,
            @Nullable Double max,
            String limits,
            Verdict verdict,
            String remark) {}

    static RowView of(RowRecord row, @Nullable RowResult result) {
        return new RowView(
                row.number(),
                row.symbol(),
                row.name(),
                row.conditions(),
                row.unit().symbol(),
                result == null ? null : result.verdict(),
                result == null
                        ? List.of()
                        : IntStream.range(0, row.channels().size())
                                .mapToObj(channel ->
                                        value(result.readings().get(channel), Wording.limits(row, result, channel)))
                                .toList(),
                result == null ? 0 : result.curves().size());
    }

    private static Value value(Reading reading, Limits limits) {
        return new Value(
                reading.channel(),
                reading.value(),
                Figures.reading(reading.value(), limits),
                limits.min(),
                limits.max(),
                limits.toString(),
                reading.verdict(),
                reading.remark());
    }
}
