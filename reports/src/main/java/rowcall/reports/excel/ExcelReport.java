package rowcall.reports.excel;

import static rowcall.reports.excel.ExcelColumn.number;
import static rowcall.reports.excel.ExcelColumn.prose;
import static rowcall.reports.excel.ExcelColumn.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ooxml.POIXMLProperties;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import rowcall.framework.result.PlanRecord;
import rowcall.framework.result.RowRecord;
import rowcall.reports.content.Fact;
import rowcall.reports.content.Headline;
import rowcall.reports.content.Provenance;
import rowcall.reports.content.Tone;
import rowcall.reports.content.Wording;
import rowcall.reports.excel.Cells.Look;
import rowcall.reports.excel.Cells.Role;

/** A workbook whose rows are streamed to temporary files. Closing it removes those. */
public final class ExcelReport implements AutoCloseable {
    private final SXSSFWorkbook book = new SXSSFWorkbook(16);
    private final Cells cells = new Cells(book.getXSSFWorkbook());
    private final List<TableSheet> tables = new ArrayList<>();
    private final String title;
    private final String subject;
    private final Provenance provenance;
    private final int mostRows;

    /** The {@code title} is such as "Test report"; the {@code subject} heads every sheet. */
    public ExcelReport(String title, String subject, Provenance provenance) {
        this(title, subject, provenance, SpreadsheetVersion.EXCEL2007.getMaxRows());
    }

    ExcelReport(String title, String subject, Provenance provenance, int mostRows) {
        this.title = title;
        this.subject = subject;
        this.provenance = provenance;
        this.mostRows = mostRows;
        // POI's default marks every entry as Zip64, which LibreOffice takes for damage.
        book.setZip64Mode(Zip64Mode.AsNeeded);
        POIXMLProperties.CoreProperties properties =
                book.getXSSFWorkbook().getProperties().getCoreProperties();
        properties.setCreator("Rowcall");
        properties.setTitle(Wording.visible(title + " · " + subject));
        properties.setCreated(Optional.of(Date.from(provenance.date())));
    }

    /** The Summary sheet, begun with the conclusion, the cautions and the facts. */
    public FrontSheet front(Headline headline, List<String> cautions, List<Fact> facts) {
        FrontSheet front = new FrontSheet(sheet("Summary", title), cells, provenance);
        front.headline(headline, cautions);
        facts.forEach(fact -> front.line(fact.label(), fact.value(), null));
        return front;
    }

    /** A sheet of its own for a table, whose first {@code frozen} columns stay in view. */
    public TableSheet table(String name, int frozen, List<ExcelColumn> columns) {
        TableSheet table = new TableSheet(part -> sheet(name, name), cells, columns, frozen, mostRows);
        tables.add(table);
        return table;
    }

    /** The Conditions sheet: how each row of the plan is measured, and the {@code benchSeconds} that it takes. */
    public void conditions(double[] benchSeconds) {
        TableSheet sheet = table(
                "Conditions",
                2,
                List.of(
                        number("No.", 7, "0"),
                        text("Symbol", 12),
                        prose("Parameter", 32),
                        prose("Conditions", 46),
                        prose("Method", 34),
                        prose("Limits", 22),
                        text("Origin", 13),
                        prose("Note", 52),
                        number("Bench time, s", 11, "0.000"),
                        number("Share of bench time", 12, "0.0%")));
        PlanRecord plan = provenance.lot().plan();
        sheet.row(null, null, "Unless a row says otherwise", plan.defaults(), null, null, null, null, null, null);
        double total = Arrays.stream(benchSeconds).sum();
        for (int i = 0; i < benchSeconds.length; i++) {
            RowRecord row = plan.rows().get(i);
            String limits = row.channels().stream()
                    .map(channel -> channel.limits().toString())
                    .distinct()
                    .collect(Collectors.joining("; "));
            String origin = row.origin().label();
            sheet.row(
                    row.number(),
                    row.symbol(),
                    row.name(),
                    row.conditions(),
                    row.method(),
                    limits,
                    Wording.isLoosened(row) ? new Toned(origin, Tone.WARNING) : origin,
                    Wording.note(row),
                    benchSeconds[i],
                    benchSeconds[i] / total);
        }
    }

    /** The Charts sheet and the figures behind it, unless there is no chart. */
    public void charts(List<ExcelChart> charts) {
        if (!charts.isEmpty()) {
            SXSSFSheet drawn = sheet("Charts", "Charts");
            charts.forEach(new ChartSheet(drawn, table("Chart data", 0, ChartSheet.DATA))::add);
        }
    }

    public void write(OutputStream out) throws IOException {
        tables.forEach(TableSheet::finish);
        book.write(out);
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    /** A sheet with its title in the first row, set up to print one page wide. A name that is taken gets a number. */
    private SXSSFSheet sheet(String name, String heading) {
        String safe = WorkbookUtil.createSafeSheetName(Wording.shortened(Wording.visible(name), 25));
        String free = safe;
        for (int number = 2; book.getSheet(free) != null; number++) {
            free = safe + " " + number;
        }
        SXSSFSheet sheet = book.createSheet(free);
        String mark = provenance.simulated() ? "SIMULATED" : "";
        Row top = sheet.createRow(0);
        cells.put(top, 0, Wording.joined(" · ", mark, heading, subject), Look.of(Role.TITLE));
        Cells.fit(top, 2);
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        sheet.setMargin(PageMargin.LEFT, 0.5);
        sheet.setMargin(PageMargin.RIGHT, 0.5);
        PrintSetup print = sheet.getPrintSetup();
        print.setPaperSize(PrintSetup.A4_PAPERSIZE);
        print.setLandscape(true);
        print.setFitHeight((short) 0);
        sheet.getHeader().setRight(mark);
        // An ampersand starts a code in a footer, which holds 255 characters in all.
        sheet.getFooter()
                .setLeft(Wording.shortened(Wording.visible(subject), 80).replace("&", "&&"));
        sheet.getFooter().setRight("&A, page &P of &N");
        return sheet;
    }
}
