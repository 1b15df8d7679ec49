package rowcall.station.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rowcall.simulator.serve.InstrumentServer;

/** Real processes, real signals. */
@DisabledOnOs(OS.WINDOWS)
class InterruptionTest {
    private static final String[] READINGS = {"serial", "conditions", "symbol", "channel", "value", "verdict"};

    private User user;

    @BeforeEach
    void logIn(@TempDir Path home) {
        user = new User(home);
    }

    @AfterEach
    void leaveNothingRunning() {
        ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM", "HUP"})
    void aSignalLeavesTheBenchSafeAndTheResultsReported(String signal) throws Exception {
        try (InstrumentServer bench = user.serve("M52745SP", Map.of())) {
            Process run = powered("sweep M52745SP --lot L --vary temperature=75 --vary main=0..255:1", signal);

            new ProcessBuilder("sh", "-c", "kill -" + signal + " " + run.pid())
                    .start()
                    .waitFor();

            assertThat(run.waitFor()).as(user.read("log")).isEqualTo(3);
            assertSafe(bench);
            assertThat(ask(bench, "chamber", ":SOURCE:CLOOP1:SPOINT?"))
                    .as("25 °C in its Fahrenheit")
                    .startsWith("77");
            assertThat(user.read("log")).contains("MAY STILL BE HOT: the chamber last read 75 °C");
            assertThat(user.columns("out", "symbol", "verdict")).contains("Icc1 INFO");
            assertThat(user.home().resolve("out/report.pdf")).isNotEmptyFile();
        }
    }

    @Test
    void oneRunHoldsTheStationAndAfterAKillTheNextMakesItSafeFirst() throws Exception {
        try (InstrumentServer bench = user.serve("M52745SP", Map.of())) {
            Process run = powered("run M52745SP --serial A --repeat 1000", "KILL");
            User.Result second = user.run("run M52745SP --station ~/station.yaml");
            run.destroyForcibly().waitFor();
            assertThat(second.status()).isEqualTo(3);
            assertThat(second.err()).contains("in use");
            // The kill may have come between two parts, so the state that matters is made certain.
            assertThat(ask(bench, "psu1", "OUTP ON,(@2);:OUTP? (@2)")).isEqualTo("1");

            assertThat(user.run("check M52745SP --station ~/station.yaml").status())
                    .isZero();
            assertSafe(bench);
        }
    }

    @Test
    void aSignalEndsAWaitForASerial() throws Exception {
        try (var unused = user.serve("LDO33", Map.of())) {
            Process run = user.start("", "run LDO33 --lot L --parts 2 --station station.yaml", "log");
            run.getOutputStream().write("A\n".getBytes(UTF_8));
            run.getOutputStream().flush();
            user.await(run, "log", "part 2 of 2");

            run.toHandle().destroy();

            assertThat(run.waitFor()).isEqualTo(3);
            assertThat(user.read("log")).containsOnlyOnce("PASS  part").doesNotContain("Exception");
        }
    }

    @Test
    void aFullDiskLeavesTheBenchSafe() throws Exception {

        user.run("run LDO33");
        try (InstrumentServer bench = user.serve("LDO33", Map.of());
                Connection reader =
                        DriverManager.getConnection("jdbc:sqlite:" + user.home().resolve("store.db"))) {
            // An open read keeps the store's log from being reused, so it soon reaches the limit on a file's size.
            reader.setAutoCommit(false);
            assertThat(reader.createStatement()
                            .executeQuery("SELECT * FROM sqlite_master")
                            .next())
                    .isTrue();
            Process run = user.start("ulimit -f 3000", "run LDO33 --lot L --parts 5000 --station station.yaml", "log");

            assertThat(run.waitFor()).isEqualTo(3);
            assertThat(ask(bench, "psu1", "OUTP? (@1:3)")).isEqualTo("0,0,0");
            assertThat(user.read("log")).contains("the disk is full").doesNotContain("\tat ");
            assertThat(user.run("report --lot L").status()).isZero();
            assertThat(user.columns("out", "serial", "verdict")).contains("0001 PASS");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run M52745SP --lot L --parts 200 --accept 3 --seed 7                           | part 0090
            sweep M52745SP --lot L --parts 3 --vary temperature=-20..75:5 --vary main=200,255 | part 0002 at temperature=0
            """)
    void aKilledLotResumesToWhatItWouldHaveBeen(String command, String midway) throws Exception {
        Process run = user.start("", command, "log");
        user.await(run, "log", midway);
        run.destroyForcibly().waitFor();
        assertThat(user.home().resolve("out/results.csv")).doesNotExist();

        User.Result resumed = user.run(command + " --resume");
        User.Result whole = user.run(command + " --db ~/whole.db --out ~/whole");

        assertThat(user.columns("out", READINGS)).isEqualTo(user.columns("whole", READINGS));
        assertThat(resumed.status()).isEqualTo(whole.status()).isLessThan(2);
        assertThat(conclusion(resumed)).isEqualTo(conclusion(whole));
        assertThat(resumed.out()).doesNotContain(midway + ",");
    }

    @Test
    void fourStationsFillOneLot() throws Exception {
        List<Process> stations = new ArrayList<>();
        for (int station = 0; station < 4; station++) {
            stations.add(user.start("", "run LDO33 --lot L --parts 25 --out out" + station, "log" + station));
        }
        for (Process station : stations) {
            assertThat(station.waitFor()).isLessThan(2);
        }

        user.run("report --lot L");

        assertThat(user.columns("out", "serial", "symbol")).hasSize(600).doesNotHaveDuplicates();
        assertThat(user.columns("out", "verdict")).isSubsetOf("PASS", "FAIL", "NOT_RUN");
    }

    @Test
    void simServesUntilItIsStopped() throws Exception {
        Process sim = user.start("", "sim LDO33 --station-out station.yaml --protocol hislip --sim dropout=0.6", "log");
        user.await(sim, "station.yaml", "probes");

        assertThat(user.run("run LDO33 --station ~/station.yaml").out()).contains("FAIL: Vdrop");
        sim.destroy();
        assertThat(sim.waitFor()).isZero();
    }

    private static List<String> conclusion(User.Result result) {
        return result.out()
                .lines()
                .filter(line -> line.matches("(ACCEPT|REJECT|Parts|Passed|Failed|Retested|Fi).*"))
                .toList();
    }

    /** A run that has measured a row. A background job inherits SIGINT as ignored, so the default is put back. */
    private Process powered(String command, String signal) throws Exception {
        String setUp = signal.equals("KILL")
                ? ""
                : "env --default-signal true 2>/dev/null && set -- env --default-signal \"$@\"";
        Process run = user.start(setUp, command + " --station station.yaml --trace trace", "log");
        user.await(run, "trace", "\tVomax\t");
        return run;
    }

    private static void assertSafe(InstrumentServer bench) throws IOException {
        for (String supply : List.of("psu1", "psu2")) {
            assertThat(ask(bench, supply, "OUTP? (@1:3)")).isEqualTo("0,0,0");
        }
        for (String generator : List.of("gen1", "gen2", "gen3")) {
            assertThat(ask(bench, generator, "OUTP1?;:OUTP2?")).isEqualTo("0;0");
        }
        assertThat(ask(bench, "rf", "OUTP?")).isEqualTo("0");
    }

    private static String ask(InstrumentServer bench, String instrument, String query) throws IOException {
        int port = Integer.parseInt(bench.addresses().get(instrument).split("::", -1)[2]);
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream().write((query + "\n").getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }
}
