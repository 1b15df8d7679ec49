package rowcall.reports.inspection;

import java.util.ArrayList;
import java.util.List;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Bin;
import rowcall.framework.result.RowResult;
import rowcall.limits.Verdict;
import rowcall.reports.content.PartHistory;

/**
 * What became of one part, without its readings. Rows are given by their numbers.
 *
 * @param decisions how many attempts ran to a decision; with none, the part is undecided
 * @param verdict of the standing attempt
 * @param rejectedBy the FAIL and MARGINAL rows of the final decision
 * @param openFailures the FAIL rows of unfinished attempts since then
 * @param skipped the rows that the standing attempt left out
 */
public record PartOutcome(
        String serial,
        int attempts,
        int decisions,
        boolean passedFirstTime,
        Verdict verdict,
        Bin bin,
        List<Integer> rejectedBy,
        List<Integer> openFailures,
        List<Integer> skipped) {

    public static PartOutcome of(PartHistory history) {
        List<Attempt> decisions = history.decisions();
        Attempt standing = history.standing();
        List<Integer> rejectedBy = new ArrayList<>();
        List<Integer> skipped = new ArrayList<>();
        for (RowResult row : standing.rows()) {
            Verdict verdict = row.verdict();
            if (verdict == Verdict.SKIPPED) {
                skipped.add(row.number());
            } else if (!decisions.isEmpty() && (verdict == Verdict.FAIL || verdict == Verdict.MARGINAL)) {
                rejectedBy.add(row.number());
            }
        }
        return new PartOutcome(
                standing.serial(),
                history.attempts().size(),
                decisions.size(),
                !decisions.isEmpty() && decisions.get(0).verdict() == Verdict.PASS,
                standing.verdict(),
                decisions.isEmpty() ? Bin.RETEST : standing.bin(),
                List.copyOf(rejectedBy),
                List.copyOf(history.openFailures()),
                List.copyOf(skipped));
    }

    public boolean decided() {
        return decisions > 0;
    }

    public boolean passed() {
        return decided() && verdict == Verdict.PASS;
    }

    /** Decided, and failed or marginal. */
    public boolean nonconforming() {
        return decided() && !passed();
    }

    /** Not rejected, but it failed a row in an attempt that was never finished. */
    public boolean suspect() {
        return !nonconforming() && !openFailures.isEmpty();
    }
}
