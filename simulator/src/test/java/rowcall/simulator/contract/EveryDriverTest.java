package rowcall.simulator.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rowcall.instruments.role.Driver;
import rowcall.instruments.role.Instrument;
import rowcall.simulator.twin.Model;

class EveryDriverTest {
    @Test
    void hasATwinToHoldItToItsContract() {
        // The Linux adapter is reached through a program, for which I2cContractTest has a stand-in.
        Stream<String> covered = Stream.concat(Stream.of(Model.values()).map(Model::driver), Stream.of("linux-i2c"));
        assertThat(Jig.drivers().map(Driver::name)).hasSameElementsAs(covered.toList());
    }

    static Stream<Model> models() {
        return Stream.of(Model.values());
    }

    @ParameterizedTest
    @MethodSource("models")
    void opensAgainAndSwitchesNothing(Model model) {
        Jig jig = new Jig(model);
        Instrument instrument = jig.open(Instrument.class);
        assertThat(instrument.open()).endsWith("SIMULATED");
        instrument.confirm();
        assertThat(jig.everDriven).isEmpty();
        assertThat(jig.powered).isEmpty();
        assertThat(jig.closed).isEmpty();
        assertThat(jig.transfers).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void sendsAnotherModelNothingButTheIdentityQuery(Model model) {
        for (Model other : Model.values()) {
            if (model != Model.I2C_BRIDGE && !other.driver().equals(model.driver())) {
                Jig jig = new Jig(other);
                assertThatThrownBy(jig.create("a", model)::open)
                        .as("at a %s", other)
                        .hasMessageStartingWith("a: ")
                        .hasMessageContaining("*IDN?");
                assertThat(jig.sent).containsExactly("*IDN?");
            }
        }
    }
}
