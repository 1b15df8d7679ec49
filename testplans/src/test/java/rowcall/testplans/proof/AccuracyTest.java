package rowcall.testplans.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rowcall.framework.measure.StandardMethods;
import rowcall.framework.plan.Plan;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Limits;
import rowcall.limits.Quantity;

/** Prints the table of docs/accuracy.md. {@code -Dtruths=N} sets the number of parts for each row. */
class AccuracyTest {
    private static final int TRUTHS = Integer.getInteger("truths", 12);

    @ParameterizedTest
    @MethodSource("rowcall.testplans.proof.Truth#all")
    void readsSeededTruthsWithinATenthOfTheWindow(Truth truth) {
        Plan plan = SimulatedBench.plan(truth.plan());
        List<RowRecord.Channel> channels =
                plan.rows().get(plan.symbols().indexOf(truth.row())).record().channels().stream()
                        .filter(channel -> truth.channel().equals(Truth.ALL)
                                || truth.channel().equals(channel.name()))
                        .toList();
        assertThat(channels).isNotEmpty();
        Limits limits = channels.get(0).limits();
        SplittableRandom random = new SplittableRandom(truth.toString().hashCode());
        double worst = 0;
        String worstPart = "";
        for (int seed = 0; seed < TRUTHS; seed++) {
            double value = truth.draw(random);
            String part = truth.part().apply(value);
            Sheet sheet = SimulatedBench.test(plan, seed, part, List.of(truth.row()));
            for (RowRecord.Channel channel : channels) {
                double error = sheet.value(truth.row(), channel.name()) - value;
                if (Math.abs(error) > Math.abs(worst)) {
                    worst = error;
                    worstPart = "--seed " + seed + ", " + part + ", channel " + channel.name();
                }
            }
        }

        System.out.printf(
                "| `%s` | %s %s | %s to %s | %s | %s | %s |%n",
                truth.method(),
                truth.plan(),
                truth.row(),
                Quantity.plain(truth.from(), 4),
                Quantity.plain(truth.to(), 4),
                Quantity.plain(Math.abs(worst), 2),
                Quantity.plain(allowed(limits), 3),
                limits.unit());
        assertThat(worst).as("error with %s", worstPart).isCloseTo(0, within(allowed(limits)));
    }

    @Test
    void everyBundledMethodHasATruth() {
        List<String> bundled = StandardMethods.load().values().stream()
                .filter(method -> method.getClass().getPackage().equals(StandardMethods.class.getPackage()))
                .map(method -> method.name())
                .toList();

        assertThat(bundled)
                .isNotEmpty()
                .isSubsetOf(Truth.all().stream().map(Truth::method).toList());
    }

    /** A tenth of the window, or 5 % of the only limit, or of typ where there is none. */
    private static double allowed(Limits limits) {
        boolean twoSided = limits.min() != null && limits.max() != null;
        return limits.window().orElseGet(limits::typ) * (twoSided ? 0.1 : 0.05);
    }
}
