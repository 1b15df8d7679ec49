package rowcall.reports.excel;

import java.util.List;
import java.util.function.IntFunction;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.jspecify.annotations.Nullable;
import rowcall.reports.excel.Cells.Look;
import rowcall.reports.excel.Cells.Role;

/** A table under a title, with a frozen, filtered header. Past a sheet's last row it goes on in another sheet. */
public final class TableSheet {
    private static final int HEADER_ROW = 1;

    /** The characters that a cell's indent takes from its column. */
    private static final int INDENT = 2;

    private final IntFunction<SXSSFSheet> sheets;
    private final Cells cells;
    private final List<ExcelColumn> columns;
    private final List<Look> looks;
    private final int frozen;
    private final int mostRows;
    private SXSSFSheet sheet;
    private int sheetCount = 1;
    private int next = HEADER_ROW + 1;

    /** {@code sheets} makes the first, second… sheet, with its title. */
    TableSheet(IntFunction<SXSSFSheet> sheets, Cells cells, List<ExcelColumn> columns, int frozen, int mostRows) {
        this.sheets = sheets;
        this.cells = cells;
        this.columns = columns;
        this.frozen = frozen;
        this.mostRows = mostRows;
        looks = columns.stream()
                .map(column -> new Look(Role.BODY, column.format(), column.wraps(), column.numeric(), null))
                .toList();
        sheet = headed(sheets.apply(1));
    }

    /** Each value is a number, an Instant, a {@link Verdict}, a {@link Toned} or anything's text; null and NaN are empty. */
    public void row(@Nullable Object... values) {
        if (next == mostRows) {
            finish();
            sheet = headed(sheets.apply(++sheetCount));
            next = HEADER_ROW + 1;
        }
        Row row = sheet.createRow(next++);
        int lines = 1;
        for (int i = 0; i < values.length; i++) {
            cells.put(row, i, values[i], looks.get(i));
            if (columns.get(i).wraps()) {
                lines = Math.max(lines, Cells.lines(values[i], columns.get(i).width()));
            }
        }
        if (lines > 1) {
            Cells.fit(row, lines);
        }
    }

    /** A formula's reference to a column of the rows that were written last. */
    String lastCells(int column, int rows) {
        return new CellRangeAddress(next - rows, next - 1, column, column).formatAsString(sheet.getSheetName(), true);
    }

    void finish() {
        sheet.setAutoFilter(new CellRangeAddress(HEADER_ROW, next - 1, 0, columns.size() - 1));
    }

    private SXSSFSheet headed(SXSSFSheet fresh) {
        Row header = fresh.createRow(HEADER_ROW);
        int lines = 1;
        int width = 0;
        for (int i = 0; i < columns.size(); i++) {
            ExcelColumn column = columns.get(i);
            fresh.setColumnWidth(i, 256 * (column.width() + INDENT));
            cells.put(header, i, column.heading(), new Look(Role.HEADER, "General", true, column.numeric(), null));
            lines = Math.max(lines, Cells.lines(column.heading(), column.width() - 1));
            width += column.width() + INDENT;
        }
        Cells.fit(header, lines + 1); // The filter's button takes the last line.
        fresh.createFreezePane(frozen, HEADER_ROW + 1);
        fresh.setRepeatingRows(new CellRangeAddress(HEADER_ROW, HEADER_ROW, -1, -1));
        // Squeezed onto one page's width, a wider table could not be read.
        if (width > 290) {
            fresh.getPrintSetup().setFitWidth((short) (1 + width / 200));
            if (frozen > 0) {
                fresh.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, frozen - 1));
            }
        }
        return fresh;
    }
}
