package rowcall.testplans.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowcall.framework.plan.Plan;
import rowcall.framework.plan.Row;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Verdict;

/** No row leaves anything behind that another needs or is misled by. */
class IndependenceTest {
    private static final String FAULTY = "gain.G=0.7 clamp.threshold=2.4 sync.threshold=0.25 stuck.low=osd.2";

    @ParameterizedTest
    @CsvSource({
        "M52745SP, ''",
        "M52743SP, ''",
        "M61311SP, ''",
        "M52780SP, ''",
        "LDO33, ''",
        "M52746SP, " + FAULTY,
        "M52744SP, " + FAULTY + " dac3.bit6=1.4",
        "M61316SP, " + FAULTY + " dac2.sink-limit=0.1m",
        "M52780SP, " + FAULTY + " osd.no-erase=true",
        "LDO33, dropout=0.4 enable.threshold=0.6"
    })
    void rowReadsTheSameAloneAndInReverseOrder(String name, String part) {
        Plan plan = SimulatedBench.plan(name);
        List<Row> backwards = new ArrayList<>(plan.rows());
        Collections.reverse(backwards);

        Sheet inOrder = SimulatedBench.test(name, part);
        Sheet reversed = SimulatedBench.test(
                new Plan(plan.record(), plan.device(), plan.defaults(), backwards), 1, part, List.of());

        assertThat(reversed.order()).startsWith(backwards.get(0).symbol());
        for (Row row : plan.rows()) {
            agree(row.record(), inOrder, reversed);
            agree(row.record(), inOrder, SimulatedBench.test(name, part, row.symbol()));
        }
    }

    /** Each of the two readings may be a tenth of the window from the truth. */
    private static void agree(RowRecord row, Sheet expected, Sheet actual) {
        for (RowRecord.Channel channel : row.channels()) {
            Reading one = expected.reading(row.symbol(), channel.name());
            Reading other = actual.reading(row.symbol(), channel.name());
            String what = row.symbol() + " " + channel.name() + " in " + actual.order();
            assertThat(other.verdict()).as(what).isEqualTo(one.verdict()).isNotIn(Verdict.ERROR, Verdict.NOT_RUN);
            if (one.value() != null) {
                double window = channel.limits().window().orElse(Math.abs(one.value()));
                assertThat(other.value()).as(what).isCloseTo(one.value(), within(window / 5));
            }
        }
    }
}
