package rowcall.reports.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import rowcall.framework.result.Bin;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Quantity;
import rowcall.limits.stats.DefectRate;
import rowcall.reports.content.Fact;
import rowcall.reports.content.Figures;

/**
 * A lot in numbers. Each part counts once, by its final decision; see {@link PartHistory}.
 *
 * @param undecided parts with no attempt that ran to a decision, which are in no yield
 * @param passedFirstTime parts whose first decision was PASS
 * @param retested parts with more than one decision
 * @param unfinished attempts that decided nothing
 * @param bins in the order of their numbers
 * @param pareto the rows in which parts failed or were marginal, the commonest first
 */
public record LotSummary(
        int passed,
        int marginal,
        int failed,
        int undecided,
        int passedFirstTime,
        int retested,
        int unfinished,
        List<BinCount> bins,
        List<RowCount> pareto,
        Disposition disposition) {
    /** Of {@link #defectRateBound}. */
    public static final double CONFIDENCE = 0.95;

    public record BinCount(Bin bin, int parts) {}

    public record RowCount(RowRecord row, int parts) {}

    /** Reads the lot once. To follow a lot part by part, keep a {@link LotTally}. */
    public static LotSummary of(LotResults results) {
        return LotTally.of(results).summary();
    }

    public int parts() {
        return decided() + undecided;
    }

    public int decided() {
        return passed + marginal + failed;
    }

    /** A share of the decided parts; none until there is one. */
    public OptionalDouble firstPassYield() {
        return share(passedFirstTime);
    }

    /** A share of the decided parts; none until there is one. */
    public OptionalDouble finalYield() {
        return share(passed);
    }

    /** The share of nonconforming parts that the process stays under, with {@link #CONFIDENCE}. */
    public OptionalDouble defectRateBound() {
        return decided() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(new DefectRate(marginal + failed, decided()).upperBound(CONFIDENCE));
    }

    /** The counts and yields in words, as the reports give them. */
    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Parts tested", Integer.toString(parts())),
                new Fact("Passed", Integer.toString(passed)),
                new Fact("Failed", Integer.toString(failed)),
                new Fact("Marginal", Integer.toString(marginal)),
                new Fact("Undecided", Integer.toString(undecided)),
                new Fact("Retested", Integer.toString(retested))));
        if (decided() > 0) {
            facts.add(new Fact(
                    "First-pass yield",
                    Figures.percent(firstPassYield().orElseThrow()) + " (" + passedFirstTime + " of " + decided()
                            + ")"));
            facts.add(new Fact(
                    "Final yield",
                    Figures.percent(finalYield().orElseThrow()) + " (" + passed + " of " + decided() + ")"));
            facts.add(new Fact(
                    "Defect rate",
                    "at most " + Quantity.plain(100 * defectRateBound().orElseThrow(), 3) + " %, with "
                            + Quantity.plain(100 * CONFIDENCE, 3) + " % confidence"));
        }
        if (unfinished > 0) {
            facts.add(new Fact("Unfinished", Figures.count(unfinished, "attempt")));
        }
        return facts;
    }

    private OptionalDouble share(int count) {
        return decided() == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) count / decided());
    }
}
