package rowcall.reports.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Point;
import rowcall.limits.Verdict;

/**
 * The attempts of one part at one point, and which of them count. An attempt that did not run to a decision counts for
 * nothing, so a bench fault never rejects a part.
 *
 * @param attempts oldest first; at least one
 */
public record PartHistory(List<Attempt> attempts) {
    /** One serial's attempts, split by the points at which it was tested, in the order of their first attempts. */
    public static List<PartHistory> byPoint(List<Attempt> attempts) {
        Map<Point, List<Attempt>> points = new LinkedHashMap<>();
        attempts.forEach(attempt -> points.computeIfAbsent(attempt.point(), point -> new ArrayList<>())
                .add(attempt));
        return points.values().stream().map(PartHistory::new).toList();
    }

    /** Whether an attempt ran to its end and judged the part. One that had no limit to judge by did not. */
    public static boolean decides(Attempt attempt) {
        Verdict verdict = attempt.verdict();
        return attempt.complete()
                && (verdict == Verdict.PASS || verdict == Verdict.MARGINAL || verdict == Verdict.FAIL);
    }

    /** Whether an attempt found the part shorted, after which it is not powered again unless the user asks. */
    public static boolean shorted(Attempt attempt) {
        return attempt.complete() && remark(attempt).contains(Attempt.SHORTED);
    }

    /** The attempts that {@link #decides decide}, oldest first. */
    public List<Attempt> decisions() {
        return attempts.stream().filter(PartHistory::decides).toList();
    }

    public Attempt latest() {
        return attempts.get(attempts.size() - 1);
    }

    /** The attempt that speaks for the part: its latest decision, or its latest attempt while it has none. */
    public Attempt standing() {
        List<Attempt> decisions = decisions();
        return decisions.isEmpty() ? latest() : decisions.get(decisions.size() - 1);
    }

    /** The numbers of the rows that failed in unfinished attempts which no later decision has answered. */
    public Set<Integer> openFailures() {
        Set<Integer> rows = new TreeSet<>();
        for (int i = attempts.size() - 1; i >= 0 && !decides(attempts.get(i)); i--) {
            attempts.get(i).rows().stream()
                    .filter(row -> row.verdict() == Verdict.FAIL)
                    .forEach(row -> rows.add(row.number()));
        }
        return rows;
    }

    /** Why an attempt ended early, or what could not be confirmed off; else empty. */
    public static String remark(Attempt attempt) {
        Attempt.Ending ending = attempt.ending();
        return ending == null ? "The program stopped before this attempt ended." : ending.remark();
    }
}
