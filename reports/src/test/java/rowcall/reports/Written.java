package rowcall.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import rowcall.framework.result.LotResults;

/** Writes a report in memory and reads it back. */
public final class Written {
    private Written() {}

    public static byte[] bytes(LotResults results, ReportFile file) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Reports.write(results, file, out);
        return out.toByteArray();
    }

    public static String text(LotResults results, ReportFile file) throws IOException {
        return new String(bytes(results, file), StandardCharsets.UTF_8);
    }

    public static List<String> pages(LotResults results) throws IOException {
        return pages(bytes(results, ReportFile.PDF));
    }

    /** Each page's text, with every run of white space as one space. */
    public static List<String> pages(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                PDFTextStripper stripper = new PDFTextStripper();
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document).replaceAll("\\s+", " "));
            }
            return pages;
        }
    }

    public static XSSFWorkbook workbook(LotResults results) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(bytes(results, ReportFile.WORKBOOK)));
    }

    /** A table's column under its heading: a Double, a String or null for each row. A formula fails the test. */
    public static List<Object> column(Sheet sheet, String heading) {
        int index = -1;
        for (Cell cell : sheet.getRow(1)) {
            index = cell.getStringCellValue().equals(heading) ? cell.getColumnIndex() : index;
        }
        assertThat(index).as("column " + heading).isNotNegative();
        List<Object> values = new ArrayList<>();
        for (int row = 2; row <= sheet.getLastRowNum(); row++) {
            values.add(value(sheet.getRow(row).getCell(index, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK)));
        }
        return values;
    }

    /** Every value of a sheet that is not empty. */
    public static List<Object> values(Sheet sheet) {
        List<Object> values = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cell -> values.add(value(cell))));
        values.removeIf(Objects::isNull);
        return values;
    }

    private static Object value(Cell cell) {
        return switch (cell.getCellType()) {
            case NUMERIC -> cell.getNumericCellValue();
            case STRING -> cell.getStringCellValue();
            case BLANK -> null;
            default -> throw new AssertionError(cell.getAddress() + " is " + cell.getCellType());
        };
    }
}
