package rowcall.framework.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rowcall.framework.program.Program;
import rowcall.framework.program.Selection;
import rowcall.framework.program.Sweep;
import rowcall.framework.result.Point;
import rowcall.framework.result.RowRecord;
import rowcall.limits.BadInput;
import rowcall.limits.Limits;
import rowcall.limits.Origin;
import rowcall.limits.Unit;

class PlanFileTest {
    private static final String DEVICE = """
            format: 1
            device: AMP
            supplies:
              VCC: {max: 6 V, current-limit: 50 mA}
            temperature: {min: -20 °C, max: 85 °C}
            pins:
              IN: {min: -1 V, max: 2 V}
              A: {}
              B: {}
            groups:
              OUT: [A, B]
            buses:
              i2c: {address-byte: 88H, speed: 100 kHz}
            registers:
              level: {at: 00H, bits: 4}
            signals:
              SG1: {shape: pulse, frequency: 30 kHz, high: 700 mVp-p, delay: 0.5 us, width: 25µs}
            """;
    private static final String PLAN = """
            format: 1
            device: device.yaml
            defaults:
              supplies: {VCC: 5 V}
            rows:
              - symbol: Gv
                inputs: {IN: SG1}
                bus: {level: 0CH}
                measure: {gain: OUT}
                limits: {min: 15, typ: 16.5, max: 18, unit: dB}
              - symbol: ΔGv
                measure: {ratio: Gv}
                limits: {min: 0.8, max: 1.2}
              - symbol: Vth
                inputs: {IN: SG1}
                measure:
                  search: {vary: SG1.high, from: 1 V, to: 0 V, resolution: 10 mV}
                  until: {amplitude: OUT, below: 1 V}
                limits: {max: 500 mV}
            """;

    @TempDir
    Path folder;

    private Plan open(String plan, String device) throws IOException {
        Files.writeString(folder.resolve("device.yaml"), device);
        return Plans.open(Files.writeString(folder.resolve("plan.yaml"), plan).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            format: 1          | format: 2                    | 1  | newer Rowcall
            bus:               | buss:                        | 8  | bus
            bus: {level: 0CH}  | inputs: {IN: SG1}            | 8  | repeated
            VCC: 5 V           | VCC: 5                       | 4  | unit
            VCC: 5 V           | VCC: 5 mA                    | 4  | voltage
            VCC: 5 V           | VCC: 6.1 V                   | 4  | past its rating
            VCC: 5 V           | VC: 5 V                      | 4  | VCC
            min: 15,           | min: 19,                     | 10 | above max
            typ: 16.5          | typ: 16,5                    | 10 | decimal point
            typ: 16.5          | typ: 165                     | 10 | outside
            , unit: dB         | ""                           | 10 | no unit
            unit: dB           | unit: V                      | 10 | this method gives
            gain: OUT          | gain: OUY                    | 9  | OUT
            gain: OUT          | gian: OUT                    | 9  | gain
            gain: OUT          | gain: OUT, polarty: inverted | 9  | polarity
            level: 0CH         | levl: 0CH                    | 8  | level
            0CH                | 10H                          | 8  | too wide
            {IN: SG1}          | {A: SG1}                     | 7  | no rating
            from: 1 V          | from: 3 V                    | 17 | past its rating
            {gain: OUT}        | {ratio: ΔGv}                 | 12 | cycle
            symbol: Vth        | symbol: dgv                  | 14 | repeated
            bus: {level: 0CH}  | temperature: 100 °C          | 8  | past its rating
            {gain: OUT}        | {gain: OUT                   | 10 | not valid YAML
            """)
    void aMistakeIsRefusedWithItsLineAndCause(String right, String wrong, int line, String cause) {
        assertThatThrownBy(() -> open(PLAN.replace(right, wrong), DEVICE))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("plan.yaml:" + line + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void aMistakeInTheDeviceNamesThatFile() {
        assertThatThrownBy(() -> open(PLAN, DEVICE.replace("88H", "89H"))).hasMessageContaining("device.yaml:13:");
    }

    @Test
    void aPlanNeedsRowsAndAnEnd() {
        assertThatThrownBy(() -> open(PLAN.substring(0, PLAN.indexOf("  - symbol")), DEVICE))
                .hasMessageContaining("no rows");
        assertThatThrownBy(() -> open("format: 1\nextends: plan.yaml\n", DEVICE))
                .hasMessageContaining("circle");
        assertThatThrownBy(() -> open("format: 1\nrows: " + "[".repeat(100) + "]".repeat(100), DEVICE))
                .hasMessageContaining("nested");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileAsWindowsSavesItIsTheSamePlan(String charset) throws IOException {
        Plan clean = open(PLAN, DEVICE);
        Path file = Files.writeString(
                folder.resolve("plan.yaml"), "\uFEFF" + PLAN.replace("\n", "\r\n"), Charset.forName(charset));

        assertThat(Plans.open(file.toString()).record()).isEqualTo(clean.record());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Level: 0x0C", "LEVEL: 12", "level: ch"})
    void aCodeHasSeveralSpellings(String code) throws IOException {
        Row row = open(PLAN.replace("level: 0CH", code), DEVICE).rows().get(0);

        assertThat(row.cases().get(0).setting().conditions().codes()).isEqualTo(Map.of("level", 12));
    }

    @Test
    void noRowInheritsFromTheOneBeforeIt() throws IOException {
        assertThat(open(PLAN, DEVICE)
                        .rows()
                        .get(2)
                        .cases()
                        .get(0)
                        .setting()
                        .conditions()
                        .codes())
                .isEmpty();
    }

    @Test
    void aSiblingStatesOnlyWhatDiffers() throws IOException {
        open(PLAN, DEVICE);
        Path child = Files.writeString(folder.resolve("child.yaml"), """
                format: 1
                extends: plan.yaml
                without: [Vth]
                defaults: {supplies: {VCC: 3 V}}
                rows:
                  - {symbol: Gv, limits: {min: 10 dB, max: ~}}
                borrowed: {rows: [ΔGv], note: From the parent.}
                """);

        Plan plan = Plans.open(child.toString());

        assertThat(plan.symbols()).containsExactly("Gv", "ΔGv");
        assertThat(plan.defaults().supplies()).containsEntry("VCC", 3.0);
        RowRecord gain = plan.record().rows().get(0);
        assertThat(gain.conditions()).contains("level=0CH");
        assertThat(gain.channels().get(0).limits()).isEqualTo(new Limits(10.0, null, null, Unit.parse("dB")));
        assertThat(plan.record().rows().get(1).origin()).isEqualTo(Origin.BORROWED);
    }

    @Test
    void aRowBringsThoseThatItNeedsAndGoesWhenTheyDo() throws IOException {
        Plan plan = open(PLAN, DEVICE);

        assertThat(order(plan, new Selection(List.of("dgv"), List.of()), Sweep.NONE))
                .containsExactly("Gv", "ΔGv");
        assertThat(order(plan, new Selection(List.of(), List.of("Gv")), Sweep.NONE))
                .containsExactly("Vth");
        assertThat(order(plan, Selection.ALL, Sweep.of(plan, List.of("level=0..15:5"), false)))
                .as("a sweep overrides no row's own condition")
                .containsExactly("Vth");
    }

    @Test
    void aSweepChangesTheTemperatureLeastOftenAndHitsItsStepsExactly() throws IOException {
        Sweep sweep = Sweep.of(open(PLAN, DEVICE), List.of("VCC=4.9..5.1:0.1", "temperature=-20,25"), false);

        assertThat(sweep.points())
                .map(Point::toString)
                .hasSize(6)
                .startsWith("temperature=-20;VCC=4.9", "temperature=-20;VCC=5", "temperature=-20;VCC=5.1");
        assertThat(sweep.points())
                .filteredOn(sweep::judges)
                .map(Point::toString)
                .containsExactly("temperature=25;VCC=5");
    }

    @Test
    void aMangledFileIsAPlanOrBadInputAndNothingElse() throws IOException {
        Random random = new Random(1);
        String[] debris = {"", "{", "}", "[", "]", ":", ",", "~", "-", "\n", "0", "9e999", "*a", "\"", "\t", " "};
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            boolean inPlan = random.nextBoolean();
            StringBuilder text = new StringBuilder(inPlan ? PLAN : DEVICE);
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(8), debris[random.nextInt(debris.length)]);
            try {
                Program.of(inPlan ? open(text.toString(), DEVICE) : open(PLAN, text.toString()));
            } catch (BadInput refusal) {
                assertThat(refusal).as(text.toString()).message().containsPattern("\\.yaml:\\d+");
                refused++;
            } catch (RuntimeException crash) {
                throw new AssertionError(text.toString(), crash);
            }
        }
        assertThat(refused).isBetween(1000, 1499);
    }

    private static List<String> order(Plan plan, Selection selection, Sweep sweep) {
        return new Program(plan, selection, sweep, 0, false)
                .order().stream().map(Row::symbol).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            limits: {max: 19 dB}                     | 'min: ~'
            limits: {typ: 17 dB, min: 15 dB}         | 'max: ~'
            cases: {a: {limits: {min: 1 dB}}}        | would not be used
            cases: {a: {measure: {gain: A}}}         | would not be used
            """)
    void noLimitIsLostUnsaid(String change, String cause) throws IOException {
        open(PLAN, DEVICE);
        Path child = Files.writeString(
                folder.resolve("child.yaml"), "format: 1\nextends: plan.yaml\nrows: [{symbol: Gv, " + change + "}]");
        assertThatThrownBy(() -> Plans.open(child.toString())).hasMessageContaining(cause);
    }

    @Test
    void theDefaultsNameEverySupply() throws IOException {
        String device = DEVICE.replace("supplies:\n", "supplies:\n  VDD: {max: 6 V, current-limit: 50 mA}\n");
        assertThatThrownBy(() -> open(PLAN, device))
                .hasMessageContaining("plan.yaml:")
                .hasMessageContaining("VDD is left out");
        assertThat(open(PLAN.replace("VCC: 5 V", "VCC: 5 V, VDD: off"), device)
                        .defaults()
                        .supplies())
                .containsOnlyKeys("VCC");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set: {SG1.high: 1 V}, measure: {voltage: A}, limits: {max: 1 V}                        | on no pin
            cases: {a: {set: {sg1.high: 1 V}}}, measure: {voltage: A}, limits: {max: 1 V}          | on no pin
            measure: {change: {voltage: A}, vary: SG1.high, from: 0 V, to: 1 V}, limits: {max: 1 V} | on no pin
            measure: {change: {voltage: A}, vary: VCC, from: 5 V, to: 5000 mV}, limits: {max: 1 V} | are the same
            measure: {change: {ratio: Gv}, vary: VCC, from: 4 V, to: 5 V}, limits: {max: 0.1}      | worked out from
            temperature: 75 °C, measure: {ratio: Gv}, limits: {max: 1.2}                           | worked out from
            measure: {duty: A, window: [0 s, 1 ms], threshold: 1 V}, limits: {max: 60}             | 100 %
            measure: {search: {vary: VCC, from: 5 V, to: 1 V, resolution: 1 mV}, until: {voltage: A, moves: 0 V}} | above zero
            inputs: {IN: off}                                                                      | 'none'
            """)
    void aRowThatWouldNotDoWhatItSaysIsRefused(String row, String cause) {
        assertThatThrownBy(() -> open(PLAN + "  - {symbol: X, " + row + "}", DEVICE))
                .hasMessageContaining("plan.yaml:20:")
                .hasMessageContaining(cause);
    }

    @Test
    void aNoBreakSpaceIsASpace() throws IOException {
        assertThat(open(PLAN.replace(' ', '\u00a0'), DEVICE).record().rows())
                .isEqualTo(open(PLAN, DEVICE).record().rows());
    }
}
