package rowcall.limits.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rowcall.limits.BadInput;
import rowcall.limits.Limits;
import rowcall.limits.Unit;

class LimitTableTest {
    private static final String HEADER = "symbol;min;typ;max;unit\n";
    private static final Map<String, Limits> CLEAN = Map.of(
            "ΔVc1", new Limits(-0.8, null, 1.125, Unit.parse("")), "Tr", new Limits(null, 2.5, 30.0, Unit.parse("us")));

    @TempDir
    Path folder;

    private static Map<String, Limits> read(Path file) {
        return LimitTable.read(file).stream()
                .collect(Collectors.toMap(LimitTable.Line::symbol, LimitTable.Line::limits));
    }

    private Map<String, Limits> read(String text, String charset) throws IOException {
        return read(Files.write(folder.resolve("lab.csv"), text.getBytes(Charset.forName(charset))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "symbol,min,typ,max,unit\nΔVc1,-0.8,,1.125,\nTr,,2.5,30,µs\n",
                "\ufeff\"symbol\";min;typ;max;unit\r\nΔVc1;-0,8;;1,125;\r\n;;;;\r\n\r\nTr;-;2,5;30;us",
                "sep=;\nLimits, 3\" reel\n\nUnit;Max.;Note;MIN;Typical;Symbol\n—;1,125;a, b;−0,8;—;ΔVc1\nµs;30;;;2,5;Tr\n",
                "symbol\tmin\ttyp\tmax\tunit\r ΔVc1\u00a0\t-.8\t\t1.125\rTr\t\t2500 ns\t3E1\tµs\r",
                "symbol, min, typ, max, unit\n\"ΔVc1\", \"-0,8\", , 1.125,\nTr,,2.5 us,0.03 ms,\n",
                "symbol,min,typ,max,unit\nÎ”Vc1,\"-0,8\",,\"1,125\",\nsymbol,min,typ,max,unit\nTr,,\"2,5\",30,Âµs\n"
            })
    void readsAFileHoweverItWasSaved(String text) throws IOException {
        assertThat(read(text, "UTF-8")).isEqualTo(CLEAN);
        assertThat(read(text, "UTF-16LE")).isEqualTo(CLEAN);
    }

    @Test
    void restoresTheDeltaThatWindows1252Lost() throws IOException {
        assertThat(read(HEADER + "ΔVc1;-0,8;;1,125;\nTr;—;2,5;30;µs", "windows-1252"))
                .isEqualTo(CLEAN);
    }

    @Test
    void takesAMarkForThousandsWhereTheFileShowsThat() throws IOException {
        assertThat(read(HEADER + "A;1.000;1 100,5;1.234,5;mV", "UTF-8"))
                .containsEntry("A", new Limits(1000.0, 1100.5, 1234.5, Unit.parse("mV")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "A;1;;1,234;V|lab.csv:2, cell D2: '1,234' is ambiguous",
                "A;0,5;;1.234;V|cell D2: '1.234' is ambiguous",
                "A;0,5;0.6;1,234;V|cell D2: '1,234' is ambiguous",
                "A;3;;2;V|cell B2: min 3 is above max 2",
                "A;#DIV/0!;;2;V|cell B2: '#DIV/0!' is a spreadsheet's error",
                "A;01. Mai;;2;V|cell B2: '01. Mai' is a date",
                "A;01.05.2024;;2;V|is a date",
                "A;5-;;9;V|'5-' is not a number",
                "A;1 2;;99;V|'1 2' is not a number",
                "A;NaN;;2;V|'NaN' is not a number",
                "A;1;;1e999;V|'1e999' is not a number",
                "A;1 mA;;2;V|cell B2: '1 mA' is a current",
                "A;1;;2 mV;|cell B2: '1' has no unit",
                "A;1;;2;Volts!|cell E2: unknown unit",
                "A;1;;2;?A|lost a letter",
                ";1;;2;V|cell A2: these limits have no symbol",
                "ΔA;1;;2;V//da;1;;2;V|cell A3: 'da' is listed twice",
                "A;1;;2;V;5|cell F2: this line has more cells",
                "A;1;;2;\"V//B;1;;2;V|lab.csv:2: a quotation mark",
                ";;;;|no limits below the header"
            })
    void refusesWithTheCell(String lines, String message) {
        assertThatThrownBy(() -> read(HEADER + lines.replace("//", "\n"), "UTF-8"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesAHeaderThatWouldLoseALimit() {
        assertThatThrownBy(() -> read("symbol,min,mx,unit\nA,1,2,V", "UTF-8"))
                .hasMessageContaining("lab.csv:1: there is no column 'max'");
        assertThatThrownBy(() -> read("symbol,min,max,Max,unit\nA,1,2,3,V", "UTF-8"))
                .hasMessageContaining("two columns 'max'");
        assertThatThrownBy(() -> read("", "UTF-8")).hasMessageContaining("no header");
    }

    @Test
    void givesBackWhatItWrote() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<LimitTable.Line> lines = new ArrayList<>();
        for (String start : List.of("=1+", "-", "'", "'=", "@", "a,\"b\";\n", "电", "Fc'")) {
            for (int i = 0; i < 50; i++) {
                double min = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-20, 20));
                Limits limits = new Limits(min, random.nextInt(9999) / 1000.0, null, Unit.parse("kohm"));
                lines.add(new LimitTable.Line(start + i, limits, ""));
            }
        }
        StringBuilder text = new StringBuilder();
        LimitTable.write(lines, text);
        Map<String, Limits> back = read(text.toString(), "UTF-8");
        assertThat(text).contains("\n'=1+0,").doesNotContain("\n=", "\n@", "\n-");
        assertThat(lines).allSatisfy(line -> assertThat(back).containsEntry(line.symbol(), line.limits()));
    }

    /** The clean table on a second sheet, below a title, changed by {@code edit}. */
    private Path workbook(Consumer<Sheet> edit) throws IOException {
        Path file = folder.resolve("lab.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            book.createSheet("Cover").createRow(0).createCell(0).setCellValue("Limits");
            Sheet sheet = book.createSheet("Lab");
            Object[][] rows = {
                {"Rev. B"},
                {"Symbol", "Min", "Typ", "Max", "Unit"},
                {"ΔVc1", -0.8, "—", 1.125},
                {"Tr", "", "2,5", 30.0, "µs"}
            };
            for (int r = 0; r < rows.length; r++) {
                Row row = sheet.createRow(r);
                for (int c = 0; c < rows[r].length; c++) {
                    if (rows[r][c] instanceof Double number) {
                        row.createCell(c).setCellValue(number);
                    } else {
                        row.createCell(c).setCellValue((String) rows[r][c]);
                    }
                }
            }
            edit.accept(sheet);
            book.write(out);
        }
        return file;
    }

    private static Consumer<Sheet> maxShownAs(String format) {
        return sheet -> {
            CellStyle style = sheet.getWorkbook().createCellStyle();
            style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
            sheet.getRow(2).getCell(3).setCellStyle(style);
        };
    }

    @Test
    void readsAWorkbooksNumbersUnrounded() throws IOException {
        assertThat(read(workbook(maxShownAs("0.0")))).isEqualTo(CLEAN);
    }

    @Test
    void givesAMergedCellToEachRowThatItCovers() throws IOException {
        Path file = workbook(sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf("B3:B4")));
        assertThat(read(file).get("Tr").min()).isEqualTo(-0.8);
    }

    @Test
    void readsAPercentageAsItIsShown() throws IOException {
        Path file = workbook(
                maxShownAs("0%").andThen(sheet -> sheet.getRow(2).createCell(4).setCellValue("%")));
        assertThat(read(file).get("ΔVc1").max()).isEqualTo(112.5);
    }

    @Test
    void refusesADateOrAFormulaWithNoResultInAWorkbook() {
        assertThatThrownBy(() -> read(workbook(maxShownAs("d-mmm"))))
                .hasMessageContaining("sheet 'Lab', row 3, cell D3")
                .hasMessageContaining("is a date");
        assertThatThrownBy(() ->
                        read(workbook(sheet -> sheet.getRow(2).createCell(3).setCellFormula("1+1"))))
                .hasMessageContaining("cell D3: '=1+1' is a formula with no result");
    }

    @Test
    void refusesAWorkbookThatUnpacksToTooMuch() throws IOException {
        Path file = folder.resolve("large.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[17 << 20]);
        }
        assertThatThrownBy(() -> read(file)).hasMessageContaining("unpacked: it holds more than 16 MB");
    }

    @Test
    void refusesHalfAWorkbook() throws IOException {
        Path file = workbook(sheet -> {});
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 1500));
        assertThatThrownBy(() -> read(file)).isInstanceOf(BadInput.class).hasMessageContaining("damaged");
    }
}
