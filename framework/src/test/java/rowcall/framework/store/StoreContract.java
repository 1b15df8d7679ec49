package rowcall.framework.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowcall.framework.store.Samples.AWKWARD;
import static rowcall.framework.store.Samples.START;
import static rowcall.limits.Verdict.FAIL;
import static rowcall.limits.Verdict.MARGINAL;
import static rowcall.limits.Verdict.NOT_RUN;
import static rowcall.limits.Verdict.PASS;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Curve;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.PlanRecord;
import rowcall.framework.result.Point;
import rowcall.framework.result.Reading;
import rowcall.framework.result.Recorder;
import rowcall.framework.result.RowResult;
import rowcall.limits.BadInput;
import rowcall.limits.Unit;
import rowcall.limits.Verdict;

/** What a store does on either database. */
@Timeout(180)
abstract class StoreContract {
    @TempDir
    Path folder;

    String url;

    /** The JDBC URL of a place where there is no store yet. */
    abstract String newUrl() throws Exception;

    @BeforeEach
    void chooseAPlace() throws Exception {
        url = newUrl();
    }

    static void sql(String url, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    static Recorder begin(Store store, String lot, int rows) {
        store.join(Samples.lot(lot, rows));
        return store.start(lot, Samples.run("run", false));
    }

    @Test
    void givesEverythingBackBitForBit() {
        List<Lot.Axis> axes = List.of(new Lot.Axis("temperature", Unit.parse("°C"), List.of(-20.0, 0.1 + 0.2), 25));
        Lot lot = new Lot(
                AWKWARD,
                Lot.Kind.SWEEP,
                Samples.plan(2, "abc", 2),
                AWKWARD,
                "2611",
                5000,
                new Lot.Sampling(45, 0, 0.05, 0.9),
                0.1,
                axes);
        Map<String, Double> values = new LinkedHashMap<>(Map.of("temperature", -20.0));
        values.put("VCC", 11.5);
        Curve.Series series = new Curve.Series("R", List.of(0.0, 1e-300), List.of(-0.0, Math.PI));
        List<Reading> readings = List.of(
                new Reading("R", -0.0, PASS, ""),
                new Reading("G", Double.MIN_VALUE, Verdict.INFO, ""),
                new Reading("B", null, Verdict.ERROR, AWKWARD));
        RowResult drawn = new RowResult(
                2,
                readings,
                false,
                -19.97,
                0.1,
                List.of(new Curve(Curve.Kind.SEARCH, AWKWARD, "x", "y", List.of(series))));
        RowResult plain = Samples.row(1, Math.nextUp(1.0), FAIL);
        try (Store store = Store.open(url)) {
            store.join(lot);
            Recorder.Entry entry =
                    store.start(AWKWARD, Samples.run("r", true)).begin(AWKWARD, new Point(values), START);
            entry.add(drawn);
            entry.add(plain);
            entry.end(Samples.ending(true));
        }
        try (Store store = Store.openExisting(url)) {
            LotResults results = store.results(AWKWARD);
            assertThat(results.lot()).isEqualTo(lot);
            assertThat(results.runs()).containsExactly(Samples.run("r", true));
            assertThat(results.part(AWKWARD))
                    .containsExactly(new Attempt(
                            AWKWARD, new Point(values), 1, "r", START, List.of(plain, drawn), Samples.ending(true)));
            assertThat(results.part("other")).isEmpty();
            Attempt streamed = Samples.parts(results).get(0).get(0);
            assertThat(streamed.point()).hasToString("temperature=-20;VCC=11.5");
            assertThat(streamed.rows().get(1)).isEqualTo(new RowResult(2, readings, false, -19.97, 0.1, List.of()));
        }
    }

    private static Lot described(String supplier, Integer size, Lot.Sampling sampling) {
        return new Lot("L", Lot.Kind.INSPECTION, Samples.plan(2, "abc", 2), supplier, "", size, sampling, 0, List.of());
    }

    private static Lot judged(Lot.Kind kind, PlanRecord plan, double guardBand, Lot.Axis... axes) {
        return new Lot("L", kind, plan, "", "", null, null, guardBand, List.of(axes));
    }

    @Test
    void fillsTheGapsOfALotAndRefusesAnyDifference() {
        Lot.Sampling sampling = new Lot.Sampling(20, 1, null, null);
        PlanRecord plan = Samples.plan(2, "abc", 2);
        Lot.Kind kind = Lot.Kind.INSPECTION;
        try (Store store = Store.open(url)) {
            store.join(described("Acme", null, null));
            assertThat(store.join(described("", 500, sampling))).isEqualTo(described("Acme", 500, sampling));
            Map.of(
                            "an inspection lot, not a sweep", judged(Lot.Kind.SWEEP, plan, 0),
                            "checksum abc, not def", judged(kind, Samples.plan(2, "def", 2), 0),
                            "ΔI1 by -1.5 to 2 µA, not -1.5 to 3 µA", judged(kind, Samples.plan(2, "abc", 3), 0),
                            "guard band of 0 %, not 10 %", judged(kind, plan, 0.1),
                            "nothing, not VCC=5 V",
                                    judged(kind, plan, 0, new Lot.Axis("VCC", Unit.parse("V"), List.of(5.0), 5)),
                            "supplier 'Acme', not 'Other'", described("Other", null, null),
                            "size of 500, not 501", described("", 501, null),
                            "n=20, c=1, not n=20, c=2", described("", null, new Lot.Sampling(20, 2, null, null)))
                    .forEach((message, lot) -> assertThatThrownBy(() -> store.join(lot))
                            .isInstanceOf(BadInput.class)
                            .hasMessageContaining(message));
            assertThat(store.lot("L")).contains(described("Acme", 500, sampling));
        }
    }

    @Test
    void keepsSimulatedAndRealResultsApart() {
        try (Store store = Store.open(url)) {
            begin(store, "L", 1);
            assertThatThrownBy(() -> store.start("L", Samples.run("second", true)))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("begun on a real bench");
            assertThatThrownBy(() -> store.results("K")).hasMessageContaining("Did you mean 'L'?");
        }
    }

    @Test
    void countsRetestsAndKnowsWhatWasInterrupted() {
        Point hot = new Point(Map.of("temperature", 75.0));
        try (Store store = Store.open(url)) {
            Recorder recorder = begin(store, "L", 1);
            store.enrol("L", List.of("B", "never", "A"));
            recorder.begin("A", Point.NOMINAL, START);
            Samples.test(recorder, "A", FAIL);
            Recorder.Entry third = recorder.begin("A", Point.NOMINAL, START);
            assertThat(List.of(third.number(), third.completedBefore())).containsExactly(3, 1);
            assertThat(recorder.begin("A", hot, START).number()).isEqualTo(1);
            recorder.begin("B", Point.NOMINAL, START).end(Samples.ending(false));

            assertThat(store.progress("L")).containsExactly(new Progress("B", 1, 0), new Progress("A", 4, 1));
            assertThat(Samples.parts(store.results("L")).stream()
                            .flatMap(List::stream)
                            .map(attempt -> attempt.serial() + attempt.number() + attempt.verdict()))
                    .containsExactly("B1NOT_RUN", "A1NOT_RUN", "A2FAIL", "A3NOT_RUN", "A1NOT_RUN");
        }
    }

    @Test
    void neverGivesTwoStationsTheSameNewSerial() {
        try (Store one = Store.open(url);
                Store other = Store.open(url)) {
            Samples.test(begin(one, "L", 1), "2", PASS);
            assertThat(one.enrolNew("L", 2, Integer::toString)).containsExactly("1", "3");
            assertThat(other.enrolNew("L", 2, Integer::toString)).containsExactly("4", "5");
        }
    }

    @Test
    void resultsStayAsTheyWereWhileTestingGoesOn() {
        try (Store store = Store.open(url)) {
            Recorder recorder = begin(store, "L", 2);
            Recorder.Entry open = recorder.begin("A", Point.NOMINAL, START);
            open.add(Samples.row(1, 1, PASS));
            Samples.test(recorder, "B", PASS, PASS);
            LotResults results = store.results("L");
            List<List<Attempt>> before = Samples.parts(results);

            open.add(Samples.row(2, 1, PASS));
            open.end(Samples.ending(true));
            Samples.test(recorder, "B", FAIL, FAIL);
            Samples.test(recorder, "C", PASS, PASS);

            assertThat(Samples.parts(results)).isEqualTo(before).hasSize(2);
            assertThat(results.part("A").get(0).rows()).map(RowResult::verdict).containsExactly(PASS, NOT_RUN);
            assertThat(store.results("L").part("A").get(0).verdict()).isEqualTo(PASS);
        }
    }

    @Test
    void listsLotsByTheLatestDecisionOnEachPart() {
        try (Store store = Store.open(url)) {
            Recorder recorder = begin(store, "Été 100%", 2);
            Samples.test(recorder, "retested", FAIL, PASS);
            Samples.test(recorder, "retested", PASS, PASS);
            recorder.begin("retested", Point.NOMINAL, START).add(Samples.row(1, 9, FAIL));
            recorder.begin("killed", Point.NOMINAL, START).add(Samples.row(2, 9, FAIL));
            Samples.test(recorder, "a row short", PASS);
            Samples.test(recorder, "close", PASS, MARGINAL);
            begin(store, "1000", 1).begin("A", Point.NOMINAL, START.plusSeconds(60));

            assertThat(store.lots("éTÉ", 9))
                    .containsExactly(new LotSummary(
                            "Été 100%",
                            Lot.Kind.INSPECTION, "Plan", "", START, START.plusSeconds(9), 4, 1, 1, 0, false));
            assertThat(store.lots("100%", 9)).hasSize(1).isEqualTo(store.lots("killed", 9));
            assertThat(store.lots("", 9)).map(LotSummary::id).containsExactly("1000", "Été 100%");
            assertThat(store.lots("device", 1)).hasSize(1);
        }
    }

    @Test
    void refusesANewerSchema() throws SQLException {
        Store.open(url).close();
        sql(url, "UPDATE rowcall_schema SET version = 2");
        assertThatThrownBy(() -> Store.open(url)).isInstanceOf(BadInput.class).hasMessageContaining("newer Rowcall");
    }

    @Test
    void makesNothingUnaskedAndLeavesAnotherProgramsDatabaseAlone() throws SQLException {
        assertThatThrownBy(() -> Store.openExisting(url))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("no store");
        sql(url, "CREATE TABLE lot (price INTEGER)");
        assertThatThrownBy(() -> Store.open(url)).isInstanceOf(BadInput.class).hasMessageContaining("not a Rowcall");
        assertThatThrownBy(() -> sql(url, "SELECT * FROM rowcall_schema")).isInstanceOf(SQLException.class);
    }

    @Test
    void threadsShareARecorder() {
        try (Store store = Store.open(url)) {
            Recorder recorder = begin(store, "L", 2);
            Stream.generate(() -> CompletableFuture.runAsync(
                            () -> IntStream.range(0, 20).forEach(i -> Samples.test(recorder, "A", PASS, PASS)),
                            task -> new Thread(task).start()))
                    .limit(3)
                    .toList()
                    .forEach(CompletableFuture::join);
            assertThat(store.results("L").part("A"))
                    .allMatch(attempt -> attempt.verdict() == PASS)
                    .map(Attempt::number)
                    .isEqualTo(IntStream.rangeClosed(1, 60).boxed().toList());
        }
    }

    @Test
    void fourStationsCreateAndFillOneLotAtOnce() throws Exception {
        List<Process> stations = new ArrayList<>();
        try {
            for (int i = 0; i < 4; i++) {
                stations.add(WriterProcess.start(List.of(), folder, url, "run" + i, 25));
            }
            for (Process station : stations) {
                assertThat(station.inputReader().readLine()).isEqualTo("ready");
            }
            for (Process station : stations) {
                station.getOutputStream().close();
            }
            for (Process station : stations) {
                assertThat(station.inputReader().lines().toList()).last().isEqualTo("250");
                assertThat(station.waitFor()).isZero();
            }
        } finally {
            stations.forEach(Process::destroyForcibly);
        }
        try (Store store = Store.openExisting(url)) {
            assertThat(store.results("L").runs()).hasSize(4);
            assertThat(Samples.parts(store.results("L")))
                    .hasSize(WriterProcess.SERIALS)
                    .allSatisfy(attempts -> assertThat(attempts)
                            .allMatch(attempt -> attempt.verdict() == PASS)
                            .map(Attempt::number)
                            .isEqualTo(IntStream.rangeClosed(1, 20).boxed().toList()));
        }
    }

    @Test
    void everyRowThatWasAddedSurvivesAKill() throws Exception {
        Process station = WriterProcess.start(List.of(), folder, url, "run", 1_000_000);
        long acknowledged;
        try (BufferedReader out = station.inputReader()) {
            station.getOutputStream().close();
            while (!out.readLine().equals("333")) {}
            // Through its handle, which leaves the pipe open for what it had printed.
            station.toHandle().destroyForcibly();
            acknowledged = 333 + out.lines().count();
        } finally {
            station.destroyForcibly().waitFor();
        }
        try (Store store = Store.open(url)) {
            List<Double> stored = WriterProcess.stored(store);
            assertThat((long) stored.size()).isBetween(acknowledged, acknowledged + 1);
            assertThat(stored)
                    .isEqualTo(IntStream.rangeClosed(1, stored.size())
                            .asDoubleStream()
                            .boxed()
                            .toList());
            Samples.test(store.start("L", Samples.run("resumed", true)), "next", PASS);
            assertThat(store.results("L").part("next")).hasSize(1);
        }
    }
}
