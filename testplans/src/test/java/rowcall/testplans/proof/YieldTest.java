package rowcall.testplans.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rowcall.framework.plan.Plan;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.limits.Limits;
import rowcall.limits.Verdict;

/** Prints the yields of docs/accuracy.md. {@code -Dparts=N} sets the size of each lot. */
class YieldTest {
    private static final int PARTS = Integer.getInteger("parts", 60);
    private static final int REPEATS = 8;

    @ParameterizedTest
    @ValueSource(strings = {"M52745SP", "M52743SP", "M61311SP", "M52780SP", "LDO33"})
    void lotHasABelievableYieldAndOnlyItsDefectsFail(String name) {
        List<Sheet> rejects = new ArrayList<>();
        try (SimulatedBench bench = bench(name, 1)) {
            for (int serial = 1; serial <= PARTS; serial++) {
                Sheet sheet = bench.draw(Integer.toString(serial));
                assertThat(sheet.attempt().complete()).as("%s", sheet).isTrue();
                if (sheet.attempt().verdict() != Verdict.PASS) {
                    rejects.add(sheet);
                }
            }
        }

        System.out.printf("| %s | %d of %d |%n", name, PARTS - rejects.size(), PARTS);
        assertThat(rejects).hasSizeBetween(1, PARTS / 10);
        assertThat(rejects)
                .allSatisfy(
                        sheet -> assertThat(failsClearly(sheet)).as("%s", sheet).isTrue());
    }

    /** By more than the measurement's error could account for. */
    private static boolean failsClearly(Sheet sheet) {
        return sheet.plan().record().rows().stream()
                .anyMatch(row -> row.channels().stream().anyMatch(channel -> {
                    Reading reading = sheet.reading(row.symbol(), channel.name());
                    Limits limits = channel.limits();
                    return reading.verdict() == Verdict.FAIL
                            && (reading.value() == null
                                    || limits.margin(reading.value()).orElseThrow()
                                            < -limits.window().orElseThrow() / 20);
                }));
    }

    @ParameterizedTest
    @MethodSource("rowcall.framework.plan.Plans#bundled")
    void noiseIsUnderAFifthOfTheNominalPartsMargin(String name) {
        Plan plan = SimulatedBench.plan(name);
        List<Sheet> sheets = IntStream.range(0, REPEATS)
                .mapToObj(seed -> SimulatedBench.test(plan, seed, "", List.of()))
                .toList();

        assertThat(sheets.get(0).attempt().rows())
                .as("the seed changes the noise")
                .isNotEqualTo(sheets.get(1).attempt().rows());
        for (RowRecord row : plan.record().rows()) {
            for (RowRecord.Channel channel : row.channels()) {
                DoubleSummaryStatistics values = sheets.stream()
                        .mapToDouble(sheet -> sheet.value(row.symbol(), channel.name()))
                        .summaryStatistics();
                channel.limits()
                        .margin(values.getAverage())
                        .ifPresent(margin -> assertThat((values.getMax() - values.getMin()) / 2)
                                .as("half the range of %s %s", row.symbol(), channel.name())
                                .isLessThan(margin / 5));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"M52745SP", "M52743SP", "M61311SP", "M52780SP", "LDO33"})
    void partReadsTheSameWhicheverPartsRanBefore(String name) {
        List<String> serials =
                IntStream.rangeClosed(1, 4).mapToObj(Integer::toString).toList();
        Map<String, List<List<Reading>>> first = new HashMap<>();
        try (SimulatedBench bench = bench(name, 7)) {
            serials.forEach(serial -> first.put(serial, readings(bench.draw(serial))));
        }

        try (SimulatedBench bench = bench(name, 7)) {
            for (String serial : List.of("4", "2", "1", "3")) {
                assertThat(readings(bench.draw(serial))).as("part %s", serial).isEqualTo(first.get(serial));
            }
        }
        assertThat(first.values()).doesNotHaveDuplicates();
        try (SimulatedBench bench = bench(name, 8)) {
            assertThat(readings(bench.draw("1"))).isNotEqualTo(first.get("1"));
        }
    }

    private static SimulatedBench bench(String plan, long seed) {
        return new SimulatedBench(SimulatedBench.plan(plan), seed, "", List.of());
    }

    private static List<List<Reading>> readings(Sheet sheet) {
        return sheet.attempt().rows().stream().map(RowResult::readings).toList();
    }
}
