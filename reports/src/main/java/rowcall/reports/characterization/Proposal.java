package rowcall.reports.characterization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Limits;
import rowcall.limits.stats.PartAverageLimits;
import rowcall.limits.stats.Summary;
import rowcall.limits.stats.TargetCpk;

/**
 * Limits for a target Cpk, for a row or for one case of it.
 *
 * @param symbol as a limits file names it: {@code SYMBOL} or {@code SYMBOL:case}
 * @param parts the fewest that any channel and corner had
 * @param cpk the worst of any channel and corner, against the {@code present} limits
 * @param proposed null when none can be given; the {@code remark} then says why
 */
record Proposal(
        String symbol,
        Limits present,
        int parts,
        OptionalDouble cpk,
        @Nullable Limits proposed,
        String remark) {
    private record Group(int channel, Corner corner) {}

    /** From the corners at which the row was judged, since that is where limits apply; else from the centre. */
    static List<Proposal> of(RowRecord row, List<Measurement> measurements, Corner centre, TargetCpk target) {
        boolean anyJudged = measurements.stream().anyMatch(Measurement::judged);
        boolean shared = row.channels().stream()
                        .map(RowRecord.Channel::limits)
                        .distinct()
                        .count()
                == 1;
        Map<String, List<Measurement>> cases = new LinkedHashMap<>();
        for (Measurement one : measurements) {
            if (anyJudged ? one.judged() : one.corner().equals(centre)) {
                String name = row.channels().get(one.channel()).name();
                String symbol = shared ? row.symbol() : row.symbol() + ":" + name.substring(name.lastIndexOf(' ') + 1);
                cases.computeIfAbsent(symbol, key -> new ArrayList<>()).add(one);
            }
        }
        return cases.entrySet().stream()
                .map(one -> propose(
                        one.getKey(), row.channels().get(one.getValue().get(0).channel()), one.getValue(), target))
                .toList();
    }

    private static Proposal propose(
            String symbol, RowRecord.Channel channel, List<Measurement> basis, TargetCpk target) {
        Limits present = channel.limits();
        Map<Group, List<Measurement>> groups = basis.stream()
                .collect(Collectors.groupingBy(
                        one -> new Group(one.channel(), one.corner()), LinkedHashMap::new, Collectors.toList()));
        List<Summary> summaries = new ArrayList<>();
        int fewest = Integer.MAX_VALUE;
        int used = 0;
        for (List<Measurement> group : groups.values()) {
            double[] values = typical(group, present);
            fewest = Math.min(fewest, values.length);
            used += values.length;
            if (values.length > 0) {
                summaries.add(Summary.of(values));
            }
        }
        boolean enough = fewest >= Summary.FEWEST_PARTS;
        Limits proposed = enough ? target.limits(summaries, present).orElse(null) : null;
        List<String> remarks = new ArrayList<>();
        if (proposed == null) {
            remarks.add(enough ? "every part read the same" : "too few parts: " + Summary.FEWEST_PARTS + " are needed");
        } else if (proposed.looserThan(channel.datasheet())) {
            remarks.add("LOOSER than the datasheet");
        }
        if (used < basis.size()) {
            remarks.add("outlying or missing readings left out: " + (basis.size() - used));
        }
        if (!basis.get(0).judged()) {
            remarks.add("not from the datasheet's conditions");
        }
        OptionalDouble cpk = summaries.stream()
                .flatMapToDouble(summary -> summary.cpk(present).stream())
                .min();
        return new Proposal(symbol, present, fewest, cpk, proposed, String.join("; ", remarks));
    }

    Limits proposedOrNone() {
        return proposed != null ? proposed : Limits.none(present.unit());
    }

    /** Without outliers: a defective part must not widen the limits that are meant to catch it. */
    private static double[] typical(List<Measurement> group, Limits present) {
        double[] values = Measurement.values(group);
        return PartAverageLimits.of(values, present)
                .map(usual -> Arrays.stream(values)
                        .filter(value -> !usual.isOutlier(value))
                        .toArray())
                .orElse(values);
    }
}
