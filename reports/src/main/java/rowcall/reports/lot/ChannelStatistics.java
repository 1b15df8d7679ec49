package rowcall.reports.lot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import rowcall.limits.Verdict;
import rowcall.limits.stats.PartAverageLimits;
import rowcall.limits.stats.Summary;
import rowcall.limits.stats.TargetCpk;
import rowcall.reports.content.Tone;

/**
 * One channel over the decided parts, each by its final attempt.
 *
 * @param summary none if no part gave a reading
 * @param usual the part-average limits; none from too few parts
 * @param rejects parts that failed or were marginal here, with a reading or without
 * @param outliers readings outside {@code usual}
 */
record ChannelStatistics(
        Measurand measurand, Optional<Summary> summary, Optional<PartAverageLimits> usual, int rejects, int outliers) {
    /** Most rejects first, then lowest Cpk. */
    static final Comparator<ChannelStatistics> WORST_FIRST = Comparator.comparingInt(ChannelStatistics::rejects)
            .reversed()
            .thenComparingDouble(channel -> Objects.requireNonNullElse(channel.cpk(), Double.POSITIVE_INFINITY));

    static ChannelStatistics of(Measurand measurand, List<PackedAttempt> decisions) {
        double[] values = values(measurand, decisions);
        Optional<PartAverageLimits> usual = PartAverageLimits.of(values, measurand.limits());
        return new ChannelStatistics(
                measurand,
                values.length == 0 ? Optional.empty() : Optional.of(Summary.of(values)),
                usual,
                (int) decisions.stream()
                        .filter(attempt -> attempt.rejects(measurand))
                        .count(),
                usual.map(limits -> (int)
                                Arrays.stream(values).filter(limits::isOutlier).count())
                        .orElse(0));
    }

    static double[] values(Measurand measurand, List<PackedAttempt> decisions) {
        return decisions.stream()
                .filter(attempt -> attempt.verdict(measurand) != Verdict.ERROR)
                .mapToDouble(attempt -> attempt.value(measurand))
                .filter(Double::isFinite)
                .toArray();
    }

    int n() {
        return summary.map(Summary::n).orElse(0);
    }

    @Nullable
    Double figure(ToDoubleFunction<Summary> which) {
        return summary.map(which::applyAsDouble).orElse(null);
    }

    /** None from one reading. */
    @Nullable
    Double sigma() {
        return n() < 2 ? null : figure(Summary::sigma);
    }

    @Nullable
    Double cp() {
        return index(of -> of.cp(measurand.limits()));
    }

    @Nullable
    Double cpk() {
        return index(of -> of.cpk(measurand.limits()));
    }

    /** How a Cpk is shown: bad under 1, a warning under the usual target, and otherwise plain. */
    Optional<Tone> tone() {
        return Optional.ofNullable(cpk())
                .filter(cpk -> cpk < TargetCpk.USUAL.value())
                .map(cpk -> cpk < 1 ? Tone.BAD : Tone.WARNING);
    }

    boolean isOutlier(PackedAttempt attempt) {
        return usual.isPresent() && usual.get().isOutlier(attempt.value(measurand));
    }

    private @Nullable Double index(Function<Summary, OptionalDouble> which) {
        return summary.map(which)
                .filter(OptionalDouble::isPresent)
                .map(OptionalDouble::getAsDouble)
                .orElse(null);
    }
}
