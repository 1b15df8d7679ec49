package rowcall.limits.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.jspecify.annotations.Nullable;
import rowcall.limits.Quantity;

/**
 * One sheet, streamed. POI's own sheet handler would round numbers as they are shown, and would give a formula that
 * was never worked out as an empty cell, which here means "no limit".
 */
final class SheetGrid implements Grid {
    private static final int MOST_COLUMNS = 16_384;
    private static final int MOST_MERGED = 100_000;

    private final Path file;
    private final String name;
    private final PackagePart part;
    private final @Nullable SharedStrings strings;
    private final @Nullable StylesTable styles;
    private final Map<String, Shown> shownByStyle = new HashMap<>();
    private @Nullable Map<Long, List<CellRangeAddress>> mergedFromRow;

    private enum Shown {
        NUMBER,
        PERCENT,
        DATE
    }

    SheetGrid(Path file, String name, PackagePart part, @Nullable SharedStrings strings, @Nullable StylesTable styles) {
        this.file = file;
        this.name = name;
        this.part = part;
        this.strings = strings;
        this.styles = styles;
    }

    @Override
    public void read(Rows rows) {
        try (InputStream in = part.getInputStream()) {
            Map<Long, List<CellRangeAddress>> merged = merged();
            Map<CellRangeAddress, String> carried = new HashMap<>();
            XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
            long last = 0;
            while (advanceTo(xml, "row")) {
                String stated = xml.getAttributeValue(null, "r");
                long number = stated == null ? last + 1 : Long.parseLong(stated);
                last = number;
                List<String> cells = cells(xml);
                // A cell merged downwards holds for each row that it covers.
                carried.keySet().removeIf(range -> range.getLastRow() + 1L < number);
                carried.forEach((range, text) -> put(cells, range.getFirstColumn(), text));
                for (CellRangeAddress range : merged.getOrDefault(number, List.of())) {
                    carried.put(range, range.getFirstColumn() < cells.size() ? cells.get(range.getFirstColumn()) : "");
                }
                if (!rows.take(number, cells)) {
                    return;
                }
            }
        } catch (IOException | XMLStreamException | IllegalArgumentException | IllegalStateException e) {
            throw Workbook.damaged(file);
        }
    }

    /** Merged ranges are listed after the rows, so they take a pass of their own. */
    private Map<Long, List<CellRangeAddress>> merged() throws IOException, XMLStreamException {
        if (mergedFromRow == null) {
            Map<Long, List<CellRangeAddress>> found = new HashMap<>();
            try (InputStream in = part.getInputStream()) {
                XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
                for (int count = 0; advanceTo(xml, "mergeCell"); count++) {
                    if (count > MOST_MERGED) {
                        throw Workbook.damaged(file);
                    }
                    CellRangeAddress range = CellRangeAddress.valueOf(attribute(xml, "ref"));
                    found.computeIfAbsent(range.getFirstRow() + 1L, row -> new ArrayList<>())
                            .add(range);
                }
            }
            mergedFromRow = found;
        }
        return mergedFromRow;
    }

    private List<String> cells(XMLStreamReader xml) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        int column = -1;
        while (advanceWithin(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                String place = attribute(xml, "r");
                column = place.isEmpty() ? column + 1 : new CellReference(place).getCol();
                put(cells, column, cell(xml));
            }
        }
        return cells;
    }

    private void put(List<String> cells, int column, String text) {
        if (column < 0 || column >= MOST_COLUMNS) {
            throw Workbook.damaged(file);
        }
        if (!text.isEmpty()) {
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, text);
        }
    }

    private String cell(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        String formula = "";
        StringBuilder content = new StringBuilder();
        while (advanceWithin(xml, "c")) {
            switch (xml.getLocalName()) {
                case "v", "t" -> content.append(xml.getElementText());
                case "f" -> formula = "=" + xml.getElementText();
                default -> {}
            }
        }
        String value = content.toString();
        if (value.isEmpty()) {
            return type.equals("str") ? "" : formula;
        }
        return switch (type) {
            case "s" -> shared(Integer.parseInt(value.strip()));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "", "n" -> number(Double.parseDouble(value), shownByStyle.computeIfAbsent(style, this::shown));
            default -> value;
        };
    }

    private String shared(int index) {
        if (strings == null) {
            throw Workbook.damaged(file);
        }
        return strings.getItemAt(index).getString();
    }

    private static String number(double value, Shown shown) {
        if (shown == Shown.DATE) {
            return DateUtil.isValidExcelDate(value)
                    ? DateUtil.getLocalDateTime(value).toLocalDate().toString()
                    : "#DATE";
        }
        // A spreadsheet works to 15 digits; what follows them is noise from its arithmetic.
        String digits = Quantity.plain(shown == Shown.PERCENT ? value * 100 : value, 15);
        return Numerals.unmistakable(digits) + (shown == Shown.PERCENT ? "%" : "");
    }

    private Shown shown(String index) {
        CellStyle style = styles == null || index.isEmpty() ? null : styles.getStyleAt(Integer.parseInt(index));
        String format = style == null ? null : style.getDataFormatString();
        if (style == null || format == null) {
            return Shown.NUMBER;
        }
        if (DateUtil.isADateFormat(style.getDataFormat(), format)) {
            return Shown.DATE;
        }
        return format.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%") ? Shown.PERCENT : Shown.NUMBER;
    }

    private static String attribute(XMLStreamReader xml, String attribute) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
    }

    private static boolean advanceTo(XMLStreamReader xml, String element) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals(element)) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next element's start, unless {@code parent} ends first. */
    private static boolean advanceWithin(XMLStreamReader xml, String parent) throws XMLStreamException {
        while (true) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(parent)) {
                return false;
            }
        }
    }

    @Override
    public String where(long row) {
        return file + ", sheet '" + name + "', row " + row;
    }

    @Override
    public boolean commaSeparated() {
        return false;
    }

    @Override
    public boolean delimited() {
        return false;
    }
}
