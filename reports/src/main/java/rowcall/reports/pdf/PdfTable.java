package rowcall.reports.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.awt.Color;
import java.util.List;
import rowcall.limits.Verdict;
import rowcall.reports.content.Tone;

/** A table whose header repeats on each page. A cell is a {@link PdfCell}, a {@link Verdict}, or anything's text. */
public final class PdfTable {
    private static final float SIZE = 7.2f;
    private static final float DETAIL_SIZE = 6.2f;
    private static final float SMALLEST = 5;
    private static final float PADDING = 2.5f;

    final PdfPTable table;
    private final Typeface typeface;
    private final List<PdfColumn> columns;
    private final float pointsPerShare;

    PdfTable(Typeface typeface, List<PdfColumn> columns, float width) {
        pointsPerShare = width
                / (float) columns.stream().mapToDouble(column -> column.width).sum();
        this.typeface = typeface;
        this.columns = columns;
        table = grid(0);
        for (PdfColumn column : columns) {
            PdfPCell cell = cell(typeface.phrase(column.heading, SIZE, true, Ink.HEADING), column.alignment);
            cell.setBackgroundColor(Ink.SHADE);
            cell.setVerticalAlignment(Element.ALIGN_BOTTOM);
            cell.setPaddingTop(2);
            cell.setPaddingBottom(4);
            table.addCell(cell);
        }
        table.setHeaderRows(1);
    }

    public void row(Object... cells) {
        fill(table, 0, List.of(cells), true);
        table.completeRow();
    }

    /** A row whose first columns hold {@code lead}, and whose others hold several lines that stay on one page. */
    public void group(List<Object> lead, List<List<Object>> lines) {
        int used = fill(table, 0, lead, true);
        PdfPTable inner = grid(used);
        for (List<Object> line : lines) {
            fill(inner, used, line, false);
            inner.completeRow();
        }
        PdfPCell holder = new PdfPCell();
        holder.addElement(inner);
        holder.setPadding(0);
        holder.setColspan(columns.size() - used);
        table.addCell(ruled(holder));
    }

    private PdfPTable grid(int from) {
        float[] widths = new float[columns.size() - from];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = columns.get(from + i).width;
        }
        PdfPTable grid = new PdfPTable(widths);
        grid.setWidthPercentage(100);
        grid.getDefaultCell().setBorder(Rectangle.NO_BORDER);
        return grid;
    }

    /** Returns the next free column. */
    private int fill(PdfPTable grid, int from, List<Object> cells, boolean ruled) {
        int column = from;
        for (Object value : cells) {
            PdfCell content = value instanceof PdfCell given
                    ? given
                    : value instanceof Verdict verdict
                            ? PdfCell.toned(verdict.name(), Tone.of(verdict))
                            : PdfCell.of(value.toString());
            PdfPCell cell = cell(content, columns.get(column));
            grid.addCell(ruled ? ruled(cell) : cell);
            column += content.span();
        }
        return column;
    }

    private PdfPCell cell(PdfCell content, PdfColumn column) {
        // A number broken over two lines reads as two numbers, so a lone word shrinks to fit instead.
        boolean word = content.span() == 1 && content.text().indexOf(' ') < 0;
        float size = word
                ? Math.max(
                        SMALLEST,
                        typeface.fitted(
                                content.text(), SIZE, content.bold(), pointsPerShare * column.width - 2 * PADDING))
                : SIZE;
        Tone tone = content.tone();
        Phrase text =
                typeface.phrase(content.text(), size, content.bold(), tone == null ? Ink.TEXT : new Color(tone.ink()));
        if (!content.detail().isEmpty()) {
            text.add(typeface.phrase(
                    (content.text().isEmpty() ? "" : "\n") + content.detail(), DETAIL_SIZE, false, Ink.QUIET));
        }
        PdfPCell cell = cell(text, content.span() > 1 ? Element.ALIGN_LEFT : column.alignment);
        cell.setColspan(content.span());
        if (tone != null) {
            cell.setBackgroundColor(new Color(tone.fill()));
        }
        return cell;
    }

    private static PdfPCell cell(Phrase text, int alignment) {
        PdfPCell cell = new PdfPCell(text);
        cell.setHorizontalAlignment(alignment);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setLeading(0, 1.18f);
        cell.setPadding(PADDING);
        cell.setPaddingTop(0);
        cell.setPaddingBottom(2.8f);
        return cell;
    }

    private static PdfPCell ruled(PdfPCell cell) {
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(Ink.RULE);
        cell.setBorderWidth(0.4f);
        return cell;
    }
}
