package rowcall.simulator.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Meter;
import rowcall.simulator.twin.Model;

class MeterContractTest {
    static Stream<Model> models() {
        return Jig.models(Meter.class);
    }

    @ParameterizedTest
    @MethodSource("models")
    void readsTheTrueVoltsWithoutLoadingThem(Model model) {
        Jig jig = new Jig(model);
        Meter meter = jig.open(Meter.class);
        for (double volts : new double[] {12.6, 0.0183, -0.7, 4.9}) {
            jig.signals.put("a", time -> volts);
            assertThat(meter.volts(volts).orElseThrow()).isCloseTo(volts, withinPercentage(0.01));
        }
        assertThat(jig.inputOhms).containsEntry("a", 1e10);
        meter.confirm();
    }

    @ParameterizedTest
    @MethodSource("models")
    void anOverloadIsNoReading(Model model) {
        Jig jig = new Jig(model);
        Meter meter = jig.open(Meter.class);
        for (double volts : new double[] {5, -5}) {
            jig.signals.put("a", time -> volts);
            assertThat(meter.volts(1)).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void noticesAReset(Model model) {
        Jig jig = new Jig(model);
        Meter meter = jig.open(Meter.class);
        meter.volts(10);
        jig.talk("*RST");
        assertThatThrownBy(() -> meter.volts(10)).isInstanceOf(InstrumentException.class);
    }

    @Test
    void aKeithleyInAnotherCommandSetIsToldHowToLeaveIt() {
        Jig jig = new Jig(Model.DMM6500);
        jig.talk("*LANG TSP");
        assertThatThrownBy(() -> jig.open(Meter.class)).hasMessageContainingAll("'TSP'", "SCPI", "restart", "*LANG?");
    }
}
