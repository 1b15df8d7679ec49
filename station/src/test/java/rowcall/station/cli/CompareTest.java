package rowcall.station.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** {@code compare} and {@code run --baseline}. */
class CompareTest {
    private static final String RESULTS = """
            serial,symbol,channel,value,unit,min,max,verdict
            <1>,Gv,R,16.5,dB,15,18,PASS
            <1>,Icc,,100,mA,,130,PASS
            """;

    @TempDir
    Path folder;

    private String said;

    @Test
    void exitsWithOneWhereResultsMovedAndWritesJUnitXml() throws Exception {
        Files.writeString(folder.resolve("old.csv"), RESULTS);
        Files.writeString(folder.resolve("new.csv"), RESULTS.replace("16.5", "16.6"));
        assertThat(rowcall("compare ./old.csv ./old.csv")).isZero();
        assertThat(said).contains("SAME", "2 lines");
        assertThat(rowcall("compare ./old.csv ./new.csv --tolerance 5%")).isZero();
        assertThat(rowcall("compare ./old.csv ./new.csv --junit ./ci/changes.xml"))
                .isEqualTo(1);
        assertThat(said).contains("<1> Gv R value: 16.5 dB -> 16.6 dB", "CHANGED");

        Element xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("ci/changes.xml").toFile())
                .getDocumentElement();
        NodeList failures = xml.getElementsByTagName("failure");
        assertThat(xml.getElementsByTagName("testcase").getLength()).isEqualTo(2);
        assertThat(failures.getLength()).isEqualTo(1);
        assertThat(((Element) failures.item(0).getParentNode()).getAttribute("classname"))
                .isEqualTo("baseline.<1>");
        assertThat(failures.item(0).getTextContent()).contains("0.06 dB is allowed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compare ./old.csv ./none.csv                       | none.csv
            compare ./old.csv ./old.csv --tolerance 2          | not a percentage
            compare ./old.csv ./old.csv --junit ./old.csv      | would overwrite
            compare ./old.csv ./old.csv --junit ./old.csv/x    | Name a file that can be written
            run LDO33 --db ./db --out ./out --baseline ./none.csv | none.csv
            run LDO33 --db ./db --out ./out --tolerance 1%     | belongs to --baseline
            """)
    void badInputExitsWithTwo(String command, String message) throws IOException {
        Files.writeString(folder.resolve("old.csv"), RESULTS);
        assertThat(rowcall(command)).isEqualTo(2);
        assertThat(said).contains(message);
        assertThat(folder.resolve("old.csv")).hasContent(RESULTS);
        assertThat(folder.resolve("out/results.csv")).doesNotExist();
    }

    @Test
    void aRunThatPassesItsLimitsStillFailsItsBaseline() {
        String run = "run LDO33 --db ./db --baseline ./first/results.csv --out ";
        assertThat(rowcall("run LDO33 --db ./db --out ./first")).isZero();
        assertThat(rowcall(run + "./second")).isZero();
        assertThat(rowcall(run + "./second --sim output.voltage=3.31")).isEqualTo(1);
        assertThat(said).contains("PASS", "Vout value:");
        assertThat(folder.resolve("second/baseline-junit.xml")).content().contains("<failure");

        assertThat(rowcall(run + "./first")).isEqualTo(2);
        assertThat(said).contains("would be overwritten");
    }

    /** {@code ./} stands for the test's folder. */
    private int rowcall(String command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int status = new Rowcall(new Terminal(InputStream.nullInputStream(), out, out, false), new Interruption())
                .execute(Stream.of(command.split(" "))
                        .map(word ->
                                word.startsWith("./") ? folder.resolve(word).toString() : word)
                        .toArray(String[]::new));
        said = out.toString(UTF_8);
        return status;
    }
}
