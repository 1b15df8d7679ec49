package rowcall.limits.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import rowcall.limits.BadInput;

/** An open xlsx file. POI is loaded only once this class is used. */
final class Workbook implements Closeable {
    /** Strings and styles are held in memory, unlike sheets. */
    private static final long MOST_HELD = 16 << 20;

    private final Path file;
    private final OPCPackage parts;

    Workbook(Path file, long maxBytes) {
        this.file = file;
        try {
            checkUnpackedSize(maxBytes);
            parts = OPCPackage.open(file.toFile(), PackageAccess.READ);
        } catch (BadInput e) {
            throw e.at(file + ", unpacked");
        } catch (IOException | OpenXML4JException | RuntimeException e) {
            throw damaged(file);
        }
    }

    /** Counts what really comes out, since the sizes that a zip file states need not be true. */
    private void checkUnpackedSize(long maxBytes) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        long held = 0;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                boolean streamed = entry.getName().startsWith("xl/worksheets/sheet");
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        total += count;
                        held += streamed ? 0 : count;
                        if (total > maxBytes || held > MOST_HELD) {
                            throw Text.tooLarge(total > maxBytes ? maxBytes : MOST_HELD);
                        }
                    }
                }
            }
        }
    }

    List<Grid> sheets() {
        try {
            XSSFReader reader = new XSSFReader(parts, true);
            reader.setUseReadOnlySharedStringsTable(true);
            SharedStrings strings = reader.getSharedStringsTable();
            StylesTable styles = reader.getStylesTable();
            List<Grid> sheets = new ArrayList<>();
            for (XSSFReader.SheetIterator each = reader.getSheetIterator(); each.hasNext(); ) {
                each.next().close();
                sheets.add(new SheetGrid(file, each.getSheetName(), each.getSheetPart(), strings, styles));
            }
            return sheets;
        } catch (IOException | OpenXML4JException | RuntimeException e) {
            throw damaged(file);
        }
    }

    static BadInput damaged(Path file) {
        return new BadInput(file + ": this is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV.");
    }

    @Override
    public void close() {
        parts.revert();
    }
}
