package rowcall.reports.characterization;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.RowRecord;
import rowcall.limits.stats.TargetCpk;

/**
 * All that a sweep shows, worked out once for every file of the report.
 *
 * @param rows those that were measured
 * @param leftOut the symbols of the others, by the reason
 * @param shmoos one for each pair of variables, over all rows
 */
record Findings(
        Sweep sweep,
        Corner centre,
        TargetCpk target,
        List<Row> rows,
        Map<String, List<String>> leftOut,
        List<Shmoo> shmoos) {
    /**
     * What one row shows.
     *
     * @param index its place in the plan, from 0
     * @param shmoos only those in which something lies outside
     * @param remarks why readings are missing; else empty
     */
    record Row(
            int index,
            RowRecord record,
            Map<Variable, List<Trend>> trends,
            List<Coefficient> coefficients,
            WorstCorner corner,
            List<Shmoo> shmoos,
            List<Proposal> proposals,
            String remarks) {
        List<Trend> along(Variable variable) {
            return trends.getOrDefault(variable, List.of());
        }
    }

    static Findings of(LotResults results, TargetCpk target) {
        Sweep sweep = new Sweep(results);
        Corner centre = sweep.centre();
        List<Shmoo> overall = blankShmoos(sweep, centre);
        List<Row> rows = new ArrayList<>();
        Map<String, List<String>> leftOut = new LinkedHashMap<>();
        List<RowRecord> records = sweep.lot().plan().rows();
        for (int index = 0; index < records.size(); index++) {
            RowRecord record = records.get(index);
            List<Measurement> measurements = sweep.measurements(index);
            String remarks = sweep.remarks(index);
            if (measurements.isEmpty()) {
                leftOut.computeIfAbsent(remarks.isEmpty() ? "not run" : remarks, reason -> new ArrayList<>())
                        .add(record.symbol());
                continue;
            }
            Map<Variable, List<Trend>> trends = new LinkedHashMap<>();
            sweep.varied().forEach(variable -> trends.put(variable, Trend.along(variable, centre, measurements)));
            List<Shmoo> own = blankShmoos(sweep, centre);
            Stream.concat(overall.stream(), own.stream()).forEach(shmoo -> shmoo.add(measurements));
            rows.add(new Row(
                    index,
                    record,
                    trends,
                    Coefficient.fit(record, sweep.varied(), measurements),
                    WorstCorner.of(measurements, centre),
                    own.stream().filter(Shmoo::anyOutside).toList(),
                    Proposal.of(record, measurements, centre, target),
                    remarks));
        }
        return new Findings(sweep, centre, target, rows, leftOut, overall);
    }

    private static List<Shmoo> blankShmoos(Sweep sweep, Corner centre) {
        List<Variable> varied = sweep.varied();
        List<Shmoo> shmoos = new ArrayList<>();
        for (int x = 0; x < varied.size(); x++) {
            for (int y = x + 1; y < varied.size(); y++) {
                shmoos.add(new Shmoo(varied.get(x), varied.get(y), centre));
            }
        }
        return shmoos;
    }

    List<Coefficient> coefficients() {
        return rows.stream().flatMap(row -> row.coefficients.stream()).toList();
    }

    List<Proposal> proposals() {
        return rows.stream().flatMap(row -> row.proposals.stream()).toList();
    }

    /** The settings of every variable but the {@code free} ones, at the centre; empty if there is no other. */
    String held(Variable... free) {
        List<Variable> others = new ArrayList<>(sweep.variables());
        others.removeAll(List.of(free));
        return centre.describe(others);
    }
}
