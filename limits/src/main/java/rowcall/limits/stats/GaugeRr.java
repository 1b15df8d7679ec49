package rowcall.limits.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.StatUtils;
import rowcall.limits.Limits;

/**
 * How much of a reading's spread is the bench's: standard deviations, in the readings' unit, by crossed two-way ANOVA.
 *
 * @param repeatability between trials of one part by one appraiser
 * @param reproducibility between appraisers, with their interaction with parts; none for a single appraiser, or when
 *     no part was measured by them all
 * @param parts between the parts that every appraiser measured; none for fewer than two
 * @param mean of every reading
 */
public record GaugeRr(double repeatability, OptionalDouble reproducibility, OptionalDouble parts, double mean) {
    /** An interaction with a p-value above this is taken for noise, and pooled with repeatability. */
    private static final double POOL_ABOVE = 0.25;

    /** A sum of squares and its degrees of freedom. */
    private record Squares(double sum, int freedom) {
        static Squares of(double... values) {
            double sigma = Summary.of(values).sigma();
            return new Squares(sigma * sigma * (values.length - 1), values.length - 1);
        }

        Squares plus(Squares other) {
            return new Squares(sum + other.sum, freedom + other.freedom);
        }

        Squares times(double weight) {
            return new Squares(sum * weight, freedom);
        }

        double mean() {
            return sum / freedom;
        }
    }

    /**
     * Analyses {@code trials[part][appraiser]}, which may be of unequal lengths, or empty. Every repeat counts towards
     * repeatability. Appraisers are compared by unweighted means, over the parts that they all measured. None if no
     * appraiser measured a part twice.
     */
    public static Optional<GaugeRr> of(double[][][] trials) {
        List<double[]> cells = Arrays.stream(trials)
                .flatMap(Arrays::stream)
                .filter(cell -> cell.length > 0)
                .toList();
        Squares error = cells.stream().map(Squares::of).reduce(new Squares(0, 0), Squares::plus);
        if (error.freedom == 0) {
            return Optional.empty();
        }
        double mean = cells.stream().flatMapToDouble(Arrays::stream).average().orElseThrow();
        int[] present = IntStream.range(0, trials[0].length)
                .filter(appraiser -> Arrays.stream(trials).anyMatch(part -> part[appraiser].length > 0))
                .toArray();
        List<List<double[]>> crossed = Arrays.stream(trials)
                .map(part -> Arrays.stream(present)
                        .mapToObj(appraiser -> part[appraiser])
                        .toList())
                .filter(part -> part.stream().allMatch(cell -> cell.length > 0))
                .toList();
        return Optional.of(
                crossed.isEmpty()
                        ? new GaugeRr(Math.sqrt(error.mean()), OptionalDouble.empty(), OptionalDouble.empty(), mean)
                        : anova(crossed, error, mean));
    }

    private static GaugeRr anova(List<List<double[]>> crossed, Squares within, double mean) {
        int p = crossed.size();
        int a = crossed.get(0).size();
        // The harmonic mean of the trial counts: a cell mean's average variance is then repeatability² over n.
        double n = (double) p
                * a
                / crossed.stream()
                        .flatMap(List::stream)
                        .mapToDouble(cell -> 1.0 / cell.length)
                        .sum();
        double[][] cells = crossed.stream()
                .map(part -> part.stream().mapToDouble(StatUtils::mean).toArray())
                .toArray(double[][]::new);
        double[] ofPart = Arrays.stream(cells).mapToDouble(StatUtils::mean).toArray();
        double[] ofAppraiser = IntStream.range(0, a)
                .mapToDouble(
                        j -> Arrays.stream(cells).mapToDouble(part -> part[j]).sum() / p)
                .toArray();
        double grand = StatUtils.mean(ofPart);
        double leftOver = 0;
        for (int i = 0; i < p; i++) {
            for (int j = 0; j < a; j++) {
                leftOver += Math.pow(cells[i][j] - ofPart[i] - ofAppraiser[j] + grand, 2);
            }
        }
        boolean onlyRounding = Math.sqrt(leftOver / (p * a)) <= Summary.ROUNDING * Math.abs(grand);
        Squares interaction = new Squares(onlyRounding ? 0 : n * leftOver, (p - 1) * (a - 1));
        boolean interacts = isReal(interaction, within);
        double error = (interacts ? within : within.plus(interaction)).mean();
        double baseline = interacts ? interaction.mean() : error;
        OptionalDouble reproducibility = a < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        Math.sqrt(component(ofAppraiser, p * n, baseline) + Math.max(0, baseline - error) / n));
        OptionalDouble parts =
                p < 2 ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(component(ofPart, a * n, baseline)));
        return new GaugeRr(Math.sqrt(error), reproducibility, parts, mean);
    }

    private static boolean isReal(Squares interaction, Squares within) {
        if (interaction.freedom == 0 || interaction.sum == 0) {
            return false;
        }
        return within.sum == 0
                || new FDistribution(null, interaction.freedom, within.freedom)
                                .cumulativeProbability(interaction.mean() / within.mean())
                        >= 1 - POOL_ABOVE;
    }

    /** The variance between means of {@code readings} readings each, less what the noise beneath them explains. */
    private static double component(double[] means, double readings, double baseline) {
        return Math.max(0, (Squares.of(means).times(readings).mean() - baseline) / readings);
    }

    /** Repeatability and reproducibility together. */
    public double combined() {
        return Math.hypot(repeatability, reproducibility.orElse(0));
    }

    /**
     * The share of the tolerance that a {@code sigma} uses up: 6σ of the window or, with one limit, 3σ of the distance
     * from the mean to it. None without a limit, or without any room.
     */
    public OptionalDouble shareOfTolerance(double sigma, Limits limits) {
        double tolerance = limits.min() != null && limits.max() != null
                ? limits.max() - limits.min()
                : 2 * Math.abs(limits.margin(mean).orElse(0));
        return tolerance > 0 ? OptionalDouble.of(6 * sigma / tolerance) : OptionalDouble.empty();
    }
}
