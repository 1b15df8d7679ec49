package rowcall.testplans.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowcall.framework.program.Program;
import rowcall.framework.program.Selection;
import rowcall.framework.program.Sweep;
import rowcall.framework.station.Site;
import rowcall.limits.BadInput;
import rowcall.limits.Verdict;
import rowcall.simulator.rack.Lineup;
import rowcall.simulator.rack.Rack;
import rowcall.simulator.serve.InstrumentServer;
import rowcall.simulator.serve.Protocol;
import rowcall.simulator.twin.Model;
import rowcall.testplans.link.Setup.Instruments;

/** The same plan on other instruments and other links. */
class StationsTest {
    @ParameterizedTest
    @CsvSource({
        "M52745SP, MIXED",
        "M52745SP, RIGOL",
        "M52743SP, MIXED",
        "M61311SP, RED_PITAYA",
        "M52780SP, MIXED",
        "LDO33, MIXED"
    })
    void otherMakersGiveTheReferenceStationsReadings(String plan, Instruments instruments) {
        Results mixed = Setup.of(plan, instruments, "").inProcess();
        assertThat(mixed.errors()).isEmpty();
        assertThat(mixed.departuresFrom(
                        Setup.of(plan, Instruments.REFERENCE, "").inProcess()))
                .isEmpty();
        assertThat(mixed.attempt().verdict()).isEqualTo(Verdict.PASS);
    }

    @ParameterizedTest
    @CsvSource({"SOCKET, REFERENCE", "SOCKET, RED_PITAYA", "VXI11, MIXED", "HISLIP, MIXED"})
    void tcpGivesTheSameBitsAsInProcess(Protocol protocol, Instruments instruments, @TempDir Path folder)
            throws IOException {
        Setup setup = Setup.of("M61311SP", instruments, "");
        Rack rack = setup.rack();
        try (InstrumentServer server = InstrumentServer.start(rack.endpoints(), protocol)) {
            Path file = Files.writeString(folder.resolve("station.yaml"), rack.station(server.addresses()));
            Results served = setup.run(Site.of(file, setup.plan().device()));
            assertThat(served.attempt().verdict()).isEqualTo(Verdict.PASS);
            assertThat(served.readings()).isEqualTo(setup.inProcess().readings());
        }
    }

    @Test
    void aGeneratorOf120MegahertzIsToldOfThe200MegahertzRows() {
        String message = refusal("M52745SP", "rf", Model.KEYSIGHT_33622A, UnaryOperator.identity());
        assertThat(message).contains("highest sine is 120 MHz, and 200 MHz is needed");
        assertThat(skipList(message)).contains("Fc1'", "Fc2", "C.T.1'").doesNotContain("Fc1", "C.T.1", "Gv");
    }

    @Test
    void anEdgeOf8NanosecondsIsToldOfTheRiseAndFallTimes() {
        String message = refusal("M52745SP", "gen1", Model.KEYSIGHT_33522B, UnaryOperator.identity());
        assertThat(message).contains("33522B's fastest edge", "8.4 ns");
        assertThat(skipList(message)).contains("Tr", "Tf").doesNotContain("Gv");
    }

    @Test
    void aBridgeOf400KilohertzCanDoNoRowOfA100KilohertzPart() {
        assertThat(refusal("M52745SP", "i2c", Model.RED_PITAYA, UnaryOperator.identity()))
                .contains("cannot do any of the rows", "runs at 400 kHz, and the part takes at most 100 kHz")
                .doesNotContain("--skip");
    }

    @Test
    void aStationWithoutAChamberIsToldOfTheDriftRows() {
        String message = refusal("M52745SP", "chamber", Model.F4T, text -> text.replaceFirst("  chamber: .*\n", ""));
        assertThat(message).contains("the station has no chamber");
        assertThat(skipList(message)).containsExactly("PDCH", "PDCL");
    }

    private static List<String> skipList(String message) {
        Matcher list = Pattern.compile("--skip \"(.*)\"").matcher(message);
        return list.find() ? List.of(list.group(1).split(",")) : List.of();
    }

    /** The message, once it is sure that nothing was live, and that its list does let the rest pass. */
    private static String refusal(String planName, String instrument, Model model, UnaryOperator<String> edit) {
        Setup setup = Setup.of(planName, Instruments.REFERENCE, "");
        WatchedBoard board = setup.board();
        Rack rack = new Rack(board.board(), 1, name -> name.equals(instrument) ? model : Lineup.REFERENCE.apply(name));
        Site site = Site.of(
                new Cabled(edit.apply(rack.station()), rack), setup.plan().device(), "");
        String message = assertThrows(BadInput.class, () -> setup.run(site)).getMessage();
        assertThat(board.everLive()).isFalse();
        if (!skipList(message).isEmpty()) {
            Program rest = new Program(setup.plan(), new Selection(List.of(), skipList(message)), Sweep.NONE, 0, false);
            assertThat(Setup.run(rest, site, null).attempt().verdict()).isEqualTo(Verdict.PASS);
        }
        return message;
    }
}
