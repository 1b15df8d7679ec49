package rowcall.simulator.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Supply;
import rowcall.simulator.twin.Model;

class SupplyContractTest {
    static Stream<Model> models() {
        return Jig.models(Supply.class);
    }

    private static Supply powering(Jig jig) {
        Supply supply = jig.open(Supply.class);
        supply.protect(2, 0.2, 13);
        supply.on(2, 12);
        return supply;
    }

    @ParameterizedTest
    @MethodSource("models")
    void powersOneOutputWithinItsLimit(Model model) {
        Jig jig = new Jig(model);
        Supply supply = powering(jig);
        assertThat(jig.powered).containsOnlyKeys("a.2");
        assertThat(jig.powered.get("a.2").amps()).isEqualTo(0.2);
        assertThat(supply.states()).isEqualTo(Map.of(2, Supply.State.REGULATING));
        supply.on(2, 11.4949);
        assertThat(jig.powered.get("a.2").volts()).isCloseTo(11.4949, within(0.008));
        supply.confirm();
        supply.off(2);
        assertThat(jig.powered).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void readsItsOwnCurrent(Model model) {
        Jig jig = new Jig(model);
        jig.loadOhms = 100;
        assertThat(powering(jig).amps(2).orElseThrow()).isCloseTo(0.12, within(0.001));
    }

    @ParameterizedTest
    @MethodSource("models")
    void tellsOfAShort(Model model) {
        Jig jig = new Jig(model);
        jig.loadOhms = 0.1;
        assertThat(powering(jig).states()).isEqualTo(Map.of(2, Supply.State.CURRENT_LIMITED));
    }

    @ParameterizedTest
    @MethodSource("models")
    void tripsOnOverVoltageAndStaysOffWhenTheTripIsCleared(Model model) {
        Jig jig = new Jig(model);
        Supply supply = powering(jig);
        jig.forcedVolts = 13.2;
        assertThat(supply.states()).isEqualTo(Map.of(2, Supply.State.OVER_VOLTAGE));
        jig.forcedVolts = 0;
        supply.protect(2, 0.2, 13);
        assertThat(jig.powered).isEmpty();
        supply.on(2, 12);
        assertThat(supply.states()).isEqualTo(Map.of(2, Supply.State.REGULATING));
    }

    @ParameterizedTest
    @MethodSource("models")
    void givesNoPowerOnceAResetHasTakenItsProtection(Model model) {
        Jig jig = new Jig(model);
        Supply supply = jig.open(Supply.class);
        supply.protect(2, 0.2, 13);
        jig.talk("*RST");
        assertThatThrownBy(() -> supply.on(2, 12)).isInstanceOf(InstrumentException.class);
        assertThat(jig.powered).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void noticesAnOutputThatWentOff(Model model) {
        Jig jig = new Jig(model);
        Supply supply = powering(jig);
        jig.talk("*RST");
        assertThatThrownBy(supply::states).isInstanceOf(InstrumentException.class);
    }

    @ParameterizedTest
    @MethodSource("models")
    void noticesWhenSwitchingOffThatItWasOffAlready(Model model) {
        Jig jig = new Jig(model);
        Supply supply = powering(jig);
        jig.talk("*RST");
        assertThatThrownBy(() -> supply.off(2)).hasMessageContaining("ON, as set");
    }

    @ParameterizedTest
    @MethodSource("models")
    void noticesAVoltageThatSomeoneChanged(Model model) {
        Jig jig = new Jig(model);
        Supply supply = powering(jig);
        jig.talk(model == Model.DP832 ? "SOUR2:VOLT 11" : "VOLT 11,(@2)");
        assertThatThrownBy(supply::states).hasMessageContaining("12.0, as set");
    }

    @ParameterizedTest
    @MethodSource("models")
    void switchesOffWhatAnEarlierRunLeftOn(Model model) {
        Jig jig = new Jig(model);
        powering(jig).close();
        Supply next = jig.open(Supply.class);
        assertThat(jig.powered).isNotEmpty();
        next.off(2);
        assertThat(jig.powered).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "E36312A, 1, 12, 0.1",
        "E36312A, 2, 12, 2",
        "DP832, 3, 5.5, 0.1",
        "DP832, 1, -1, 0.1",
        "DP832, 4, 1, 0.1"
    })
    void refusesWhatAnOutputCannotGive(Model model, int output, double volts, double amps) {
        assertThat(new Jig(model)
                        .open(Supply.class)
                        .refusal(output, volts, amps)
                        .orElseThrow())
                .contains("output " + output);
    }
}
