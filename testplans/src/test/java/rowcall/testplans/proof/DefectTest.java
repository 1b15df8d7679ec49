package rowcall.testplans.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rowcall.limits.Verdict;

/** Whole plans on parts with one defect: the right rows fail, and the bench is never blamed. */
class DefectTest {
    private static final List<String> DISTINCT_PREAMPS = List.of("M52745SP", "M52743SP", "M61311SP", "M52780SP");

    @Test
    void weakChannelLowersItsOwnGainAndFailsTheMatch() {
        Sheet nominal = SimulatedBench.test("M52745SP", "", "Gv");
        Sheet weak = failing("M52745SP", "gain.G=0.7");

        assertThat(nominal.value("Gv", "G") - weak.value("Gv", "G")).isCloseTo(3.1, within(0.05));
        assertThat(weak.failedChannels("Gv")).containsExactly("G");
        assertThat(weak.failedChannels("ΔGv")).containsExactly("R/G", "G/B");
    }

    @Test
    void clampThresholdReadsWithin20Millivolts() {
        Sheet sheet = SimulatedBench.test("M52745SP", "clamp.threshold=1.83", "VthCP");

        assertThat(sheet.row("VthCP").readings())
                .hasSize(3)
                .allSatisfy(reading -> assertThat(reading.value()).isCloseTo(1.83, within(0.02)));
    }

    @ParameterizedTest
    @CsvSource({
        "M52745SP, sync.threshold=0.25, SS-SV",
        "M52745SP, sync.threshold=0.012, SS-NV",
        "M52745SP, clamp.min-width=3e-7, WCP",
        "M52745SP, pedestal.tempco=0.004, PDCH PDCL",
        "M61311SP, detector.threshold=0.25, VD-SV",
        "M61311SP, detector.threshold=0.04, VD-NV"
    })
    void narrowDefectFailsItsOwnRowsAlone(String plan, String defect, String rows) {
        assertThat(failing(plan, defect).rows(Verdict.FAIL)).containsExactly(rows.split(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"M52743SP", "M61311SP", "M52780SP"})
    void bitErrorShowsOnItsOwnDacAlone(String plan) {
        Sheet sheet = failing(plan, "dac1.bit7=1.6");

        assertThat(sheet.rows(Verdict.FAIL)).containsExactly("DNL");
        assertThat(sheet.failedChannels("DNL")).containsExactly("DAC1");
        assertThat(sheet.value("DNL", "DAC1")).isCloseTo(1.6, within(0.05));
        assertThat(sheet.value("DNL", "DAC2")).isCloseTo(0, within(0.1));
    }

    static Stream<Arguments> grossDefects() {
        return DISTINCT_PREAMPS.stream()
                .flatMap(plan -> Stream.of(
                                "dead=R",
                                "dead=G",
                                "dead=B",
                                "stuck.low=main.7",
                                "stuck.high=sub.G.7",
                                "swap=RG",
                                "swap=GB",
                                "swap=RB",
                                "socket.empty=true",
                                "bus.max-clock=1e3")
                        .map(defect -> Arguments.of(plan, defect)));
    }

    @ParameterizedTest
    @MethodSource("grossDefects")
    void grossDefectFailsThePartAndEveryRowIsStillMeasured(String plan, String defect) {
        assertThat(failing(plan, defect).rows(Verdict.NOT_RUN)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("rowcall.framework.plan.Plans#bundled")
    void shortedPartFailsAtTheFirstRowAndIsNotPoweredAgain(String plan) {
        Sheet sheet = failing(plan, "supply.short=true");

        assertThat(sheet.rows(Verdict.FAIL))
                .containsExactly(sheet.plan().symbols().get(0));
        assertThat(sheet.order()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "GIN, Gv",
        "CP, VB2",
        "SOG, SS-SV",
        "ROSD, Oaj1",
        "GOSD, Oaj1",
        "BOSD, OTr",
        "BLK, VthBLK",
        "RET, VthRET"
    })
    void inputThatTheBoardLosesIsNotBlamedOnThePart(String pin, String row) {
        Sheet sheet = SimulatedBench.test("M52745SP", "board.open=" + pin, row);

        assertThat(sheet.row(row).verdict()).isEqualTo(Verdict.ERROR);
        assertThat(sheet.row(row).readings().get(0).remark()).contains(pin);
    }

    @ParameterizedTest
    @CsvSource({"0120, 2, 10, Fosc", "0122, 0, 9, ΔHS", "0123, 0, 9, ΔVS", "0127, 10, 13, HSZ"})
    void eachStuckBitOfAnOsdCounterFailsItsRow(String register, int lowest, int highest, String row) {
        for (int bit = lowest; bit <= highest; bit++) {
            for (String level : List.of("high", "low")) {
                String defect = "osd.stuck." + level + "=" + register + "." + bit;
                assertThat(SimulatedBench.test("M52780SP", defect, row).row(row).verdict())
                        .as(defect)
                        .isEqualTo(Verdict.FAIL);
            }
        }
    }

    @Test
    void addressThatDoesNotAdvanceFails() {
        failing("M61311SP", "bus.no-increment=true");
        failing("M52780SP", "osd.no-increment=true");
    }

    @Test
    void emptyRegulatorSocketFails() {
        assertThat(failing("LDO33", "socket.empty=true").rows(Verdict.FAIL)).contains("Vout");
    }

    private static Sheet failing(String plan, String defect) {
        Sheet sheet = SimulatedBench.test(plan, defect);
        assertThat(sheet.rows(Verdict.ERROR)).as("%s", sheet).isEmpty();
        assertThat(sheet.attempt().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(sheet.attempt().complete()).as("a decision, not a retest").isTrue();
        return sheet;
    }
}
