package rowcall.simulator.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreampTest {
    private static final String PART = "M52745SP";

    private static double decibels(double ratio) {
        return 20 * Math.log10(ratio);
    }

    @Test
    void aGainFactorActsOnItsOwnChannel() {
        Desk nominal = Desk.preamp(PART).video(0.7);
        Desk weak = Desk.preamp(PART, "gain.G=0.7").video(0.7);

        assertThat(decibels(weak.amplitude("GOUT") / nominal.amplitude("GOUT"))).isCloseTo(-3.098, within(1e-3));
        assertThat(weak.amplitude("ROUT")).isEqualTo(nominal.amplitude("ROUT"));
    }

    @ParameterizedTest
    @CsvSource({"1.84, 0.5e-6, true", "1.82, 0.5e-6, false", "5, 0.31e-6, true", "5, 0.29e-6, false"})
    void thePedestalFallsOnceTheClampPulseIsTooLowOrTooShort(double top, double width, boolean holds) {
        Desk desk = Desk.preamp(PART, "clamp.threshold=1.83", "clamp.min-width=3e-7")
                .pulse("CP", top, 4e-6, width);

        assertThat(desk.at("ROUT", 5e-6)).isCloseTo(holds ? 1.8 : 0.4, within(0.06));
        assertThat(desk.video(0.7).at("ROUT", 5e-6)).isCloseTo(holds ? 1.8 : 0.4, within(0.06));
    }

    @Test
    void aHeldClampCentresASineOnThePedestalUnlessTheInputsAreBiased() {
        Desk desk = Desk.preamp(PART).contrast(0x14, 0xFF).sine(1e6, 0.7, Desk.COLOURS);
        assertThat(desk.volts("ROUT")).isCloseTo(1.8 + desk.swing("ROUT", 1e6) / 2, within(1e-3));

        desk.board.relay(1, 10, false);
        assertThat(desk.volts("ROUT")).isCloseTo(1.8, within(1e-6));
    }

    @Test
    void theStagesClipAtTheirLimits() {
        Desk desk = Desk.preamp(PART, "output.floor=0.6", "output.ceiling=7.9", "input.max=1.5")
                .video(0.7);

        assertThat(desk.supply("BRIGHT", 0).at("GOUT", 5e-6)).isCloseTo(0.6, within(1e-9));
        assertThat(desk.supply("BRIGHT", 5).at("GOUT", 17e-6)).isCloseTo(7.9, within(1e-9));
        double perVolt = desk.supply("BRIGHT", 2).contrast(0x64, 0xFF).video(1).amplitude("BOUT");
        assertThat(desk.video(3).amplitude("BOUT") / perVolt).isCloseTo(1.5, within(1e-6));
    }

    @Test
    void edgesAreTheParametersOnceTheInputsIsTakenOut() {
        Desk desk = Desk.preamp(PART, "rise-time.G=4n", "fall-time.G=2n", "osd.rise-time=5n", "osd.fall-time=7n");

        assertThat(desk.video(0.7).edge("GOUT", 6e-6)).isCloseTo(5e-9, within(5e-11));
        assertThat(desk.edge("GOUT", 31e-6)).isCloseTo(Math.hypot(2e-9, 3e-9), within(5e-11));
        assertThat(desk.video(0).pulse("ROSD", 5, 15e-6, 5e-6).edge("BOUT", 15e-6))
                .isCloseTo(5e-9, within(5e-11));
        assertThat(desk.edge("BOUT", 20e-6)).isCloseTo(7e-9, within(5e-11));
    }

    @ParameterizedTest
    @CsvSource({"4, 200e6, bandwidth.R=200e6, -3.01", "1, 200e6, peaking.R=4.2, 4.2", "4, 50e6, flatness.R=-1.5, -1.5"})
    void theResponseDependsOnTheSwing(double swing, double frequency, String setting, double expected) {
        Desk desk = Desk.preamp(PART, setting).supply("BRIGHT", 1).contrast(0xC8, 0xFF);
        double input = 0.7 * swing / desk.sine(1e6, 0.7, Desk.COLOURS).swing("ROUT", 1e6);

        assertThat(decibels(desk.sine(frequency, input, Desk.COLOURS).swing("ROUT", frequency) / swing))
                .isCloseTo(expected, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"50e6, -31", "200e6, -12"})
    void aDrivenChannelLeaksIntoTheQuietOnes(double frequency, double expected) {
        Desk desk = Desk.preamp(PART, "crosstalk.B=-31", "crosstalk-high.B=-12").sine(frequency, 0.7, List.of("B"));

        assertThat(decibels(desk.swing("ROUT", frequency) / desk.swing("BOUT", frequency)))
                .isCloseTo(expected, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"3.31, 5.4", "3.29, 3.78", "2.21, 3.78", "2.19, -0.1"})
    void anOsdInputGivesFullHalfOrNoLight(double top, double expected) {
        Desk desk =
                Desk.preamp(PART, "osd.threshold=3.3", "osd.half-threshold=2.2").write(0x04, 0x0F);
        desk.pulse("BLK", 5, 15e-6, 5e-6).pulse("ROSD", top, 15e-6, 5e-6);

        assertThat(desk.amplitude("GOUT")).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"BLK, blank.threshold, 1.7", "RET, retrace.threshold, 0.4"})
    void aBlankingPulseCutsTheVideoAboveItsThreshold(String pin, String threshold, double level) {
        Desk desk = Desk.preamp(PART, threshold + "=2.4").video(0.7);

        assertThat(desk.pulse(pin, 2.41, 15e-6, 5e-6).at("ROUT", 17e-6)).isCloseTo(level, within(1e-6));
        assertThat(desk.pulse(pin, 2.39, 15e-6, 5e-6).at("ROUT", 17e-6)).isGreaterThan(7);
    }

    @ParameterizedTest
    @CsvSource({"0.151, 0, 4.6", "0.151, 0.7, 4.6", "0.149, 0, 0.5", "0.149, 0.7, 0.5", "0, 0.7, 0.5"})
    void theSeparatorAnswersToSyncAloneAboveItsThreshold(double sync, double video, double level) {
        Desk desk = Desk.preamp(PART, "sync.threshold=0.15", "sync.high=4.6", "sync.low=0.5");
        desk.levels("SOG", Desk.LINE, 0.5e-6, -sync, 3.5e-6, 0, 6e-6, video, 31e-6, 0);

        assertThat(desk.at("SYNC", 2e-6)).isCloseTo(level, within(1e-6));
        assertThat(desk.at("SYNC", 5e-6)).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void delaysRunFromTheInputsHalfwayPoint() {
        Desk desk = Desk.preamp("M61311SP", "sync.rise-delay=45n", "detector.fall-delay=31n")
                .video(0.7);
        desk.pulse("SOG", -0.3, 0.5e-6, 3e-6);

        assertThat(desk.crossing("SYNC", 2.63, true) - desk.crossing("SOG", -0.15, false))
                .isCloseTo(45e-9, within(1e-10));
        assertThat(desk.crossing("VDET", 2.45, false) - desk.crossing("GIN", 0.35, false))
                .isCloseTo(31e-9, within(3e-10));
    }

    @Test
    void theDetectorHasAThresholdAndBothSlicersHaveASwitch() {
        Desk desk = Desk.preamp("M61311SP", "detector.threshold=0.08").pulse("SOG", -0.3, 15e-6, 3e-6);

        assertThat(desk.video(0.078).amplitude("VDET")).isZero();
        assertThat(desk.video(0.082).amplitude("VDET")).isCloseTo(3.5, within(1e-6));
        assertThat(desk.write(0x06, 0x28).amplitude("VDET")).isZero();
        assertThat(desk.amplitude("SYNC")).isGreaterThan(4);
        assertThat(desk.write(0x06, 0x18).amplitude("SYNC")).isZero();
    }

    @Test
    void theBlackLevelDriftsByItsCoefficientAlone() {
        Desk desk = Desk.preamp(PART, "pedestal.tempco=-0.004").video(0.7);
        double before = desk.at("ROUT", 5e-6);
        desk.board.temperature(75);

        assertThat(desk.at("ROUT", 5e-6) - before).isCloseTo(-0.2, within(1e-9));
    }

    @Test
    void theOutputsVanishBelowTheCutoffWhileTheBusLivesOnFiveVolts() {
        Desk desk = Desk.preamp(PART, "supply.cutoff=9.6", "current.power-save=0.027")
                .video(0.7);

        assertThat(desk.supply("VCC12", 9.61).amplitude("ROUT")).isGreaterThan(3);
        assertThat(desk.supply("VCC12", 9.59).volts("ROUT")).isZero();
        desk.board.unpower("psu1.2");
        assertThat(desk.write(0, 0xFF).amps("VCC5")).isCloseTo(0.027, within(1e-9));
    }

    @Test
    void registersReturnToTheirPresetsWhenPowerIsLost() {
        Desk desk = Desk.preamp(PART).video(0.7);
        double preset = desk.contrast(0x40, 0x80).amplitude("ROUT");
        desk.contrast(0xFF, 0xFF).board.unpower("psu1.1");

        assertThat(desk.send(0x44, 100e3, 0, 0xFF)).isFalse();
        assertThat(desk.supply("VCC5", 5).amplitude("ROUT")).isEqualTo(preset);
    }

    @ParameterizedTest
    @CsvSource({
        "M52745SP, 0x44, 400e3, false",
        "M61311SP, 0x44, 400e3, true",
        "M52745SP, 0x45, 100e3, false",
        "M52745SP, 0x3E, 100e3, false",
        "M52780SP, 0x3E, 100e3, true"
    })
    void onlyItsOwnAddressAtItsOwnSpeedIsAcknowledged(String part, int address, double clock, boolean acknowledged) {
        assertThat(Desk.preamp(part).send(address, clock, 0, 0)).isEqualTo(acknowledged);
    }

    @Test
    void aStuckBitChangesTheCode() {
        assertThat(Desk.preamp(PART, "stuck.low=main.7").video(0.7).amplitude("ROUT"))
                .isEqualTo(Desk.preamp(PART).write(0, 0x7F).video(0.7).amplitude("ROUT"));
    }

    @Test
    void swappedOutputsCarryEachOthersInputs() {
        Desk desk = Desk.preamp(PART, "swap=RB").pulse("RIN", 0.7, 6e-6, 25e-6);

        assertThat(desk.amplitude("ROUT")).isZero();
        assertThat(desk.amplitude("BOUT")).isGreaterThan(5);
    }

    @Test
    void autoIncrementFillsTheFollowingRegisters() {
        int[] burst = {0x17, 0x00, 0xFF, 0x00, 0xFF};

        assertThat(Desk.preamp("M61316SP").write(burst).volts("DAC4")).isCloseTo(5.2, within(1e-9));
        assertThat(Desk.preamp("M61316SP", "bus.no-increment=true").write(burst).volts("DAC4"))
                .isLessThan(0.2);
    }

    @ParameterizedTest
    @CsvSource({"1, 1.6", "2, 0"})
    void aBitsErrorIsTheWorstStepOfThatDacAlone(int dac, double expected) {
        Desk desk = Desk.preamp("M52743SP", "dac1.bit7=1.6");
        double[] volts = IntStream.range(0, 256)
                .mapToDouble(code -> desk.write(0x05 + dac, code).volts("DAC" + dac))
                .toArray();
        double lsb = (volts[255] - volts[0]) / 255;

        assertThat(IntStream.range(0, 255)
                        .mapToDouble(i -> Math.abs((volts[i + 1] - volts[i]) / lsb - 1))
                        .max()
                        .orElseThrow())
                .isCloseTo(expected, within(0.02));
    }

    @Test
    void aDacSagsUnderLoadAndCollapsesPastItsLimit() {
        Desk desk = Desk.preamp("M52743SP", "dac1.source-limit=1.2m", "dac1.sink-limit=0.3m")
                .write(0x06, 0xFF);

        assertThat(desk.load("DAC1", 1).volts("DAC1")).isCloseTo(4.9, within(1e-9));
        assertThat(desk.load("DAC1", 1.3).volts("DAC1")).isZero();
        assertThat(desk.write(0x06, 0).load("DAC1", -0.4).volts("DAC1")).isGreaterThan(5);
    }

    @ParameterizedTest
    @CsvSource({"0x00, 2, 0.6e-3", "0x00, 0.54, 0.4e-3", "0xFF, 4.2, -0.3e-3"})
    void aVoltageThroughTheResistorDrivesACurrentIntoADac(int code, double volts, double amps) {
        Desk desk = Desk.preamp("M61311SP").write(0x09, code).force("DAC3", "through: 1 kΩ", volts);

        assertThat(desk.amps("DAC3")).isCloseTo(amps, within(1e-9));
        assertThat(desk.volts("DAC3")).isCloseTo(volts - 1000 * amps, within(1e-6));
    }
}
