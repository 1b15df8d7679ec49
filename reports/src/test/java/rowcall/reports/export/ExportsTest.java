package rowcall.reports.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import rowcall.framework.result.Point;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowResult;
import rowcall.limits.Verdict;
import rowcall.reports.Lots;
import rowcall.reports.ReportFile;
import rowcall.reports.Written;

class ExportsTest {
    @Test
    void theCsvHoldsTheLatestAttemptUnrounded() throws IOException {
        Lots lot = Lots.small().test("A", 140, 16, 16, 16, 200).test("A", 101.23456789012, 16, -13.4, 16, 200);
        assertThat(Written.text(lot, ReportFile.CSV).lines())
                .hasSize(6)
                .startsWith(
                        "lot,serial,conditions,symbol,channel,value,unit,min,typ,max,verdict,origin,attempt,name,remark,temperature,printed,simulated,guard_band",
                        "L-2603,A,,Icc,,101.23456789012,mA,,100,130,PASS,printed,2,Main contrast characteristic 1,,25.1,,true,0")
                .contains(
                        "L-2603,A,,ΔGv,G,-13.4,dB,15,16.5,18,FAIL,printed,2,Main contrast characteristic 2,,25.1,,true,0");
    }

    @Test
    void theCsvHasEachPointAndNoLimitsWhereNoneWereApplied() throws IOException {
        Lots lot = Lots.small();
        List<RowResult> rows = new ArrayList<>(lot.results());
        rows.set(0, new RowResult(1, List.of(new Reading("", 150.0, Verdict.INFO, "")), false, null, 0, List.of()));
        lot.test("A", 101).add("A", new Point(Map.of("temperature", -20.0)), rows, true, "");
        assertThat(Written.text(lot, ReportFile.CSV))
                .contains(
                        "A,,Icc,,101.0,mA,,100,130,PASS",
                        "A,temperature=-20,Icc,,150.0,mA,,,,INFO",
                        "A,,ΔGv,R,,dB,15,16.5,18,NOT_RUN");
    }

    @Test
    void textThatASpreadsheetWouldRunStaysText() {
        assertThat(Stream.of("=1+1", " @SUM(A1)", "-2+3", "+x", "-0.3", "IA+1", "a,\"b\"", "a\tb", "序列")
                        .map(ResultsCsv::cell))
                .containsExactly(
                        "'=1+1", "' @SUM(A1)", "'-2+3", "'+x", "-0.3", "IA+1", "\"a,\"\"b\"\"\"", "a[U+0009]b", "序列");
    }

    @Test
    void junitHasASuiteForEachPartAndSaysWhyARowFailed() throws Exception {
        Document xml = junit(Lots.small()
                .guardBand(0.1)
                .test("<b>\u0001&", 101, 16, 13.4, 16)
                .test("B", 129, 16, 16, 16, 200)
                .breakOff("C", 101));
        assertThat(at(xml, "//testsuite[1]/@name")).isEqualTo("AMP3.<b>[U+0001]&");
        assertThat(at(xml, "//testsuite[1]//failure/@message"))
                .contains("G 13.40 dB (15 to 18 dB)", "RGB=SG1, main=C8H", "VCC12=12 V")
                .doesNotContain("R 16");
        assertThat(List.of(counts(xml, 1), counts(xml, 2), counts(xml, 3)))
                .containsExactly("3 1 0 1", "3 1 0 0", "3 0 2 0");
        assertThat(at(xml, "//testsuite[2]//failure/@type")).isEqualTo("MARGINAL");
    }

    @Test
    void junitIsNotGreenForAnAttemptThatDidNotEndProperly() throws Exception {
        Document xml = junit(Lots.small().breakOff("A", 101, 16, 16, 16, 200));
        assertThat(at(xml, "//error/@message")).isEqualTo("The scope timed out.");
    }

    private static String counts(Document xml, int suite) throws Exception {
        String at = "//testsuite[" + suite + "]/@";
        return at(xml, "concat(" + at + "tests,' '," + at + "failures,' '," + at + "errors,' '," + at + "skipped)");
    }

    private static Document junit(Lots lot) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Written.bytes(lot, ReportFile.JUNIT)));
    }

    private static String at(Document xml, String path) throws Exception {
        return XPathFactory.newInstance().newXPath().evaluate(path, xml);
    }
}
