package rowcall.simulator.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rowcall.instruments.role.Chamber;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Simulation;
import rowcall.simulator.twin.Model;

class ChamberContractTest {
    static Stream<Model> models() {
        return Jig.models(Chamber.class);
    }

    @ParameterizedTest
    @MethodSource("models")
    void bringsThePartToEachTemperatureInCelsius(Model model) {
        Jig jig = new Jig(model);
        Chamber chamber = jig.open(Chamber.class);
        Simulation clock = jig.open(Simulation.class, "sim");
        for (double celsius : new double[] {-20, 75, 85.5, 22, 25}) {
            chamber.set(celsius);
            assertThat(Math.abs(chamber.temperature() - celsius)).isGreaterThan(1);
            clock.elapse(60);
            assertThat(jig.celsius).isCloseTo(celsius, within(0.06));
            assertThat(chamber.temperature()).isCloseTo(celsius, within(0.06));
            chamber.confirm();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void refusesATemperatureOutOfItsRange(Model model) {
        Chamber chamber = new Jig(model).open(Chamber.class);
        assertThat(chamber.refusal(-80)).isPresent();
        assertThatThrownBy(() -> chamber.set(200)).hasMessageContaining("200.0 °C is needed");
    }

    @ParameterizedTest
    @MethodSource("models")
    void noticesALostSetPoint(Model model) {
        Jig jig = new Jig(model);
        Chamber chamber = jig.open(Chamber.class);
        chamber.set(75);
        jig.talk("*RST");
        assertThatThrownBy(chamber::confirm).isInstanceOf(InstrumentException.class);
    }

    @Test
    void aThermoStreamWithItsHeadLiftedGivesNoTemperature() {
        Jig jig = new Jig(Model.THERMOSTREAM);
        Chamber chamber = jig.open(Chamber.class);
        chamber.set(25);
        assertThat(jig.talk("HEAD?")).isEqualTo("0");
        chamber.set(75);
        assertThat(jig.talk("HEAD 0", "TEMP?")).isEqualTo("75.0");
        assertThatThrownBy(chamber::temperature).hasMessageContaining("HEAD?");
    }

    @Test
    void aThermoStreamThatClampsItsSetPointBlowsNoAir() {
        Jig jig = new Jig(Model.THERMOSTREAM);
        jig.talk("ULIM 60");
        assertThatThrownBy(() -> jig.open(Chamber.class).set(75)).hasMessageContainingAll("'60.0'", "SETP?");
        assertThat(jig.talk("FLOW?")).isEqualTo("0");
    }
}
