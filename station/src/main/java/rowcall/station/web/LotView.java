package rowcall.station.web;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.Lot;
import rowcall.reports.inspection.Disposition;
import rowcall.reports.inspection.LotSummary;

/**
 * The open lot as the API gives it. Each part counts once, by its latest decision.
 *
 * @param finalYield a share of the decided parts, like {@code firstPassYield}; null until there is one
 * @param cautions what the reports will say on their first page
 */
record LotView(
        String id,
        String plan,
        String operator,
        Lot.@Nullable Sampling sampling,
        int passed,
        int marginal,
        int failed,
        int undecided,
        int retested,
        @Nullable Double finalYield,
        @Nullable Double firstPassYield,
        Disposition disposition,
        List<Cause> pareto,
        List<String> cautions) {

    /** A row, and how many parts did not pass it. */
    record Cause(String symbol, String name, int parts) {}

    static LotView of(Lot lot, String operator, LotSummary summary, List<String> cautions) {
        return new LotView(
                lot.id(),
                lot.plan().name(),
                operator,
                lot.sampling(),
                summary.passed(),
                summary.marginal(),
                summary.failed(),
                summary.undecided(),
                summary.retested(),
                boxed(summary.finalYield()),
                boxed(summary.firstPassYield()),
                summary.disposition(),
                summary.pareto().stream()
                        .map(count ->
                                new Cause(count.row().symbol(), count.row().name(), count.parts()))
                        .toList(),
                cautions);
    }

    private static @Nullable Double boxed(OptionalDouble share) {
        return share.isPresent() ? share.getAsDouble() : null;
    }
}
