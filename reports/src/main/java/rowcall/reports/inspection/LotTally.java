package rowcall.reports.inspection;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Bin;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.limits.Verdict;
import rowcall.reports.content.PartHistory;

/** Follows a lot as its parts are tested, without reading the earlier ones again. For one thread at a time. */
public final class LotTally {
    private final Lot lot;
    private final Map<String, PartOutcome> parts = new LinkedHashMap<>();

    public LotTally(Lot lot) {
        this.lot = lot;
    }

    /** Begun with what is stored. */
    public static LotTally of(LotResults results) {
        LotTally tally = new LotTally(results.lot());
        results.forEachPart(tally::put);
        return tally;
    }

    /** Takes all the attempts of one serial, oldest first, in place of what was known of it. */
    public PartOutcome put(List<Attempt> attempts) {
        PartOutcome part = PartOutcome.of(new PartHistory(attempts));
        parts.put(part.serial(), part);
        return part;
    }

    public LotSummary summary() {
        Map<Bin, Integer> bins = new TreeMap<>(
                Comparator.comparingInt(Bin::hard).thenComparingInt(Bin::soft).thenComparing(Bin::name));
        Map<Integer, Integer> rejected = new HashMap<>();
        int unfinished = 0;
        for (PartOutcome part : parts.values()) {
            bins.merge(part.bin(), 1, Integer::sum);
            part.rejectedBy().forEach(row -> rejected.merge(row, 1, Integer::sum));
            unfinished += part.attempts() - part.decisions();
        }
        return new LotSummary(
                count(PartOutcome::passed),
                count(part -> part.decided() && part.verdict() == Verdict.MARGINAL),
                count(part -> part.decided() && part.verdict() == Verdict.FAIL),
                count(part -> !part.decided()),
                count(PartOutcome::passedFirstTime),
                count(part -> part.decisions() > 1),
                unfinished,
                bins.entrySet().stream()
                        .map(bin -> new LotSummary.BinCount(bin.getKey(), bin.getValue()))
                        .toList(),
                lot.plan().rows().stream()
                        .map(row -> new LotSummary.RowCount(row, rejected.getOrDefault(row.number(), 0)))
                        .filter(row -> row.parts() > 0)
                        .sorted(Comparator.comparingInt(LotSummary.RowCount::parts)
                                .reversed())
                        .toList(),
                Disposition.of(lot.sampling(), parts.values()));
    }

    private int count(Predicate<PartOutcome> which) {
        return (int) parts.values().stream().filter(which).count();
    }
}
