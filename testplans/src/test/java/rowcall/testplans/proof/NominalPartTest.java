package rowcall.testplans.proof;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowcall.limits.Verdict;

class NominalPartTest {
    @ParameterizedTest
    @CsvSource({
        "M52745SP, 72, ''",
        "M52746SP, 70, ''",
        "M52743SP, 72, Tr Tf",
        "M52744SP, 72, Tr Tf",
        "M61311SP, 72, BW",
        "M61316SP, 72, BW",
        "M52780SP, 82, Icc2 Vomax Vimax Gv Vc1 Vc2 Vc3 Vsc1 Vsc2 Tr Tf",
        "LDO33, 6, ''"
    })
    void passesEveryRowThatHasALimit(String plan, int rows, String unjudged) {
        Sheet sheet = SimulatedBench.test(plan, "");

        assertThat(sheet.attempt().verdict()).as("%s", sheet).isEqualTo(Verdict.PASS);
        assertThat(sheet.order()).hasSize(rows).doesNotHaveDuplicates();
        assertThat(String.join(" ", sheet.rows(Verdict.INFO))).isEqualTo(unjudged);
    }
}
