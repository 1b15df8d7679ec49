package rowcall.framework.result;

import java.util.List;
import rowcall.limits.Limits;
import rowcall.limits.Origin;
import rowcall.limits.Quantity;
import rowcall.limits.Unit;
import rowcall.limits.Verdict;

/**
 * One row of a plan, for people to read and to judge by.
 *
 * @param number its place in the plan from 1, whichever rows are selected
 * @param conditions what it sets besides the plan's defaults: {@code RGB=SG1, main=C8H}
 * @param method how it is measured, in a phrase
 * @param printed the datasheet's figure where the limits differ from it; else empty, like {@code note}
 * @param channels the values that it gives, declared before it runs
 * @param bin where a part goes that fails here first
 */
public record RowRecord(
        int number,
        String symbol,
        String name,
        String conditions,
        String method,
        Origin origin,
        String printed,
        String note,
        List<Channel> channels,
        Bin bin) {
    /**
     * One value of a row. Channels nearly always share their limits, and always their unit.
     *
     * @param name {@code R}, {@code R/G}, {@code DAC1 sink}; empty for a row's only value
     * @param datasheet the plan's own limits, which differ from {@code limits} only after an override
     */
    public record Channel(String name, Limits limits, Limits datasheet) {}

    public Unit unit() {
        return channels.get(0).limits().unit();
    }

    /** Why the row did not pass, with each such reading, its limits and the conditions: a test's failure message. */
    public String explain(RowResult result) {
        StringBuilder message = new StringBuilder(symbol + " (" + name + ") " + result.verdict() + ":");
        for (int index = 0; index < channels.size(); index++) {
            Reading reading = result.readings().get(index);
            if (reading.verdict() != Verdict.PASS) {
                String value =
                        reading.value() == null ? "no reading" : Quantity.plain(reading.value(), 6) + " " + unit();
                message.append("\n  ")
                        .append((reading.channel() + " " + value).strip())
                        .append(", limits ")
                        .append(channels.get(index).limits())
                        .append(reading.remark().isEmpty() ? "" : ": " + reading.remark());
            }
        }
        return message + "\n  conditions: " + (conditions.isEmpty() ? "the plan's defaults" : conditions);
    }
}
