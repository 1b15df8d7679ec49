package rowcall.simulator.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rowcall.simulator.circuit.Board;
import rowcall.simulator.circuit.Circuit;
import rowcall.simulator.circuit.Source;
import rowcall.simulator.ic.Parameter;

class BoardsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"M52745SP", "M52746SP", "M52743SP", "M52744SP", "M61311SP", "M61316SP", "M52780SP", "ldo33"})
    void everyListedParameterTakesItsOwnNominalValue(String part) {
        Map<String, String> all =
                Boards.parameters(part).stream().collect(Collectors.toMap(Parameter::name, Parameter::nominal));

        assertThat(all).containsKeys("supply.short", "socket.empty", "board.open");
        assertThat(Boards.create(part, 0, all)).isPresent();
    }

    @Test
    void anUnknownPartHasNoBoard() {
        assertThat(Boards.create("NE555", 0, Map.of())).isEmpty();
        assertThat(Boards.parameters("NE555")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "gian.G=0.7 | Did you mean 'gain.G'?",
                "dac1.bit7=1 | unknown simulator parameter 'dac1.bit7'",
                "gain.G=0,7 | '0,7' is not a number",
                "gain.G=NaN | is not a number",
                "gain.G=1e999 | out of range",
                "clamp.min-width=-1 | out of range",
                "clamp.min-width=3 V | is not a number of s. Write one such as 1e-7",
                "supply.short=yes | Write false or true",
                "stuck.low=main.8 | cannot be 'main.8'",
                "board.open=RINN | Did you mean 'RIN'?"
            })
    void aWrongSettingIsRefusedWithItsCure(String setting, String message) {
        assertThatThrownBy(() -> new Desk("M52745SP", setting))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSettingMayCarryItsUnitAndAnyLetterCase() {
        assertThat(Desk.preamp("M52745SP", "Current.Main=95 mA").amps("VCC12")).isCloseTo(0.095, within(1e-9));
    }

    @Test
    void relayChannelsFollowTheSwitchsNumbering() {
        assertThat(new Desk("M52745SP").board.wiring(100))
                .contains("trigger: {from: gen3.2}", "{pin: RIN, from: rf.1, close: [101, 102]")
                .doesNotContain("DAC1", "VCC9");
    }

    @Test
    void theMarkerReachesTheTriggerInputAtItsTerminatedLevel() {
        Board board = new Desk("M52745SP").board;
        board.drive(
                "gen3.2", new Source.Levels(1e-5, List.of(new Source.Level(0, 2), new Source.Level(1e-6, 0)), 1e-8));

        assertThat(board.sense("scope.ext", 1e6).crossing(0.5, true).orElseThrow())
                .isCloseTo(0, within(1e-11));
    }

    @Test
    void anUnterminatedScopeInputReadsDouble() {
        Board board = Desk.preamp("M52745SP").board;

        assertThat(board.sense("scope.2", 1e6).mean()
                        / board.sense("scope.2", 50).mean())
                .isCloseTo(2, within(1e-3));
    }

    @Test
    void theMonitorTellsABrokenBoardFromADeadPart() {
        Desk brokenBoard = Desk.preamp("M52745SP", "board.open=RIN").video(0.7);
        Desk deadPart = Desk.preamp("M52745SP", "dead=R").video(0.7);

        assertThat(brokenBoard.amplitude("ROUT")).isZero();
        assertThat(brokenBoard.amplitude("RIN")).isZero();
        assertThat(brokenBoard.amplitude("GOUT")).isGreaterThan(5);
        assertThat(deadPart.amplitude("ROUT")).isZero();
        assertThat(deadPart.amplitude("RIN")).isCloseTo(0.7, within(0.01));
    }

    @Test
    void aShortPutsTheSupplyIntoItsCurrentLimit() {
        Circuit.Delivery shorted =
                Desk.preamp("M52745SP", "supply.short=true").board.delivery("psu1.2");

        assertThat(shorted.limiting()).isTrue();
        assertThat(shorted.amps()).isEqualTo(0.5);
        assertThat(shorted.volts()).isLessThan(0.3);
        assertThat(Desk.preamp("M52745SP").board.delivery("psu1.2")).isEqualTo(new Circuit.Delivery(12, 0.11, false));
    }

    @Test
    void anEmptySocketDrawsNothingAndNeverAcknowledges() {
        Desk desk = new Desk("M52745SP", "socket.empty=true").supply("VCC5", 5).supply("VCC12", 12);

        assertThat(desk.amps("VCC12")).isZero();
        assertThat(desk.send(0x44, 100e3, 0, 0)).isFalse();
    }
}
