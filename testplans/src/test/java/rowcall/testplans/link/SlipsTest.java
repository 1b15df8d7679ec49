package rowcall.testplans.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowcall.framework.plan.Plan;
import rowcall.framework.plan.Plans;
import rowcall.framework.program.Program;
import rowcall.framework.program.Selection;
import rowcall.framework.program.Sweep;
import rowcall.framework.result.Attempt;
import rowcall.framework.station.Site;
import rowcall.instruments.transport.Transport;
import rowcall.limits.BadInput;
import rowcall.limits.Verdict;
import rowcall.simulator.rack.Rack;

/** Slips in a station file or a plan, and links that die: none may pass a bad part or harm a good one. */
class SlipsTest {
    private final List<String> said = new ArrayList<>();
    private final Set<String> dead = new HashSet<>();
    private Consumer<String> eavesdropper = line -> {};

    private boolean stuckChamber;

    @TempDir
    Path folder;

    private Results run(Plan plan, UnaryOperator<String> slip, String... only) {
        Rack rack =
                Setup.of(plan.device().name(), Setup.Instruments.REFERENCE, "").rack();
        Site site = Site.of(
                new Cabled(slip.apply(rack.station()), (to, limit) -> mortal(to, rack.open(to, limit))),
                plan.device(),
                "");
        return Setup.run(
                new Program(plan, new Selection(List.of(only), List.of()), Sweep.NONE, 0, false), site, line -> {
                    said.add(line.split("\t", 3)[2]);
                    eavesdropper.accept(line);
                });
    }

    private Transport mortal(String address, Transport link) {
        return new Transport() {
            private String asked = "";

            @Override
            public void write(byte[] message) throws IOException {
                if (dead.contains(address.replace("SIM::", ""))) {
                    throw new IOException("unplugged");
                }
                asked = new String(message, StandardCharsets.ISO_8859_1);
                link.write(message);
            }

            @Override
            public int read(byte[] buffer, int offset, int length, Duration timeout) throws IOException {
                int count = link.read(buffer, offset, length, timeout);
                if (stuckChamber && asked.contains("PVALUE")) {
                    byte[] room = "68\n".getBytes(StandardCharsets.US_ASCII);
                    System.arraycopy(room, 0, buffer, offset, room.length);
                    return room.length;
                }
                return count;
            }

            @Override
            public void close() {
                link.close();
            }
        };
    }

    private Plan plan(String parent, String rows) throws IOException {
        String text = "format: 1\nextends: " + parent + "\nrows:\n" + rows;
        return Plans.open(Files.writeString(folder.resolve("plan.yaml"), text).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            close: [3009]  | close: [3019]  | Icc1
            close: [3010]  | close: [3019]  | Icc2
            shunt: 1.003 Ω | shunt: 10 Ω    | Icc1
            shunt: 1.003 Ω | shunt: 0.1 Ω   | Icc1
            """)
    void aCurrentThatTheSupplyDoesNotGiveIsAnError(String right, String wrong, String row) {
        Results results = run(Plans.open("M52745SP"), station -> station.replace(right, wrong), row);
        assertThat(results.attempt().verdict()).isEqualTo(Verdict.ERROR);
        assertThat(results.errors()).singleElement().asString().contains("but the meter reads");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SIM::psu2     | SIM::psu1     | psu2 has the address of psu1
            to: scope.2   | to: scope.1   | both would read the same
            close: [3009] | close: [3010] | both would read the same
            'MHz: 0.'     | 'MHz: -0.'    | a loss is positive
            """)
    void aCopiedLineOrAWrongSignIsRefused(String right, String wrong, String cause) {
        assertThatThrownBy(() -> run(Plans.open("M52745SP"), station -> station.replace(right, wrong)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
        assertThat(said).isEmpty();
    }

    @Test
    void anInputFallsBeforeItsRailAndRisesAfterIt() throws IOException {
        Plan plan = plan("LDO33", """
                - symbol: X
                  measure: {voltage: VOUT}
                  limits: {unit: V}
                  cases:
                    high: {supplies: {VIN: 5.5 V}, inputs: {EN: 5.4 V}}
                    none: {supplies: {VIN: off}, inputs: {EN: 0.1 V}}
                    back: {supplies: {VIN: 4.5 V}, inputs: {EN: 4.4 V}}
                """);
        run(plan, station -> station, "X");
        assertThat(String.join("\n", said))
                .containsSubsequence(
                        ":VOLT 5.5,", ":VOLT 5.4,", ":VOLT 0.1,", ":OUTP OFF,(@1)", ":VOLT 4.5,", ":VOLT 4.4,");
    }

    @Test
    void aReadingTakenAtTheSupplysLimitDoesNotCount() throws IOException {
        Files.writeString(
                folder.resolve("device.yaml"), "format: 1\nextends: LDO33\nsupplies: {VIN: {current-limit: 100 mA}}");
        Plan plan = plan("LDO33\ndevice: device.yaml", """
                - symbol: X
                  measure: {change: {voltage: VOUT}, vary: VOUT, from: 150 mA, to: 2 mA}
                  limits: {min: 0 V}
                """);
        Attempt attempt = run(plan, station -> station, "Vout", "X").attempt();
        assertThat(attempt.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(attempt.ending().remark()).contains("more than its limit");
    }

    @Test
    void aSearchMayStartWhereThereIsNoOutputYet() throws IOException {
        Plan plan = plan("M52745SP", """
                - symbol: X
                  inputs: {RGB: SG1}
                  measure: {search: {vary: VCC12, from: 5 V, to: 12 V, resolution: 50 mV}, until: {gain: OUT, above: 10 dB}}
                  limits: {min: 9.5 V, max: 11 V}
                """);
        assertThat(run(plan, station -> station, "X").attempt().verdict()).isEqualTo(Verdict.PASS);
    }

    private Results unplugDuringGv(String... names) {
        eavesdropper = line -> {
            if (line.contains("\tGv\tscope")) {
                dead.addAll(List.of(names));
            }
        };
        return run(Plans.open("M52745SP"), station -> station, "Gv");
    }

    @Test
    void aSourceThatCannotBeSwitchedOffIsCutOffBeforeTheRailsGo() {
        assertThat(unplugDuringGv("gen1").unconfirmed())
                .singleElement()
                .asString()
                .startsWith("gen1 IS NOT CONFIRMED OFF");
        String all = String.join("\n", said);
        assertThat(all.substring(all.indexOf("Gv\tscope")).replaceFirst("(?s)psu1\t[^\t]*:OUTP OFF,\\(@2\\).*", ""))
                .containsPattern("OPEN \\(@[\\d,]*1002");
    }

    @Test
    void losingTheSimulatorsClockHidesNoLiveSupply() {
        assertThat(unplugDuringGv("sim", "psu1").unconfirmed())
                .anyMatch(line -> line.startsWith("psu1 IS NOT CONFIRMED OFF"));
    }

    @Test
    void aChamberThatWasNeverStartedIsNotAwaitedForHours() {
        stuckChamber = true;
        assertThat(run(Plans.open("M52745SP"), station -> station, "Gv").errors())
                .containsExactly("chamber: at 20.0 °C, not 25.0 °C, after 10 minutes. Is it running?");
    }
}
