package rowcall.station.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LotCommandsTest {
    private User user;

    @BeforeEach
    void logIn(@TempDir Path home) {
        user = new User(home);
    }

    @Test
    void acceptsOrRejectsByTheSamplingPlan() {
        User.Result good = user.run("run LDO33 --lot good --ltpd 50% --confidence 90% --lot-size 1000");
        User.Result bad = user.run("run LDO33 --lot bad --parts 3 --accept 1 --sim output.voltage=3.1 --supplier Acme");

        // 0.5 to the fourth is the first power below 0.1.
        assertThat(good.out()).contains("ACCEPT: 0 of 4");
        assertThat(bad.out()).contains("REJECT: 3 of 3");
        assertThat(bad.status()).isEqualTo(1);
        assertThat(user.run("lots acme").out())
                .containsPattern("bad .*Acme .* 3 +0 +0 +3")
                .doesNotContain("good");
    }

    @Test
    void aRetestKeepsTheFirstAttemptAndReportGivesTheSameFiles() throws IOException {
        user.run("run LDO33 --lot L --serial =1+1 --sim output.voltage=3.1");

        User.Result retest = user.run("run LDO33 --lot L --serial =1+1");

        assertThat(retest.out()).containsPattern("First-pass yield +0.0 %").containsPattern("Final yield +100.0 %");
        assertThat(user.run("report --lot L --out ~/again").status()).isZero();
        for (String file : List.of("results.csv", "junit.xml", "results.stdf")) {
            assertThat(user.home().resolve("again").resolve(file))
                    .hasSameBinaryContentAs(user.home().resolve("out").resolve(file));
        }
        assertThat(user.run("report --lot L --serial =1+1 --out ~/one").out()).contains("report.pdf");
    }

    @Test
    void aLotTakesNoOtherPlanOrLimitsAndNoRetestThatHidesAFailure() throws IOException {
        user.run("run LDO33 --lot L --serial A --sim output.voltage=3.1");
        user.write("own.csv", "symbol,min,max,unit\nVout,3,3.6,V\n");

        assertThat(user.run("run M52745SP --lot L --serial B").status()).isEqualTo(2);
        assertThat(user.run("run LDO33 --lot L --serial A --limits ~/own.csv").status())
                .isEqualTo(2);
        assertThat(user.run("run LDO33 --lot L --serial A --skip Vout").status())
                .isEqualTo(2);
    }

    @Test
    void aStationAsksForEachSerialAndGoesOnWhereItStopped() throws IOException {
        String command = "run LDO33 --lot L --parts 3 --station ~/station.yaml";
        try (var unused = user.serve("LDO33", Map.of())) {
            User.Result first = user.run(command, "A1\r\n\r\n A1 \r\n", false);
            User.Result second = user.run(command + " --resume", "芯片\nC3\nD4\n", false);

            assertThat(first.out()).contains("A1 has been tested before");
            assertThat(first.status()).isEqualTo(3);
            assertThat(second.status()).isLessThan(2);
        }
        assertThat(user.columns("out", "serial").stream().distinct()).containsExactly("A1", "芯片", "C3");
    }

    @Test
    void aFileLeftFromAnotherReportIsPointedOut() {
        assertThat(user.run("run LDO33 --lot L").err()).isEmpty();
        assertThat(user.run("run LDO33").err()).containsOnlyOnce("is left from").contains("results.stdf");
    }

    @Test
    void borrowedLimitsDoNotBecomeTheLabsOwnUnnoticed() throws IOException {
        user.write("own.csv", user.run("show M52743SP --format csv").out());

        assertThat(user.run("validate M52743SP --limits ~/own.csv").err()).contains("repeats the borrowed limits");
    }

    @Test
    void aTerminalGetsAProgressLineAndAPipePlainLines() {
        assertThat(user.run("run LDO33 --parts 4", "", true).out()).containsPattern("\r.*2 of 4, yield .* left");
        assertThat(user.run("run LDO33 --parts 4").out())
                .doesNotContain("\r", "\033")
                .contains("part 0004");
    }

    @Test
    void aSweepThatReadsNothingHasNotSucceeded() {
        String command = "sweep M52745SP --lot L --only Gv --vary VCC12=11.5,12.5 --sim socket.empty=true";
        User.Result result = user.run(command);

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).contains("no row gave a reading");
        assertThat(user.run(command + " --resume").status()).isEqualTo(3);
    }

    @Test
    void aSweepJudgesOnlyAtTheDatasheetsConditionsAndFindsTheDrift() throws IOException {
        String command = "sweep LDO33 --only Vout --vary temperature=-25..75:50 --sim output.tempco=0.002";

        User.Result result = user.run(command);

        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("will take about");
        List<Map<String, String>> lines = user.results("out").stream()
                .filter(line -> line.get("symbol").equals("Vout"))
                .toList();
        assertThat(lines)
                .extracting(line -> line.get("conditions") + " " + line.get("verdict"))
                .containsExactly("temperature=-25 INFO", "temperature=25 PASS", "temperature=75 INFO");
        assertThat(Double.parseDouble(lines.get(2).get("value"))
                        - Double.parseDouble(lines.get(0).get("value")))
                .isCloseTo(0.2, within(0.01));
        assertThat(user.run(command + " --judge").status()).isEqualTo(1);
    }

    @Test
    void repeatsUnderTwoOperatorsMakeAGaugeStudy() {
        user.run("run LDO33 --lot G --serial 1 --serial 2 --serial 3 --repeat 2 --operator A");
        user.run("run LDO33 --lot G --serial 1 --serial 2 --serial 3 --repeat 2 --operator B");

        assertThat(user.run("gauge --lot G").out()).contains("12 tests of 3 parts by 2 appraisers", "gauge.pdf");
    }
}
