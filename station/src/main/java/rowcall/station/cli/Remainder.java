package rowcall.station.cli;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Point;
import rowcall.reports.content.PartHistory;
import rowcall.station.lot.ExitStatus;

/**
 * What an interrupted command has yet to do with one part.
 *
 * @param passes the points of each pass that is left
 * @param status of the attempts that stand, so that a resumed command ends as if it had run through
 */
record Remainder(List<List<Point>> passes, ExitStatus status) {
    /** For a part that was never begun. */
    static Remainder whole(List<Point> points, int repeat) {
        return new Remainder(Collections.nCopies(repeat, points), ExitStatus.PASSED);
    }

    /**
     * A point is finished when its latest attempt is, and it has its repeats.
     *
     * @param attempts all of the part's, oldest first
     * @param ownRuns the runs of this operator at this station: a gauge study needs each one's own repeats
     */
    static Remainder of(List<Attempt> attempts, List<Point> points, int repeat, Set<String> ownRuns) {
        if (PartHistory.shorted(attempts.get(attempts.size() - 1))) {
            return new Remainder(List.of(), ExitStatus.FAILED);
        }
        Map<Point, Integer> left = new HashMap<>();
        ExitStatus status = ExitStatus.PASSED;
        for (PartHistory history : PartHistory.byPoint(attempts)) {
            Attempt latest = history.latest();
            List<Attempt> standing = (repeat == 1
                            ? Stream.of(latest)
                            : history.attempts().stream().filter(attempt -> ownRuns.contains(attempt.run())))
                    .filter(Attempt::complete)
                    .toList();
            left.put(latest.point(), Math.max(repeat - standing.size(), latest.complete() ? 0 : 1));
            status = standing.stream().map(ExitStatus::of).reduce(status, ExitStatus::worst);
        }
        return new Remainder(
                IntStream.iterate(repeat, passes -> passes > 0, passes -> passes - 1)
                        .mapToObj(passes -> points.stream()
                                .filter(point -> left.getOrDefault(point, repeat) >= passes)
                                .toList())
                        .filter(pass -> !pass.isEmpty())
                        .toList(),
                status);
    }
}
