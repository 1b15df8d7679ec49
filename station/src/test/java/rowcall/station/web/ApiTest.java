package rowcall.station.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import rowcall.framework.engine.Part;
import rowcall.framework.plan.Plans;
import rowcall.framework.program.Program;
import rowcall.framework.result.Lot;
import rowcall.framework.result.RowResult;
import rowcall.framework.result.Run;
import rowcall.limits.Verdict;
import rowcall.station.lot.LotRequest;
import rowcall.station.web.Client.Reply;

@Timeout(120)
class ApiTest {
    /** Well into a part of the LDO33, which is powered by then. */
    private static final int MID_PART = 60;

    private Rig rig;
    private Client api;

    @BeforeEach
    void openALot(@TempDir Path folder) {
        rig = new Rig(folder, "", "LDO33");
        api = new Client(rig.page.url() + "api/");
        assertThat(api.post("open", "{'plan':'ldo33','lot':'L1','operator':'Op','sampleSize':3,'accept':1}")
                        .status())
                .isEqualTo(200);
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void aHandlerTestsALotWithOneCallAPart() {
        Reply good = test("A", "");
        assertThat(good.at("/part/result")).isEqualTo("PASS");
        assertThat(good.at("/part/bin/hard")).isEqualTo("1");
        assertThat(good.at("/socket")).isEqualTo("UNPOWERED");
        assertThat(good.at("/simulated")).isEqualTo("true");

        Reply bad = test("B", ",'defect':'output.voltage=3.08'");
        assertThat(bad.at("/part/result")).isEqualTo("FAIL");
        assertThat(bad.json().at("/part/rows/0/readings/0/value").doubleValue()).isCloseTo(3.08, within(0.01));
        assertThat(bad.at("/part/rows/0/readings/0/limits")).isEqualTo("3.234 to 3.366 V");
        assertThat(bad.at("/lot/finalYield")).isEqualTo("0.5");
        assertThat(bad.at("/lot/pareto/0/symbol")).isEqualTo("Vout");
        assertThat(bad.at("/lot/disposition/decision")).isEqualTo("INCOMPLETE");

        assertThat(test("C", "").at("/lot/disposition/decision")).isEqualTo("ACCEPT");
        assertThat(rig.store.results("L1").runs())
                .extracting(Run::simulation)
                .containsExactly("seed 1", "seed 1, output.voltage=3.08", "seed 1");
    }

    @Test
    void aRepeatedSerialIsTestedOnlyAsARetest() {
        test("A", ",'defect':'dropout=0.6'");
        Reply asked = test(" A\\r\\n", "");
        assertThat(asked.status()).isEqualTo(409);
        assertThat(asked.at("/error")).isEqualTo("repeated");
        assertThat(asked.at("/message")).contains("FAIL");

        Reply again = test("A", ",'retest':true");
        assertThat(again.at("/part/attempt")).isEqualTo("2");
        assertThat(again.at("/lot/finalYield")).isEqualTo("1.0");
        assertThat(again.at("/lot/firstPassYield")).isEqualTo("0.0");
        assertThat(api.get("part?lot=L1&serial=A")
                        .json()
                        .valueStream()
                        .map(one -> one.get("result").stringValue()))
                .containsExactly("FAIL", "PASS");
    }

    @Test
    void aRetestAtAnotherStationIsCounted() {
        test("A", "");
        Offer other = Offer.simulated(Program.of(Plans.open("LDO33")), 1, Map.of());
        try (OpenLot there = new OpenLot(rig.store, other, LotRequest.inspection("L1"), "Other")) {
            there.ready(Map.of("dropout", "0.6")).test(new Part("A", false), (row, result) -> {});
        }

        assertThat(test("B", "").at("/lot/failed")).isEqualTo("1");
    }

    @Test
    void ofManyWhoStartAPartAtOnceOneSucceeds() throws InterruptedException {
        rig.holdAfter(MID_PART);
        List<CompletableFuture<Reply>> starts = IntStream.range(0, 12)
                .mapToObj(n -> api.send("POST", "test", "{\"serial\":\"S" + n + "\"}"))
                .toList();
        assertThat(starts.stream().map(start -> start.join().status()))
                .containsOnly(202, 409)
                .containsOnlyOnce(202);
        rig.awaitHeld();
        assertThat(api.post("close", "").at("/error")).isEqualTo("busy");
        rig.release();
        api.await("IDLE");
        assertThat(rig.store.progress("L1")).hasSize(1);
    }

    @Test
    void stopSwitchesOffKeepsTheRowsAndDecidesNothing() throws Exception {
        beginAndHold();
        assertThat(api.get("state").at("/socket")).isEqualTo("IN_USE");
        CompletableFuture<Reply> stop = api.send("POST", "stop", "");
        api.await("STOPPING");
        rig.release();

        assertThat(stop.join().at("/socket")).isEqualTo("UNPOWERED");
        assertThat(rig.powered()).isFalse();
        assertThat(stop.join().at("/part/result")).isEqualTo("INCOMPLETE");
        assertThat(stop.join().at("/lot/undecided")).isEqualTo("1");
        assertThat(rig.store.results("L1").part("A").get(0).rows())
                .extracting(RowResult::verdict)
                .startsWith(Verdict.PASS)
                .endsWith(Verdict.NOT_RUN);
        assertThat(test("A", ",'retest':true").at("/part/result")).isEqualTo("PASS");
    }

    @Test
    void aPartThatWasStoppedHotIsNotOfferedToTheHand(@TempDir Path folder) throws Exception {
        rig.close();
        Path plan = Files.writeString(
                folder.resolve("hot.yaml"), "format: 1\nextends: LDO33\ndefaults: {temperature: 85 °C}\n");
        rig = new Rig(folder, "", plan.toString());
        api = new Client(rig.page.url() + "api/");
        api.post("open", "{'plan':'hot','lot':'L1','operator':'Op'}");
        beginAndHold();
        CompletableFuture<Reply> stop = api.send("POST", "stop", "");
        api.await("STOPPING");
        rig.release();

        assertThat(stop.join().at("/socket")).isEqualTo("UNCONFIRMED");
        assertThat(stop.join().at("/unconfirmed/0")).contains("MAY STILL BE HOT");
        assertThat(rig.powered()).isFalse();
        assertThat(test("B", "").at("/socket"))
                .as("a part that runs to its end is cooled")
                .isEqualTo("UNPOWERED");
    }

    @Test
    void closingTheServerWaitsUntilTheBenchIsSafe() throws Exception {
        beginAndHold();
        CompletableFuture<Void> closing = CompletableFuture.runAsync(rig.page::close);
        api.await("STOPPING");
        assertThat(test("B", "").at("/error")).isEqualTo("closing");
        rig.release();
        closing.join();
        assertThat(rig.powered()).isFalse();
        assertThat(rig.page.cutAPartShort()).isTrue();
        assertThat(rig.store.results("L1").part("A").get(0).ending().remark()).contains("stopped");
    }

    @Test
    void aSupplyThatIsLostRejectsNoPartAndIsNeverCalledOff() throws Exception {
        beginAndHold();
        rig.supplyUnplugged = true;
        rig.release();
        Reply ended = api.await("IDLE");
        assertThat(ended.at("/part/result")).isEqualTo("BENCH_ERROR");
        assertThat(ended.at("/lot/failed")).isEqualTo("0");
        assertThat(ended.at("/socket")).isEqualTo("UNCONFIRMED");
        assertThat(ended.at("/unconfirmed/0")).contains("psu");
        assertThat(api.post("stop", "").at("/socket")).isEqualTo("UNCONFIRMED");
        assertThat(test("B", "").at("/part/result")).isEqualTo("BENCH_ERROR");
        assertThat(api.post("close", "").at("/socket")).isEqualTo("UNCONFIRMED");

        rig.supplyUnplugged = false;
        assertThat(api.post("stop", "").at("/socket")).isEqualTo("UNPOWERED");
    }

    @Test
    void aPartWhoseResultsCannotBeStoredDoesNotPass() throws Exception {
        beginAndHold();
        rig.store.close();
        rig.release();
        Reply ended = api.await("IDLE");
        assertThat(ended.at("/part/result")).isEqualTo("BENCH_ERROR");
        assertThat(ended.at("/part/remark")).contains("the store");
        assertThat(rig.powered()).isFalse();
    }

    @Test
    void aLotGoesOnWhereItWasLeft() {
        test("A", "");
        assertThat(api.post("open", "{'plan':'LDO33','lot':'L2','operator':'Op'}")
                        .at("/error"))
                .isEqualTo("lot-open");
        assertThat(test("B", ",'lot':'L2'").at("/error")).isEqualTo("other-lot");
        api.post("close", "");
        assertThat(test("B", "").at("/error")).isEqualTo("no-lot");

        Reply reopened = api.post("open", "{'plan':'LDO33','lot':'L1','operator':'Next'}");
        assertThat(reopened.at("/lot/passed")).isEqualTo("1");
        assertThat(reopened.at("/lot/sampling/sampleSize")).isEqualTo("3");
        assertThat(test("A", "").at("/error")).isEqualTo("repeated");
    }

    @Test
    void aTraineeCannotAddToALotOfRealParts() {
        Lot lot = rig.store.lot("L1").orElseThrow();
        rig.store.join(new Lot("real", lot.kind(), lot.plan(), "", "", null, null, 0, List.of()));
        rig.store.start("real", new Run("r", Instant.EPOCH, "Op", "Bench", "", List.of(), false, "", "1"));
        api.post("close", "");
        assertThat(api.post("open", "{'plan':'LDO33','lot':'real','operator':'Op'}")
                        .at("/message"))
                .contains("holds real parts");
    }

    @Test
    void storedLotsAreFoundAndDownloaded() {
        api.post("close", "");
        api.post("open", "{'plan':'LDO33','lot':'../Ü \\'x\\'','operator':'Op','supplier':'Acme'}");
        test("A", ",'defect':'enable.threshold=2.4'");
        assertThat(api.get("lots?search=acme").json()).hasSize(1);
        assertThat(api.get("lots?search=acme").at("/0/failed")).isEqualTo("1");

        String lot = "lot=..%2F%C3%9C+%22x%22";
        Reply csv = api.get("report?file=results.csv&" + lot);
        assertThat(new String(csv.body(), UTF_8)).contains("VthEN", "FAIL");
        assertThat(csv.disposition())
                .isEqualTo("attachment; filename=\"_.___x_-results.csv\"; filename*=UTF-8''_._%C3%9C_x_-results.csv");
        assertThat(api.get("report?file=results.stdf&" + lot).body()).startsWith(2, 0, 0, 10);
        assertThat(api.get("curves?serial=A&attempt=1&row=6&" + lot).at("/0/kind"))
                .isEqualTo("SEARCH");
    }

    private void beginAndHold() throws InterruptedException, IOException {
        rig.holdAfter(MID_PART);
        assertThat(api.post("test", "{'serial':'A'}").status()).isEqualTo(202);
        rig.awaitHeld();
        assertThat(rig.powered()).isTrue();
    }

    private Reply test(String serial, String more) {
        return api.post("test", "{'wait':true,'serial':'" + serial + "'" + more + "}");
    }
}
