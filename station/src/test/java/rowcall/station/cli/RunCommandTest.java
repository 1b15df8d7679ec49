package rowcall.station.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class RunCommandTest {
    private User user;

    @BeforeEach
    void logIn(@TempDir Path home) {
        user = new User(home);
    }

    @Test
    void measuresEveryRowOfAGoodPartAndWritesFourReports() throws IOException {
        User.Result result = user.run("run M52745SP");

        assertThat(result.status()).isZero();
        assertThat(result.err()).isEmpty();
        assertThat(result.out())
                .contains("SIMULATED")
                .containsPattern("bench time [\\d.]+ s, \\d+ round trips, \\d+ acquisitions");
        assertThat(Set.copyOf(user.columns("out", "symbol"))).hasSize(72);
        assertThat(user.columns("out", "verdict")).containsOnly("PASS");
        assertThat(user.columns("out", "value")).doesNotContain("");
        assertThat(user.home().resolve("out").toFile().list())
                .containsExactlyInAnyOrder("report.pdf", "report.xlsx", "results.csv", "junit.xml");
    }

    @Test
    void failsAWeakChannelOnTheRowsThatSeeIt() throws IOException {
        assertThat(user.run("run M52745SP --only dgv --sim gain.G=0.7").status())
                .isEqualTo(1);

        assertThat(user.columns("out", "symbol", "channel", "verdict"))
                .contains("Gv R PASS", "Gv G FAIL", "ΔGv R/G FAIL", "ΔGv B/R PASS", "Vc1 R SKIPPED");
    }

    @Test
    void aShortedPartFailsAndIsNoBenchError() throws IOException {
        User.Result result = user.run("run M52745SP --sim supply.short=true");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("shorted");
        assertThat(user.columns("out", "verdict")).containsOnly("FAIL", "NOT_RUN");
    }

    @Test
    void judgesByTheLabsOwnLimitsAndGuardBand() throws IOException {
        user.write("own.csv", user.run("show LDO33 --format csv").out().replace("3.366", "3.31"));

        assertThat(user.run("run LDO33 --limits ~/own.csv").status()).isZero();
        assertThat(user.run("run LDO33 --limits ~/own.csv --only Vout --guard-band 20%")
                        .status())
                .isEqualTo(1);
        assertThat(user.columns("out", "symbol", "max", "verdict", "origin")).contains("Vout 3.31 MARGINAL override");
    }

    @Test
    void aPartWithNoLimitToPassHasNotPassed() throws IOException {
        user.write("info.yaml", "format: 1\nextends: LDO33\nrows:\n  - {symbol: Vout, limits: {unit: V}}\n");

        assertThat(user.run("run ~/info.yaml --only Vout").status()).isEqualTo(3);
    }

    @Test
    void aStationOverTcpGivesTheSameValuesAndATrace() throws IOException {
        user.run("run M52745SP --only Gv,Tr,VthCP,Icc1 --out ~/direct");
        try (var unused = user.serve("M52745SP", Map.of())) {
            assertThat(user.run("run M52745SP --only Gv,Tr,VthCP,Icc1 --station ~/station.yaml --trace ~/trace")
                            .status())
                    .isZero();
        }

        assertThat(user.columns("out", "symbol", "value")).isEqualTo(user.columns("direct", "symbol", "value"));
        assertThat(user.read("trace")).containsPattern("\\dZ\t0001\tIcc1\tmeter\t.*READ\\?");
    }

    @Test
    void aStationThatDoesNotAnswerIsABenchError() throws IOException {
        user.serve("LDO33", Map.of()).close();

        User.Result result = user.run("run LDO33 --station ~/station.yaml");

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err()).contains("psu1 IS NOT CONFIRMED OFF").doesNotContain("\tat ");
    }

    @Test
    void checkFindsAPathOnTheWrongRelay() throws IOException {
        try (var unused = user.serve("M52745SP", Map.of())) {
            assertThat(user.run("check M52745SP --station ~/station.yaml").status())
                    .isZero();
            user.write("station.yaml", user.read("station.yaml").replace("close: [1003]", "close: [1005]"));

            User.Result result = user.run("check M52745SP --station ~/station.yaml");

            assertThat(result.status()).isEqualTo(3);
            assertThat(result.out()).containsPattern("GIN +drive +gen1.1 +1005 +ERROR");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            run M52745S                                  | M52745SP
            run nowhere.yaml                             | no such file
            run LDO33 --only Vou                         | Vout
            run LDO33 --only=                            | --only
            run LDO33 --sim dropot=1                     | dropout
            run LDO33 --sim dropout=1 --station x.yaml   | rowcall sim
            run LDO33 --guard-band 0.1                   | such as 10%
            run LDO33 --guard-band 60%                   | below 50%
            run LDO33 --parts 0                          | from 1
            run LDO33 --parts 2 --serial A               | one of them
            run LDO33 --resume                           | --lot
            run LDO33 --accept 1                         | --sample
            run LDO33 --ltpd 5% --accept 1               | --ltpd
            run LDO33 --sample 20 --lot-size 10          | cannot be drawn
            run LDO33 --parts 20 --lot-size 10           | more than --lot-size
            run LDO33 --onyl Vout                        | --only
            run LDO33 --limits none.csv                  | none.csv
            sweep LDO33 --vary VIN=5,7                   | past its rating
            sweep LDO33                                  | --vary
            report --lot L                               | store.db
            sim LDO33                                    | --station-out
            """)
    void refusesBadInputInOneLineAndStoresNothing(String command, String hint) {
        User.Result result = user.run(command);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(hint).hasLineCount(1);
        assertThat(user.home()).isEmptyDirectory();
    }

    @Test
    void initStartsAPlanThatRunsAndOverwritesNothing() throws IOException {
        assertThat(user.run("init ~/new").status()).isZero();
        assertThat(user.run("run ~/new/plan.yaml").status()).isZero();
        assertThat(user.run("validate ~/new/plan.yaml --station ~/new/station.yaml")
                        .status())
                .isZero();

        user.write("new/device.yaml", user.read("new/device.yaml").replace("device: LDO33", "device: MINE"));
        assertThat(user.run("init ~/new").status()).isEqualTo(2);
        assertThat(user.run("run ~/new/plan.yaml").err()).contains("no model of MINE", "--station");
    }

    @Test
    void everyCommandsHelpHasAnExampleOfIt() {
        Set<String> commands = new TreeSet<>(
                new CommandLine(new Rowcall(null, null)).getSubcommands().keySet());
        commands.remove("help");

        assertThat(commands)
                .hasSizeGreaterThan(10)
                .allSatisfy(command -> assertThat(user.run(command + " --help").out())
                        .containsPattern("(?s)Example:.*rowcall " + command));
        assertThat(user.run("completion").out()).contains("--guard-band");
        assertThat(user.run("--version").out()).startsWith("rowcall ");
        assertThat(user.run("plans").out()).containsPattern("M52745SP +72 ");
        assertThat(user.run("show M52745SP").out()).containsPattern("Vc1 +Main contrast 1 +15 +16.5 +18 +dB");
        assertThat(user.run("sim M52745SP --list").out()).contains("clamp.min-width");
    }
}
