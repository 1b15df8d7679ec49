package rowcall.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
    @ParameterizedTest
    @CsvSource({
        "0.5 us, 5e-7, TIME",
        "0.5µs, 5e-7, TIME",
        "0.5 μs, 5e-7, TIME",
        "0.5 US, 5e-7, TIME",
        "30 nsec, 3e-8, TIME",
        "700 mVp-p, 0.7, VOLTAGE",
        "700mVpp, 0.7, VOLTAGE",
        "0.7 VP–P, 0.7, VOLTAGE",
        "12 VDC, 12, VOLTAGE",
        "+.5 v, 0.5, VOLTAGE",
        "5\u00a0V, 5, VOLTAGE",
        "5\u202fV, 5, VOLTAGE",
        "2e-3 V, 0.002, VOLTAGE",
        "2e−3 V, 0.002, VOLTAGE",
        "110 mA, 0.11, CURRENT",
        "10 uA, 1e-5, CURRENT",
        "200 MHz, 2e8, FREQUENCY",
        "200 mhz, 2e8, FREQUENCY",
        "30 KHz, 3e4, FREQUENCY",
        "1 kohm, 1000, RESISTANCE",
        "1 MΩ, 1e6, RESISTANCE",
        "1 m\u2126, 0.001, RESISTANCE",
        "−20 °C, -20, TEMPERATURE",
        "25℃, 25, TEMPERATURE",
        "75 degC, 75, TEMPERATURE",
        "-3 dB, -3, DECIBEL",
        "1 LSB, 1, STEP",
        "10 %, 0.1, RATIO",
        "1.2, 1.2, RATIO"
    })
    void readsWhatPeopleType(String typed, double value, Dimension dimension) {
        assertThat(Quantity.parse(typed)).isEqualTo(new Quantity(value, dimension));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "5 | has no unit",
                "5 mA | is a current",
                "1,5 V | decimal point",
                "five V | not a number",
                "NaN | not a number",
                "Infinity V | not a number",
                "\"\" | not a number",
                "5 mVV | Did you mean 'mV'",
                "1 Vrms | unknown unit",
                "1.2.3 V | not a number",
                "1 000 V | not a number",
                "1e400 V | not a number",
                "1-2 V | not a number",
                "5- | not a number"
            })
    void refusesWhatIsNotAVoltage(String typed, String cause) {
        assertThatThrownBy(() -> Quantity.parse(typed, Dimension.VOLTAGE))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @Property(seed = "6", tries = 500)
    void anyTextIsAFiniteQuantityOrBadInput(
            @ForAll @IntRange(min = -99, max = 99) int lead, @ForAll @StringLength(max = 80) String rest) {
        try {
            assertThat(Quantity.parse(lead + rest).value()).isFinite();
        } catch (BadInput refusal) {
            assertThat(refusal.getMessage()).hasSizeLessThan(250);
        }
    }

    @Property(seed = "7", tries = 500)
    void aPrefixChangesNoBitOfTheValue(
            @ForAll @LongRange(min = -999_999_999, max = 999_999_999) long digits,
            @ForAll @IntRange(max = 9) int decimals) {
        BigDecimal nanos = BigDecimal.valueOf(digits, decimals);
        double seconds = Double.parseDouble(nanos.movePointLeft(9).toString());
        assertThat(Quantity.parse(nanos.toPlainString() + " ns").value()).isEqualTo(seconds);
        assertThat(Quantity.parse(nanos.movePointLeft(3).toPlainString() + " us")
                        .value())
                .isEqualTo(seconds);
        assertThat(Unit.parse("ns").fromBase(seconds)).isEqualTo(Double.parseDouble(nanos.toString()));
    }

    @Property(seed = "8", tries = 500)
    void readsBackWhatItPrints(
            @ForAll @IntRange(min = -999_999, max = 999_999) int digits,
            @ForAll @IntRange(min = -15, max = 5) int decade,
            @ForAll Dimension dimension) {
        Quantity quantity = new Quantity(Double.parseDouble(digits + "e" + decade), dimension);
        assertThat(Quantity.parse(quantity.toString())).isEqualTo(quantity);
    }

    @ParameterizedTest
    @ValueSource(strings = {"500 ns", "0.7 V", "30 kHz", "2 mV", "-20 °C", "1.5", "0 A", "1 MΩ", "3600 s"})
    void printsAsAnEngineerWould(String text) {
        assertThat(Quantity.parse(text)).hasToString(text);
    }

    @ParameterizedTest
    @CsvSource({"uA, µA", "MVPP, mVp-p", "kohms, kΩ", "—, ''", "DB, dB"})
    void aUnitPrintsOneWayHoweverItWasTyped(String typed, String printed) {
        assertThat(Unit.parse(typed)).hasToString(printed).isEqualTo(Unit.parse(printed));
    }
}
