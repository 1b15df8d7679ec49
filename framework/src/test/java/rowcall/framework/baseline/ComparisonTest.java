package rowcall.framework.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rowcall.limits.BadInput;

class ComparisonTest {
    private static final String HEADER = "lot,serial,conditions,symbol,channel,value,unit,min,typ,max,verdict\n";
    private static final String LOT = HEADER + """
            L1,0001,,Icc,,101.23456789012345,mA,,100,130,PASS
            L1,0001,,ΔGv,R/G,1.0123456789012346,,0.8,1,1.2,PASS
            L1,0001,,Rin,,0.0034567890123456,kΩ,,,,INFO
            L1,0002,,Icc,,99.87654321098765,mA,,100,130,PASS
            """;

    @TempDir
    Path folder;

    private Comparison.Outcome outcome;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 2 % of the window, of the only limit, of the value
            16.5,dB,15,,18 | 16.56 | 16.561
            16.5,dB,15,,18 | 16.44 | 16.439
            100,mA,,,130   | 102.6 | 102.7
            -50,dB,,,-40   | -50.8 | -50.9
            5,V,,,         | 5.1   | 5.11
            5,V,0,,        | 5.1   | 5.11
            0,V,,,         | 0     | 0.001
            """)
    void aValueMayMoveByTheToleranceAndNoFurther(String old, String within, String past) throws IOException {
        String limits = old.substring(old.indexOf(','));
        assertThat(changes(line(old), line(within + limits))).isEmpty();
        assertThat(changes(line(old), line(past + limits)))
                .singleElement()
                .asString()
                .startsWith("1 X value: ");
    }

    @Test
    void namesEachKindOfChange() throws IOException {
        assertThat(changes(LOT, HEADER + """
                        L2,0001,,Icc,,131,mA,,100,130,FAIL
                        L2,0001,,ΔGv,R/G,1.0123,,0.7,1,1.2,PASS
                        L2,0001,,ΔGv,G/B,1,,0.8,1,1.2,PASS
                        L2,0003,,Icc,,99,mA,,100,130,PASS
                        """))
                .containsExactly(
                        "0001 Icc verdict: PASS -> FAIL",
                        "0001 Icc value: 101.235 mA -> 131 mA, moved by 29.8 mA where 2.6 mA is allowed",
                        "0001 ΔGv R/G limits: 0.8/1/1.2 -> 0.7/1/1.2",
                        "0001 ΔGv G/B added: not in the baseline",
                        "0001 Rin missing: only in the baseline",
                        "0003 added: not in the baseline",
                        "0002 missing: only in the baseline");
        assertThat(outcome.lines()).isEqualTo(2);
        assertThat(outcome.changes()).containsEntry(Change.Kind.MISSING, 2).containsEntry(Change.Kind.VALUE, 1);
    }

    @Test
    void widerNewLimitsDoNotExcuseAMove() throws IOException {
        assertThat(changes(line("16.5,dB,15,,18"), line("17,dB,0,,100"))).hasSize(2);
    }

    @Test
    void aLostReadingIsAChangeEvenWithTheSameVerdict() throws IOException {
        assertThat(changes(line("3,V,,,"), line(",V,,,"))).containsExactly("1 X value: 3 V -> no reading");
    }

    @Test
    void anotherPrefixIsNoChangeButAnotherDimensionIs() throws IOException {
        assertThat(changes(line("0.7,V,0.6,,0.8"), line("701,mV,600,,800"))).isEmpty();
        assertThat(changes(line("0.7,V,0.6,,0.8"), line("0.7,A,0.6,,0.8")))
                .containsExactly("1 X limits: 0.6/-/0.8 V -> 0.6/-/0.8 A");
    }

    @Test
    void readsABaselineThatWentThroughAGermanExcel() throws IOException {
        Path saved = Files.write(
                folder.resolve("saved.csv"), """
                Baseline;;;;;;;;;;
                Lot;Serial;Conditions;Symbol;Channel;Value;Unit;Min;Typ;Max;Verdict
                L0;2;;Icc;;99,88;mA;;100;130;PASS
                L0;1;;Icc;;101,23;mA;;100;130;Pass
                ;;;;;;;;;;
                L0;1;;ΔGv;R/G;1,01;;0,8;1;1,2;PASS
                L0;1;;Rin;;0,00;kΩ;;;;INFO
                """.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252")));
        assertThat(changes(ResultTable.read(saved), read(LOT))).isEmpty();
        assertThat(outcome.lines()).isEqualTo(4);
        assertThat(outcome.withinRounding()).isEqualTo(1);
        assertThat(changes(ResultTable.read(saved), read(LOT.replace("0.0034", "0.0064"))))
                .hasSize(1);
    }

    @Test
    void readsABaselineSavedInTheGreekCodePage() throws IOException {
        Path saved = Files.write(folder.resolve("saved.csv"), LOT.getBytes(Charset.forName("windows-1253")));
        assertThat(changes(ResultTable.read(saved), read(LOT))).isEmpty();
    }

    @Test
    void aValueWithAnExponentComesBackWithThreeDigits() {
        Rounding rounding = new Rounding();
        rounding.note(17.8700453572227);
        assertThat(rounding.of(-9.47e-5)).isBetween(4.9e-8, 5.1e-8);
        assertThat(rounding.of(2e-4)).isBetween(4.9e-7, 5.1e-7);
    }

    @Test
    void aRoundFigureInAnUnroundedFileIsExact() throws IOException {
        String old = LOT.replace("0.0034567890123456", "0.02");
        assertThat(changes(old, LOT.replace("0.0034567890123456", "0.024"))).hasSize(1);
    }

    @Property(seed = "6", tries = 200)
    void roundingToFourOrMoreDigitsIsAlwaysAllowedFor(
            @ForAll long seed, @ForAll @IntRange(min = 4, max = 15) int digits) {
        Random random = new Random(seed);
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(12) - 6);
        BigDecimal saved = BigDecimal.valueOf(value).round(new MathContext(digits));
        Rounding rounding = new Rounding();
        rounding.note(saved.doubleValue());
        if (saved.stripTrailingZeros().precision() >= 4) {
            assertThat(rounding.of(saved.doubleValue()) + 2 * Math.ulp(value))
                    .isBetween(Math.abs(value - saved.doubleValue()), Math.abs(value) * 6e-4);
        }
    }

    @Test
    void loneSerialsNeedNotAgreeButThoseOfALotMust() throws IOException {
        assertThat(changes(line("1,V,,,"), line("1,V,,,").replace("L,1,", "M,other,")))
                .isEmpty();
        String two = HEADER + "L,01,,X,,1,V,,,,INFO\nL,1,,X,,2,V,,,,INFO\n";
        assertThat(changes(two, two)).isEmpty();
        assertThat(changes(two, two.replace(",01,", ",001,").replace(",1,,X", ",0001,,X")))
                .hasSize(4);
    }

    @Test
    void pointsMatchInAnyOrderOfTheAxes() throws IOException {
        String old =
                HEADER + "L,1,temperature=-20;VCC=11.5,X,,1,V,,,,INFO\nL,1,temperature=75;VCC=11.5,X,,2,V,,,,INFO\n";
        assertThat(changes(old, old.replace("temperature=-20;VCC=11.5", "VCC=11.5;temperature=-20")))
                .isEmpty();
        assertThat(changes(old, old.replace("=75", "=70"))).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                                                     | no results below the header
            L,1,,X,,1,V,,,,PASS/L,1,,x,,1,V,,,,PASS                  | :3, cell D3: x comes twice
            L,1,,X,,1,V,,,,GOOD                                      | cell K2: unknown verdict 'GOOD'
            L,1,,X,,1,volts,,,,PASS                                  | cell G2: unknown unit
            L,1,,X,,01.Feb,V,,,,PASS                                 | cell F2: '01.Feb' is a date
            L,1,,X,,1 A,V,,,,PASS                                    | cell F2: '1 A' is not a voltage
            L,1,,,,1,V,,,,PASS                                       | the symbol is missing
            L,1,,X,,1,V,3,,2,PASS                                    | cell H2: min 3 is above max 2
            L,1.23457E+11,,X,,1,V,,,,PASS/L,1.23457E+11,,X,,1,V,,,,PASS | has shortened the serial
            """)
    void refusesWhatItCannotTrust(String lines, String message) {
        assertThatThrownBy(() -> read(HEADER + (lines == null ? "" : lines.replace('/', '\n'))))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void whatItWritesItReads() throws IOException {
        StringWriter text = new StringWriter();
        read(LOT).write(text);
        assertThat(changes(text.toString(), LOT)).isEmpty();
        assertThat(text.toString()).contains("0001,,ΔGv,R/G,1.0123456789012346,,0.8,1,1.2,PASS\n");
    }

    @Test
    void aToleranceIsAPercentage() {
        assertThat(Tolerance.parse("0.5 %").share()).isEqualTo(0.005);
        assertThat(Tolerance.parse("0").share()).isZero();
        for (String wrong : List.of("0.5", "2 V", "-1%", "101%", "much")) {
            assertThatThrownBy(() -> Tolerance.parse(wrong)).isInstanceOf(BadInput.class);
        }
    }

    private static String line(String valueToMax) {
        return HEADER + "L,1,,X,," + valueToMax + ",PASS\n";
    }

    private ResultTable read(String text) throws IOException {
        return ResultTable.read(Files.writeString(folder.resolve("results.csv"), text));
    }

    private List<String> changes(String old, String now) throws IOException {
        return changes(read(old), read(now));
    }

    private List<String> changes(ResultTable old, ResultTable now) {
        List<String> found = new ArrayList<>();
        outcome = Comparison.run(old, now, Tolerance.DEFAULT, part -> {
            part.changes().forEach(change -> found.add(part.serial() + " " + change));
            part.rows()
                    .forEach(row -> row.changes()
                            .forEach(change -> found.add(part.serial() + " " + row.symbol() + " " + change)));
        });
        assertThat(outcome.same()).isEqualTo(found.isEmpty());
        return found;
    }
}
