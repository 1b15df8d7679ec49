package rowcall.reports.characterization;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rowcall.limits.stats.Summary;
import rowcall.reports.content.Tone;

/**
 * Where a row came off worst: a part gave no reading there; else the margin, as a share of the limit window, was
 * least; else, with no limits, a reading lay furthest from its channel's mean at the centre of the sweep.
 *
 * @param range of every reading; null if there was none
 * @param outside how many of the {@code measurements} were beyond a limit or gave no reading
 * @param failed how many of those were judged
 */
record WorstCorner(Measurement worst, @Nullable Summary range, int outside, int failed, int measurements) {
    /** Of one or more measurements. */
    static WorstCorner of(List<Measurement> all, Corner centre) {
        Map<Integer, Double> atCentre = all.stream()
                .filter(one -> one.hasValue() && one.corner().equals(centre))
                .collect(Collectors.groupingBy(Measurement::channel, Collectors.averagingDouble(Measurement::value)));
        double[] values = Measurement.values(all);
        Summary range = values.length == 0 ? null : Summary.of(values);
        double mean = range == null ? 0 : range.mean();
        Measurement worst = Collections.min(
                all,
                Comparator.comparing(Measurement::hasValue)
                        .thenComparingDouble(WorstCorner::room)
                        .thenComparingDouble(
                                one -> -Math.abs(one.value() - atCentre.getOrDefault(one.channel(), mean))));
        List<Measurement> outside = all.stream().filter(Measurement::outside).toList();
        return new WorstCorner(
                worst,
                range,
                outside.size(),
                (int) outside.stream().filter(Measurement::judged).count(),
                all.size());
    }

    /** How a count of those outside looks: a failure only where the limits were applied. */
    Tone tone() {
        return failed > 0 ? Tone.BAD : Tone.WARNING;
    }

    private static double room(Measurement one) {
        double window = one.limits().window().orElse(0);
        return one.margin().orElse(Double.POSITIVE_INFINITY) / (window > 0 ? window : 1);
    }
}
