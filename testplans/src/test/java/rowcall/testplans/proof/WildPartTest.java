package rowcall.testplans.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rowcall.limits.Verdict;
import rowcall.simulator.board.Boards;
import rowcall.simulator.ic.Parameter;

/** However a part is broken, it gets a verdict of its own. {@code -Dparts=N} sets how many are tried for each plan. */
class WildPartTest {
    private static final int PARTS = Integer.getInteger("parts", 12);
    private static final int DEFECTS = 5;
    private static final double[] FACTORS = {0, 0.01, 0.1, 0.5, 2, 10, 100};

    @ParameterizedTest
    @ValueSource(strings = {"M52745SP", "M52743SP", "M61311SP", "M52780SP", "LDO33"})
    void benchIsNeverBlamed(String plan) {
        List<Parameter> numeric = Boards.parameters(plan).stream()
                .filter(parameter -> parameter.nominal().matches("-?\\d.*")
                        && !parameter.name().contains(".bit"))
                .toList();
        SplittableRandom random = new SplittableRandom(plan.hashCode());
        List<String> blamed = new ArrayList<>();
        for (int part = 0; part < PARTS; part++) {
            String defects = random.ints(0, numeric.size())
                    .distinct()
                    .limit(DEFECTS)
                    .mapToObj(numeric::get)
                    .map(parameter -> parameter.name() + "=" + farFrom(Double.parseDouble(parameter.nominal()), random))
                    .collect(Collectors.joining(" "));
            Sheet sheet = SimulatedBench.test(plan, defects);
            if (!sheet.attempt().complete()) {
                sheet.rows(Verdict.ERROR).stream()
                        .findFirst()
                        .ifPresentOrElse(
                                row -> blamed.add(defects + ": " + row + ": "
                                        + sheet.row(row).readings().get(0).remark()),
                                () -> blamed.add(defects));
            }
        }

        assertThat(blamed).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"dac2.high=12.5, VOH", "sync.high=12, VSH", "output.floor.G=12, VB2"})
    void outputThatIsShortedToTheMainRailFailsWithItsVoltage(String defect, String row) {
        Sheet sheet = SimulatedBench.test("M52743SP", defect, row);

        assertThat(sheet.row(row).verdict()).as("%s", sheet).isEqualTo(Verdict.FAIL);
        assertThat(sheet.value(row, sheet.failedChannels(row).get(0))).isCloseTo(12, within(0.1));
    }

    private static double farFrom(double nominal, SplittableRandom random) {
        double factor = FACTORS[random.nextInt(FACTORS.length)];
        return nominal == 0 ? factor * random.nextDouble(-0.1, 0.1) : factor * nominal;
    }
}
