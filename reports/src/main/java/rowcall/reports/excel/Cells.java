package rowcall.reports.excel;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import rowcall.limits.Verdict;
import rowcall.reports.content.Tone;
import rowcall.reports.content.Wording;

/** Puts values into cells: numbers as numbers, and text as text whatever it looks like. */
final class Cells {
    private static final int LONGEST = SpreadsheetVersion.EXCEL2007.getMaxTextLength() / 2;
    /** Excel reads {@code _x0041_} in a file as "A". */
    private static final Pattern ESCAPE_LIKE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    /** What a cell is for. */
    enum Role {
        TITLE,
        BANNER,
        HEADER,
        LABEL,
        BODY
    }

    record Look(
            Role role,
            String format,
            boolean wraps,
            boolean right,
            @Nullable Tone tone) {
        static Look of(Role role) {
            return new Look(role, "General", role != Role.TITLE, false, null);
        }

        Look in(Tone other) {
            return new Look(role, format, wraps, right, other);
        }
    }

    private final XSSFWorkbook book;
    private final Map<Look, CellStyle> styles = new HashMap<>();

    Cells(XSSFWorkbook book) {
        this.book = book;
    }

    /** Takes a number, an Instant, a Verdict, a {@link Toned}, or anything's text. Null and NaN leave the cell empty. */
    void put(Row row, int column, @Nullable Object value, Look look) {
        if (value instanceof Toned toned) {
            put(row, column, toned.value(), look.in(toned.tone()));
            return;
        }
        Cell cell = row.createCell(column);
        cell.setCellStyle(styles.computeIfAbsent(
                value instanceof Verdict verdict ? look.in(Tone.of(verdict)) : look, this::style));
        if (value instanceof Number number) {
            if (Double.isFinite(number.doubleValue())) {
                cell.setCellValue(number.doubleValue());
            }
        } else if (value instanceof Instant time) {
            cell.setCellValue(LocalDateTime.ofInstant(time, ZoneOffset.UTC));
        } else if (value != null && !value.toString().isEmpty()) {
            String text = Wording.visible(value.toString());
            cell.setCellValue(Wording.shortened(
                    text.contains("_x") ? ESCAPE_LIKE.matcher(text).replaceAll("_x005F_") : text, LONGEST));
        }
    }

    /** Spreadsheets fit a row to its wrapped text only when it is edited, so the lines are estimated here. */
    static int lines(@Nullable Object value, int width) {
        return value instanceof String text
                ? Math.max(
                        1,
                        text.lines()
                                .mapToInt(line -> 1 + line.length() / (width + 1))
                                .sum())
                : 1;
    }

    static void fit(Row row, int lines) {
        row.setHeightInPoints(Math.min(400, 2 + 13.5f * lines));
    }

    private CellStyle style(Look look) {
        XSSFCellStyle style = book.createCellStyle();
        XSSFFont font = book.createFont();
        Role role = look.role();
        Tone tone = look.tone();
        font.setFontHeightInPoints((short) (role == Role.BANNER ? 20 : role == Role.TITLE ? 13 : 10));
        font.setBold(tone == Tone.BAD || (role != Role.BODY && role != Role.LABEL));
        font.setColor(colour(
                tone != null
                        ? tone.ink()
                        : switch (role) {
                            case HEADER -> 0xFFFFFF;
                            case TITLE, BANNER -> 0x1F3A5F;
                            case LABEL -> 0x59636F;
                            case BODY -> 0x1A1F27;
                        }));
        style.setFont(font);
        if (tone != null || role == Role.HEADER) {
            style.setFillForegroundColor(colour(tone != null ? tone.fill() : 0x1F3A5F));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        if (role == Role.BODY || role == Role.LABEL) {
            style.setBorderBottom(BorderStyle.THIN);
            style.setBottomBorderColor(colour(0xDDE2E8));
        }
        style.setAlignment(look.right() ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        // Keeps a number clear of the text in the next column. LibreOffice loses an indent that neighbours do not
        // share.
        style.setIndention((short) (role == Role.TITLE ? 0 : 1));
        style.setVerticalAlignment(role == Role.HEADER ? VerticalAlignment.TOP : VerticalAlignment.CENTER);
        style.setWrapText(look.wraps());
        style.setDataFormat(book.createDataFormat().getFormat(look.format()));
        return style;
    }

    private static XSSFColor colour(int rgb) {
        return new XSSFColor(bytes(rgb));
    }

    static byte[] bytes(int rgb) {
        return new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb};
    }
}
