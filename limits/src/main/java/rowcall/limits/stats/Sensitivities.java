package rowcall.limits.stats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A least-squares fit of {@code value = offset[part] + Σ slope × variable}. Each part has its own offset, so the
 * spread between parts neither hides a drift nor, when some parts lack some points, passes for one.
 *
 * @param slopes one for each variable, in the values' unit per unit of the variable
 * @param explained R²: the share of the variation within parts that the slopes account for; none if there was none
 */
public record Sensitivities(List<Slope> slopes, OptionalDouble explained) {
    /** Past this condition number of their correlations, the variables moved in step and cannot be told apart. */
    private static final double IN_STEP = 1e9;

    /** A slope; it has no standard error when the fit used up every reading. */
    public record Slope(double value, OptionalDouble standardError) {}

    /** One part's reading, and the values of the variables at which it was taken. */
    public record Observation(List<Double> variables, double value) {}

    /** None unless each variable moved, and moved apart from the others. Each part has one or more observations. */
    public static Optional<Sensitivities> fit(List<List<Observation>> parts) {
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        int k = parts.get(0).get(0).variables().size();
        double[][] products = new double[k + 1][k + 1];
        parts.forEach(part -> addProducts(part, products));
        double[] scale = IntStream.range(0, k)
                .mapToDouble(i -> 1 / Math.sqrt(products[i][i]))
                .toArray();
        if (k == 0 || !Arrays.stream(scale).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        // Solved as correlations, so that seconds beside hertz do not look singular.
        RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(scale);
        RealMatrix all = MatrixUtils.createRealMatrix(products);
        var correlations = new SingularValueDecomposition(
                scaling.multiply(all.getSubMatrix(0, k - 1, 0, k - 1)).multiply(scaling));
        if (correlations.getConditionNumber() > IN_STEP) {
            return Optional.empty();
        }
        RealMatrix inverse =
                scaling.multiply(correlations.getSolver().getInverse()).multiply(scaling);
        RealVector withValue = all.getColumnVector(k).getSubVector(0, k);
        RealVector solution = inverse.operate(withValue);
        double total = products[k][k];
        double unexplained = total - solution.dotProduct(withValue);
        // Quantised readings can fit exactly, and rounding must not then show as a tiny slope or error.
        double residual = unexplained > Summary.ROUNDING * total ? unexplained : 0;
        for (int i = 0; i < k; i++) {
            if (Math.abs(solution.getEntry(i)) / scale[i] <= Summary.ROUNDING * Math.sqrt(total)) {
                solution.setEntry(i, 0);
            }
        }
        int freedom = parts.stream().mapToInt(part -> part.size() - 1).sum() - k;
        List<Slope> slopes = IntStream.range(0, k)
                .mapToObj(i -> new Slope(
                        solution.getEntry(i),
                        freedom > 0
                                ? OptionalDouble.of(Math.sqrt(residual / freedom * inverse.getEntry(i, i)))
                                : OptionalDouble.empty()))
                .toList();
        return Optional.of(new Sensitivities(
                slopes, total > 0 ? OptionalDouble.of(1 - residual / total) : OptionalDouble.empty()));
    }

    /** Adds the sums of products about the part's own means, by Welford's update: a constant adds exactly nothing. */
    private static void addProducts(List<Observation> part, double[][] products) {
        int k = products.length - 1;
        double[] mean = new double[k + 1];
        double[] away = new double[k + 1];
        int seen = 0;
        for (Observation one : part) {
            seen++;
            for (int i = 0; i <= k; i++) {
                away[i] = (i < k ? one.variables().get(i) : one.value()) - mean[i];
                mean[i] += away[i] / seen;
            }
            for (int i = 0; i <= k; i++) {
                for (int j = 0; j <= k; j++) {
                    products[i][j] += away[i] * away[j] * (seen - 1) / seen;
                }
            }
        }
    }
}
