package rowcall.station.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rowcall.framework.result.Point;
import rowcall.framework.result.Run;
import rowcall.framework.store.Store;

/** What is left of a lot, however the last command ended. {@link InterruptionTest} has the real kills. */
class ResumeTest {
    private User user;

    @BeforeEach
    void logIn(@TempDir Path home) {
        user = new User(home);
    }

    @Test
    void anInterruptedRetestIsDoneAgainAndNotAnsweredByTheEarlierPass() {
        user.run("run LDO33 --lot L --serial A");
        beginAndDie("A");

        User.Result resumed = user.run("run LDO33 --lot L --serial A --sim output.voltage=3.1 --resume");

        assertThat(resumed.status()).isEqualTo(1);
        assertThat(resumed.out()).contains("FAIL  part A");
    }

    @Test
    void eachOperatorsRepeatsAreMadeUp() {
        String parts = "run LDO33 --lot L --serial 1 --serial 2 ";
        user.run(parts + "--repeat 3 --operator A");
        user.run("run LDO33 --lot L --serial 1 --operator B");
        beginAndDie("1");

        user.run(parts + "--repeat 3 --operator B --resume");

        assertThat(user.run(parts + "--repeat 3 --operator B --resume").out()).contains("0 parts");
        assertThat(user.run("gauge --lot L").out()).contains("12 tests of 2 parts by 2 appraisers");
    }

    @Test
    void aShortedPartIsPoweredOnce() {
        String command = "sweep LDO33 --lot L --vary temperature=0,25,50 --repeat 2 --sim supply.short=true";

        assertThat(user.run(command).out()).containsOnlyOnce("FAIL  part");
        User.Result resumed = user.run(command + " --resume");

        assertThat(resumed.out()).doesNotContain("FAIL  part");
        assertThat(resumed.status()).isEqualTo(1);
    }

    @Test
    void aRejectedLotDoesNotPassWhenItsCommandIsGivenAgain() {
        String command = "run LDO33 --lot L --sample 2 --sim output.voltage=3.1";
        user.run(command);

        assertThat(user.run(command).status()).isEqualTo(1);
    }

    @Test
    void anUndecidedPartIsNoPartOfTheSample() {
        user.run("run LDO33 --lot L --sample 2 --serial A");
        beginAndDie("B");

        assertThat(user.run("run LDO33 --lot L").out()).contains("ACCEPT: 0 of 2");
    }

    @Test
    void aRefusedSerialIsAskedForAgainAndTheAdviceCountsEarlierParts() throws IOException {
        user.run("run LDO33 --lot L --serial A --sim output.voltage=3.1");
        try (var unused = user.serve("LDO33", Map.of())) {
            User.Result result =
                    user.run("run LDO33 --lot L --parts 2 --only Iq --station ~/station.yaml", "A\nB\n", false);

            assertThat(result.out()).contains("PASS  part B");
            assertThat(result.err()).contains("'A' did not pass Vout", "--resume, and --parts 3");
        }
    }

    @Test
    void noPartIsPoweredWhenANamedRetestWouldHideAFailure() {
        String command = "sweep LDO33 --lot L --vary temperature=25,50 ";
        user.run(command + "--serial B --sim output.voltage=3.1");

        User.Result result = user.run(command + "--serial A --serial B --skip Vout");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).doesNotContain("part A");
    }

    @Test
    void aScanDuringATestStartsNoPart() throws IOException {
        PipedOutputStream scanner = new PipedOutputStream();
        PipedInputStream keyboard = new PipedInputStream(scanner);
        OutputStream screen = new OutputStream() {
            @Override
            public void write(int shown) throws IOException {
                if (shown == ':') {
                    scanner.write("asked\n".getBytes(UTF_8));
                }
            }
        };
        Terminal terminal = new Terminal(keyboard, screen, OutputStream.nullOutputStream(), true);
        scanner.write("early\n".getBytes(UTF_8));

        assertThat(new Operator(terminal, new Interruption(), false).serial(2, 3, serial -> {}))
                .contains("asked");
    }

    /** Leaves what a kill -9 does: an attempt with no end. */
    private void beginAndDie(String serial) {
        try (Store store = Store.open(user.home().resolve("store.db").toString())) {
            store.start("L", new Run("killed", Instant.now(), "B", "Simulator", "", List.of(), true, "", "1"))
                    .begin(serial, Point.NOMINAL, Instant.now());
        }
    }
}
