package rowcall.simulator.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RegulatorTest {
    private static Desk running(String... settings) {
        return new Desk("LDO33", settings).supply("VIN", 5).force("EN", "from: psu", 3);
    }

    private static Desk loaded(Desk desk, double amps) {
        return desk.force("VOUT", "draws: 50 mA", amps / 0.05);
    }

    @Test
    void theOutputFollowsLineAndLoadByItsParameters() {
        Desk desk = running("output.voltage=3.25", "line.regulation=0.004", "load.regulation=0.2");

        assertThat(desk.volts("VOUT")).isCloseTo(3.25, within(1e-9));
        assertThat(desk.supply("VIN", 4).volts("VOUT")).isCloseTo(3.246, within(1e-9));
        assertThat(loaded(desk, 0.15).volts("VOUT")).isCloseTo(3.216, within(1e-9));
    }

    @Test
    void inDropoutTheOutputTrailsTheInput() {
        assertThat(loaded(running("dropout=0.25"), 0.15).supply("VIN", 3.3).volts("VOUT"))
                .isCloseTo(3.05, within(1e-9));
    }

    @Test
    void theInputCarriesTheLoadAndTheQuiescentCurrent() {
        Desk desk = running("current.quiescent=75 uA");

        assertThat(desk.amps("VIN")).isCloseTo(75e-6, within(1e-12));
        assertThat(loaded(desk, 0.1).amps("VIN")).isCloseTo(0.100075, within(1e-12));
    }

    @Test
    void itRunsOnlyAboveTheEnableThreshold() {
        Desk desk = running("enable.threshold=0.9");

        assertThat(desk.force("EN", "from: psu", 0.91).volts("VOUT")).isGreaterThan(3);
        assertThat(desk.force("EN", "from: psu", 0.89).volts("VOUT")).isZero();
        assertThat(desk.amps("VIN")).isLessThan(1e-6);
    }
}
