package rowcall.limits.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import rowcall.limits.BadInput;

/** A text file, split at one separator. Excel's {@code sep=} line needs no care: it is a title like any other. */
record CsvGrid(Path file, Charset charset, char separator) implements Grid {
    private static final int LONGEST_CELL = 1 << 20;

    /** One reading for each separator in use. Only the right one will show the header. */
    static List<Grid> readings(Path file) throws IOException {
        Charset charset;
        try {
            charset = Text.charset(file);
        } catch (BadInput e) {
            throw new BadInput("this is neither CSV nor xlsx, or it is damaged. Save it as one of them.")
                    .at(file.toString());
        }
        return Stream.of(',', ';', '\t', '|')
                .<Grid>map(separator -> new CsvGrid(file, charset, separator))
                .toList();
    }

    @Override
    public void read(Rows rows) throws IOException {
        long line = 0;
        try (BufferedReader text =
                        new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset.newDecoder()));
                CsvReader<CsvRecord> records = records(text)) {
            for (CsvRecord record : records) {
                line = record.getStartingLineNumber();
                if (!rows.take(line, record.getFields())) {
                    return;
                }
            }
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (CsvParseException e) {
            throw new BadInput(
                            "a quotation mark from here on is out of place or never closed, or a line is far too long."
                                    + " Mend it, or save the file again as CSV.")
                    .at(where(line + 1));
        }
    }

    private CsvReader<CsvRecord> records(BufferedReader text) throws IOException {
        text.mark(1);
        if (text.read() != '\ufeff') {
            text.reset();
        }
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .maxBufferSize(LONGEST_CELL)
                .ofCsvRecord(text);
    }

    @Override
    public String where(long row) {
        return file + ":" + row;
    }

    @Override
    public boolean commaSeparated() {
        return separator == ',';
    }

    @Override
    public boolean delimited() {
        return true;
    }
}
