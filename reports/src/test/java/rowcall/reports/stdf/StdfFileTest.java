package rowcall.reports.stdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import rowcall.framework.result.RowResult;
import rowcall.limits.Verdict;
import rowcall.reports.Lots;
import rowcall.reports.ReportFile;
import rowcall.reports.Written;

class StdfFileTest {
    private static final double[] GOOD = {101, 16.4, 16.5, 16.6, 200};
    private static final double[] BAD = {150, 16.4, 13.5, 16.6, 200};

    private static StdfReader read(Lots lot) throws IOException {
        return new StdfReader(Written.bytes(lot, ReportFile.STDF));
    }

    @Test
    void recordsComeInOrderAndNameTheLot() throws IOException {
        StdfReader file = read(Lots.small().sampling(2, 0).test("1", GOOD).test("2", BAD));

        assertThat(file.order()).matches("FAR MIR (PIR (PTR ){5}PRR ){2}(TSR ){5}(HBR ){2}(SBR ){2}PCR MRR ");
        assertThat(file.fields("FAR", "CPU_TYPE", "STDF_VER")).containsExactly("2|4");
        assertThat(file.fields("MIR", "START_T", "LOT_ID", "PART_TYP", "NODE_NAM", "TSTR_TYP", "JOB_NAM", "DATE_COD"))
                .containsExactly(Lots.START.getEpochSecond() + "|L-2603|AMP3SP|bench 2|Rowcall SIMULATED|AMP3|2607");
        assertThat(file.fields("MRR", "FINISH_T", "DISP_COD"))
                .containsExactly((Lots.START.getEpochSecond() + 29) + "|R");
        assertThat(read(Lots.small()).order()).matches("FAR MIR (TSR ){5}PCR MRR ");
    }

    @Test
    void resultsAreInUnprefixedUnitsWithTheirLimitsAndFlags() throws IOException {
        StdfReader file = read(Lots.small().test("1", BAD));

        assertThat(file.fields("PTR", "TEST_NUM", "TEST_TXT", "RESULT", "LO_LIMIT", "HI_LIMIT", "UNITS", "RES_SCAL"))
                .containsExactly(
                        "1000|Icc|0.15|0.0|0.13|A|3",
                        "2000|dGv R|16.4|15.0|18.0|dB|0",
                        "2001|dGv G|13.5|15.0|18.0|dB|0",
                        "2002|dGv B|16.6|15.0|18.0|dB|0",
                        "3000|BW|2.0E8|0.0|0.0|Hz|-6");
        assertThat(file.fields("PTR", "TEST_FLG", "PARM_FLG", "OPT_FLAG"))
                .containsExactly(
                        flags(0x80, 0xC8, 0x4E),
                        flags(0, 0xC0, 0x0E),
                        flags(0x80, 0xD0, 0x0E),
                        flags(0, 0xC0, 0x0E),
                        flags(0x40, 0xC0, 0xCE));
    }

    @Test
    void skippingARowRenumbersNoTest() throws IOException {
        StdfReader file = read(Lots.small()
                .test(
                        "1",
                        (row, result) -> row.number() == 1 ? RowResult.without(row, Verdict.SKIPPED, "") : result,
                        GOOD));

        assertThat(file.fields("PTR", "TEST_NUM", "TEST_FLG")).startsWith("1000|" + 0x52, "2000|0");
        assertThat(file.fields("PRR", "NUM_TEST")).containsExactly("4");
    }

    @Test
    void aPartsLastRecordIsItsFinalVerdictAndTheSummariesAgree() throws IOException {
        StdfReader file = read(Lots.small()
                .test("A", BAD)
                .test("A", GOOD)
                .test("B", BAD)
                .breakOff("B", 101)
                .breakOff("C", 101));

        assertThat(file.fields("PRR", "PART_ID", "PART_FLG", "HARD_BIN", "SOFT_BIN", "TEST_T"))
                .containsExactly("A|8|4|40|9250", "A|1|1|1|9250", "B|20|0|0|9250", "B|9|4|40|9250", "C|20|0|0|9250");
        assertThat(file.fields("HBR", "NUM", "CNT", "PF")).containsExactly("0|1| ", "1|1|P", "4|1|F");
        assertThat(file.fields("SBR", "NUM", "CNT", "NAM")).containsExactly("0|1|Retest", "1|1|Pass", "40|1|Supply");
        assertThat(file.fields("PCR", "PART_CNT", "RTST_CNT", "ABRT_CNT", "GOOD_CNT"))
                .containsExactly("3|1|2|1");
        assertThat(file.fields("TSR", "TEST_NUM", "EXEC_CNT", "FAIL_CNT", "TEST_MIN", "TEST_MAX", "TST_SUMS"))
                .contains("1000|5|2|0.101|0.15|0.603", "2001|3|2|13.5|16.5|43.5");
    }

    @Test
    void textOutsideAsciiIsEscapedAndLongTextIsCutBetweenCharacters() throws IOException {
        StdfReader file = read(Lots.small().test("批7", GOOD).test("批".repeat(50), GOOD));

        assertThat(file.fields("PRR", "PART_ID")).containsExactly("\\u62797", "\\u6279".repeat(42) + "...");
    }

    private static String flags(int test, int parameter, int options) {
        return test + "|" + parameter + "|" + options;
    }
}
