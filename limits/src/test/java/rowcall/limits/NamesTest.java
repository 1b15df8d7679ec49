package rowcall.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    private static final List<String> SYMBOLS = List.of("Gv", "ΔGv", "Fc1", "Fc1'", "SS-NV", "VthCP");

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "gv, Gv",
                "dGv, ΔGv",
                "∆GV, ΔGv",
                "fc1, Fc1",
                "Fc1′, Fc1'",
                "Fc1’, Fc1'",
                "Fc1´, Fc1'",
                "ss–nv, SS-NV",
                "SS\u2011NV, SS-NV",
                "\" Gv \", Gv",
                "\"Gv\u00a0\", Gv",
                "Ｇｖ, Gv"
            })
    void findsASymbolHoweverItIsTyped(String typed, String symbol) {
        assertThat(Names.find("row", typed, SYMBOLS)).isEqualTo(symbol);
    }

    @Test
    void anExactSpellingWinsAndAnAmbiguousOneIsRefused() {
        List<String> alike = List.of("Vb1", "VB1");
        assertThat(Names.find("row", "VB1", alike)).isEqualTo("VB1");
        assertThatThrownBy(() -> Names.find("row", "vb1", alike))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("Vb1 or VB1");
    }

    @Property(seed = "12", tries = 20)
    void swappedLettersStillSuggestTheName(@ForAll @IntRange(max = 3) int at) {
        StringBuilder slip = new StringBuilder("VthCP").deleteCharAt(at).insert(at + 1, "VthCP".charAt(at));
        assertThatThrownBy(() -> Names.find("row", slip.toString(), SYMBOLS))
                .hasMessageContaining("Did you mean 'VthCP'?");
    }

    @Test
    void aGarbledLetterSuggestsTheNameThatHasOneThereInOneLine() {
        assertThat(Names.unknown("row", "ÄGv", SYMBOLS)).hasMessageContaining("Did you mean 'ΔGv'?");
        assertThat(Names.unknown("row", "Gv\r\nnew", SYMBOLS)).hasMessageStartingWith("unknown row 'Gv new'.");
    }

    @Test
    void aHugeNameGetsAShortMessage() {
        assertThat(Names.unknown("row", "x".repeat(100_000), SYMBOLS).getMessage())
                .hasSizeLessThan(200);
        assertThat(Names.unknown("pin", "A", List.of())).hasMessage("unknown pin 'A'. None is defined.");
    }
}
