package rowcall.reports.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowcall.framework.result.Bin;
import rowcall.reports.Lots;

class LotSummaryTest {
    private static final double[] GOOD = {101, 16.4, 16.5, 16.6, 200};
    private static final double[] BAD = {101, 16.4, 13.4, 16.6, 200};

    /** One part for each letter: Good, Bad, Marginal, Unfinished, or failed and then unfinished (Suspect). */
    @ParameterizedTest
    @CsvSource({
        "GGG,0,ACCEPT", "GBG,0,REJECT", "GBG,1,ACCEPT", "BB,1,REJECT", "GMG,0,REJECT", "GG,0,INCOMPLETE",
        "GUG,0,INCOMPLETE", "GUGG,0,ACCEPT", "GGGB,0,HOLD", "GGGB,1,ACCEPT", "GSGG,0,HOLD", "'',0,INCOMPLETE"
    })
    void aSampleOfThreeDisposesOfTheLot(String parts, int accept, Disposition.Decision decision) {
        Lots lot = Lots.small().sampling(3, accept).guardBand(0.1);
        for (int i = 0; i < parts.length(); i++) {
            switch (parts.charAt(i)) {
                case 'G' -> lot.test("S" + i, GOOD);
                case 'B' -> lot.test("S" + i, BAD);
                case 'M' -> lot.test("S" + i, 101, 15.1, 16.5, 16.6, 200);
                case 'U' -> lot.breakOff("S" + i, 101);
                default -> lot.breakOff("S" + i, 150);
            }
        }
        assertThat(LotSummary.of(lot).disposition().decision()).isEqualTo(decision);
    }

    @Test
    void withoutASamplingPlanNoLotIsAccepted() {
        assertThat(LotSummary.of(Lots.small().test("1", GOOD)).disposition().decision())
                .isEqualTo(Disposition.Decision.NO_PLAN);
    }

    @Test
    void aRetestMovesTheFinalYieldAndABenchFaultMovesNeither() {
        LotSummary summary = LotSummary.of(Lots.small()
                .test("recovers", BAD)
                .test("recovers", GOOD)
                .test("stays bad", BAD)
                .breakOff("stays bad", 101)
                .breakOff("interrupted", 101)
                .test("interrupted", GOOD)
                .test("good", GOOD)
                .breakOff("undecided", 101));

        assertThat(summary.firstPassYield()).hasValue(0.5);
        assertThat(summary.finalYield()).hasValue(0.75);
        assertThat(List.of(summary.parts(), summary.undecided(), summary.retested(), summary.unfinished()))
                .containsExactly(5, 1, 1, 3);
        assertThat(summary.bins())
                .containsExactly(
                        new LotSummary.BinCount(Bin.RETEST, 1),
                        new LotSummary.BinCount(Bin.PASS, 3),
                        new LotSummary.BinCount(Bin.FAIL, 1));
    }

    @Test
    void theParetoCountsAPartOnceInEachRowThatItFailed() {
        LotSummary summary =
                LotSummary.of(Lots.small().test("1", 150, 13, 13, 13, 200).test("2", BAD));

        assertThat(summary.pareto().stream().map(count -> count.row().symbol() + " " + count.parts()))
                .containsExactly("ΔGv 2", "Icc 1");
    }
}
