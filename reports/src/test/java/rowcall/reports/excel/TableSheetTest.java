package rowcall.reports.excel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import rowcall.reports.Lots;
import rowcall.reports.Written;
import rowcall.reports.content.Provenance;

class TableSheetTest {
    @Test
    void aTableLongerThanASheetGoesOnInAnotherUnderItsHeader() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ExcelReport report = new ExcelReport("Report", "lot", Provenance.of(Lots.small()), 5)) {
            TableSheet table = report.table("Results", 0, List.of(ExcelColumn.number("n", 8, "0")));
            IntStream.range(0, 5).forEach(table::row);
            report.write(out);
        }

        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(Written.column(book.getSheet("Results"), "n")).containsExactly(0.0, 1.0, 2.0);
            assertThat(Written.column(book.getSheet("Results 2"), "n")).containsExactly(3.0, 4.0);
        }
    }
}
