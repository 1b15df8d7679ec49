package rowcall.station.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowcall.framework.program.Program;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Bin;
import rowcall.framework.result.PlanRecord;
import rowcall.limits.Verdict;
import rowcall.reports.content.PartHistory;

/**
 * One attempt of a part as the API gives it.
 *
 * @param attempt counts from 1; 0 until the attempt has ended and is stored
 * @param result null while the part is being tested, like {@code bin}
 */
record PartView(
        String serial,
        int attempt,
        @Nullable Result result,
        @Nullable Bin bin,
        String remark,
        List<RowView> rows) {

    /** What the person at the socket is told. Only the first three are decisions. */
    enum Result {
        PASS,
        MARGINAL,
        FAIL,
        BENCH_ERROR,
        /** It was stopped, or it had no limit to be judged by. */
        INCOMPLETE;

        static Result of(Attempt attempt, boolean stopped) {
            if (PartHistory.decides(attempt)) {
                return valueOf(attempt.verdict().name());
            }
            boolean error = attempt.rows().stream().anyMatch(row -> row.verdict() == Verdict.ERROR);
            return error && !stopped ? BENCH_ERROR : INCOMPLETE;
        }
    }

    static PartView begun(String serial, Program program) {
        return new PartView(
                serial,
                0,
                null,
                null,
                "",
                program.order().stream()
                        .map(row -> RowView.of(row.record(), null))
                        .toList());
    }

    static PartView of(PlanRecord plan, Attempt attempt, boolean stopped) {
        return new PartView(
                attempt.serial(),
                attempt.number(),
                Result.of(attempt, stopped),
                attempt.bin(),
                PartHistory.remark(attempt),
                attempt.rows().stream()
                        .map(row -> RowView.of(plan.rows().get(row.number() - 1), row))
                        .toList());
    }

    PartView with(RowView measured) {
        return new PartView(
                serial,
                attempt,
                result,
                bin,
                remark,
                rows.stream()
                        .map(row -> row.number() == measured.number() ? measured : row)
                        .toList());
    }

    /** Ended with no stored attempt to show for it. */
    PartView abandoned(Result how, String why) {
        return new PartView(serial, 0, how, Bin.RETEST, why, rows);
    }
}
