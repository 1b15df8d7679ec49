package rowcall.limits.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV with commas and decimal points, a cell at a time. Text that a spreadsheet would run as a formula gets a
 * leading apostrophe, which {@link Table} takes off. A failed write is an {@link UncheckedIOException}.
 */
public final class TableWriter {
    private static final String GUARDED = "=+-@'";

    private final CsvWriter csv;
    private final List<String> line = new ArrayList<>();

    /** Each finished line goes straight to {@code out}, which the caller buffers and closes. */
    public TableWriter(Writer out) {
        csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .quoteStrategy(new OtherSeparators())
                .build(out);
    }

    /** Where a spreadsheet splits at semicolons or tabs, the rest of such a cell must not begin a cell of its own. */
    private static final class OtherSeparators implements QuoteStrategy {
        @Override
        public boolean quoteValue(int lineNumber, int column, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    }

    public TableWriter text(String text) {
        line.add(needsGuard(text, 0) ? "'" + text : text);
        return this;
    }

    /** With as many digits as give the same number back; an empty cell for null. */
    public TableWriter number(@Nullable Double value) {
        String digits = value == null ? "" : value.toString();
        line.add(digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits);
        return this;
    }

    public void endLine() {
        csv.writeRecord(line);
        line.clear();
    }

    /** A whole line of text, such as the header. */
    public void line(List<String> texts) {
        texts.forEach(this::text);
        endLine();
    }

    static String unguarded(String cell) {
        return cell.startsWith("'") && needsGuard(cell, 1) ? cell.substring(1) : cell;
    }

    private static boolean needsGuard(String text, int from) {
        int first = from;
        while (first < text.length() && text.charAt(first) <= ' ') {
            first++;
        }
        return first < text.length() && GUARDED.indexOf(text.charAt(first)) >= 0;
    }
}
