package rowcall.testplans.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowcall.framework.plan.Plan;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Origin;

/** What a report says about each limit. docs/errata.md gives the reasons. */
class OriginsTest {
    @ParameterizedTest
    @CsvSource({
        "M52745SP, 0, OBLK, WCP SS-NV SS-SV",
        "M52746SP, 66, '', SS-NV SS-SV",
        "M52743SP, 18, PDCH PDCL, WCP SS-NV SS-SV IAO",
        "M52744SP, 18, PDCH PDCL, WCP SS-NV SS-SV IAO",
        "M61311SP, 0, OBLK, WCP SS-NV SS-SV VD-NV VD-SV",
        "M61316SP, 0, OBLK, WCP SS-NV SS-SV VD-NV VD-SV",
        "M52780SP, 24, ΔVB1, SS-NV SS-SV IAO"
    })
    void limitThatIsNotAsPrintedSaysSoAndWhy(String plan, int borrowed, String corrected, String requirements) {
        List<RowRecord> rows = SimulatedBench.plan(plan).record().rows();

        assertThat(symbols(rows, Origin.BORROWED)).hasSize(borrowed);
        assertThat(String.join(" ", symbols(rows, Origin.CORRECTED))).isEqualTo(corrected);
        assertThat(String.join(" ", symbols(rows, Origin.REQUIREMENT))).isEqualTo(requirements);
        assertThat(rows)
                .filteredOn(row -> row.origin() != Origin.PRINTED)
                .allSatisfy(row -> assertThat(row.note()).as(row.symbol()).isNotEmpty());
        assertThat(rows)
                .filteredOn(row -> row.origin() == Origin.CORRECTED || row.origin() == Origin.REQUIREMENT)
                .allSatisfy(row -> assertThat(row.printed()).as(row.symbol()).isNotEmpty());
    }

    @Test
    void conditionsLeaveOutWhatTheRowReplaces() {
        Plan plan = SimulatedBench.plan("M52780SP");

        assertThat(plan.rows().get(plan.symbols().indexOf("Oaj1")).record().conditions())
                .contains("osd=0FH")
                .doesNotContain("osd=08H");
    }

    private static List<String> symbols(List<RowRecord> rows, Origin origin) {
        return rows.stream()
                .filter(row -> row.origin() == origin)
                .map(RowRecord::symbol)
                .toList();
    }
}
