package rowcall.reports.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfDate;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfGraphics2D;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.Run;
import rowcall.reports.chart.Figure;
import rowcall.reports.content.Fact;
import rowcall.reports.content.Headline;
import rowcall.reports.content.Provenance;
import rowcall.reports.content.Tone;
import rowcall.reports.content.Wording;

/** An A4 report, written from top to bottom. Closing it finishes the file and leaves the stream open. */
public final class PdfReport implements AutoCloseable {
    private static final float MARGIN = 36;
    private static final float SIZE = 8;
    /** The longest fact that fits half the page's width. */
    private static final int SHORT_FACT = 44;

    private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 8);
    private final Typeface typeface = new Typeface(SystemFonts.ofThisMachine());
    private final Provenance provenance;
    private final PdfWriter writer;

    /** Starts the first page with its {@code title}, such as "Test report", and its {@code subject} under that. */
    public PdfReport(OutputStream out, String title, String subject, Provenance provenance) {
        this.provenance = provenance;
        writer = PdfWriter.getInstance(document, out);
        writer.setCloseStream(false);
        String name = title + " · " + subject;
        document.addTitle(Wording.visible(name));
        document.addCreator("Rowcall");
        document.open();
        writer.setPageEvent(new PageFrame(writer, typeface, name, provenance.simulated()));
        // Left alone, OpenPDF takes both of these from the clock.
        writer.getInfo()
                .put(
                        PdfName.CREATIONDATE,
                        new PdfDate(GregorianCalendar.from(provenance.date().atZone(ZoneOffset.UTC))));
        byte[] id = UUID.nameUUIDFromBytes((name + provenance.date()).getBytes(StandardCharsets.UTF_8))
                .toString()
                .getBytes(StandardCharsets.UTF_8);
        writer.getInfo().put(PdfName.FILEID, PdfEncryption.createInfoId(id, id));
        add(typeface.phrase(title, 18, true, Ink.HEADING), 0, 0);
        add(typeface.phrase(subject, 10.5f, false, Ink.QUIET), 1, 8);
    }

    /** The conclusion in large letters, and under it what the signer must know. */
    public void headline(Headline headline, List<String> cautions) {
        PdfPTable banner = layout(2, 3);
        Color ink = new Color(headline.tone().ink());
        for (Phrase text : List.of(
                typeface.phrase(headline.word(), 23, true, ink), typeface.phrase(headline.reason(), 9, false, ink))) {
            PdfPCell cell = plain(text, 10);
            cell.setBackgroundColor(new Color(headline.tone().fill()));
            cell.setVerticalAlignment(Element.ALIGN_MIDDLE);
            cell.setUseAscender(true);
            cell.setUseDescender(true);
            banner.addCell(cell);
        }
        banner.setSpacingAfter(4);
        document.add(banner);
        cautions(cautions);
    }

    /** Each on a line of its own, with a bar in the margin. */
    public void cautions(List<String> cautions) {
        PdfPTable lines = layout(1);
        for (String caution : cautions) {
            PdfPCell cell = plain(typeface.phrase(caution, SIZE, false, Ink.TEXT), 4);
            cell.setPaddingTop(0);
            cell.setPaddingLeft(8);
            cell.setBackgroundColor(new Color(0xFFF6DF));
            cell.setBorder(Rectangle.LEFT);
            cell.setUseVariableBorders(true);
            cell.setBorderWidthLeft(3);
            cell.setBorderColorLeft(new Color(0xC98A00));
            lines.addCell(cell);
        }
        document.add(lines);
    }

    /** Labelled values, two to a line, and then the long ones with a line each. */
    public void facts(List<Fact> facts) {
        PdfPTable grid = layout(76, 186, 76, 186);
        for (int span : new int[] {1, 3}) {
            for (Fact fact : facts) {
                if ((fact.value().length() > SHORT_FACT) == (span > 1)) {
                    grid.addCell(plain(typeface.phrase(fact.label(), SIZE, false, Ink.QUIET), 1));
                    PdfPCell value = plain(typeface.phrase(fact.value(), SIZE, false, Ink.TEXT), 1);
                    value.setColspan(span);
                    grid.addCell(value);
                }
            }
            grid.completeRow();
        }
        grid.setSpacingBefore(5);
        document.add(grid);
    }

    /** The instruments of the runs, as they named themselves. */
    public void equipment() {
        if (provenance.equipment().isEmpty()) {
            return;
        }
        heading("Instruments", Math.min(300, 12.0 * (1 + provenance.equipment().size())));
        List<Run.Equipment> overdue = provenance.overdue();
        table(
                List.of(
                        PdfColumn.left("Name", 62),
                        PdfColumn.left("Identity", 235),
                        PdfColumn.left("Address", 140),
                        PdfColumn.left("Calibration due", 86)),
                table -> {
                    for (Run.Equipment one : provenance.equipment()) {
                        String due = Objects.toString(one.calibrationDue(), "not given");
                        table.row(
                                one.name(),
                                one.identity(),
                                one.address(),
                                overdue.contains(one) ? PdfCell.toned(due + " OVERDUE", Tone.WARNING) : due);
                    }
                });
    }

    /** The printed figures and notes of the plan's rows, under the rows' numbers. */
    public void notes() {
        List<RowRecord> noted = provenance.lot().plan().rows().stream()
                .filter(row -> !Wording.note(row).isEmpty())
                .toList();
        if (!noted.isEmpty()) {
            heading("Notes");
            table(
                    List.of(
                            PdfColumn.right("No.", 19),
                            PdfColumn.left("Symbol", 50),
                            PdfColumn.left("Origin", 50),
                            PdfColumn.left("Note", 404)),
                    table -> noted.forEach(row -> table.row(
                            row.number(),
                            PdfCell.strong(row.symbol()),
                            row.origin().label(),
                            Wording.note(row))));
        }
    }

    /** A line to sign and date for each role. */
    public void signatures(String... roles) {
        PdfPTable lines = layout(10, 1, 10);
        lines.setSpacingBefore(30);
        lines.setKeepTogether(true);
        for (int i = 0; i < roles.length; i++) {
            PdfPCell cell = plain(typeface.phrase(roles[i] + ": name, signature and date", 7, false, Ink.QUIET), 1);
            cell.setBorder(Rectangle.TOP);
            cell.setBorderWidth(0.6f);
            lines.addCell(cell);
            if (i % 2 == 0) {
                lines.addCell("");
            }
        }
        lines.completeRow();
        document.add(lines);
    }

    /** A heading, on the next page if only a line or two would follow it on this one. */
    public void heading(String text) {
        heading(text, 50);
    }

    /** A heading, on the next page unless {@code room} points are left under it. */
    public void heading(String text, double room) {
        if (writer.getVerticalPosition(true) - document.bottom() < room + 28) {
            newPage();
        }
        add(typeface.phrase(text, 11, true, Ink.HEADING), 8, 5);
    }

    public void text(String text) {
        add(typeface.phrase(text, 7.5f, false, Ink.QUIET), 0, 5);
    }

    public void table(List<PdfColumn> columns, Consumer<PdfTable> rows) {
        PdfTable table = new PdfTable(typeface, columns, document.right() - document.left());
        rows.accept(table);
        table.table.setSpacingAfter(3);
        document.add(table.table);
    }

    /** Charts drawn as vectors, {@code across} to a line and each {@code height} points tall, under their captions. */
    public void charts(List<Figure> figures, int across, double height) {
        float width = (document.right() - document.left()) / across;
        PdfPTable grid = new PdfPTable(across);
        grid.setWidthPercentage(100);
        grid.getDefaultCell().setBorder(Rectangle.NO_BORDER);
        grid.setSplitRows(false);
        for (Figure figure : figures) {
            PdfTemplate canvas = PdfTemplate.createTemplate(writer, width - 4, (float) height);
            Graphics2D pen =
                    new PdfGraphics2D(canvas, canvas.getWidth(), canvas.getHeight(), typeface, false, false, 0);
            figure.chart().draw(pen, new Rectangle2D.Double(0, 0, canvas.getWidth(), height));
            pen.dispose();
            Phrase caption = typeface.phrase(Wording.shortened(figure.title(), 200), SIZE, true, Ink.TEXT);
            if (!figure.detail().isEmpty()) {
                caption.add(typeface.phrase("\n" + Wording.shortened(figure.detail(), 400), 6.8f, false, Ink.QUIET));
            }
            PdfPCell cell = plain(caption, 2);
            cell.setPaddingBottom((float) height + 10);
            cell.setCellEvent((self, box, layers) ->
                    layers[PdfPTable.TEXTCANVAS].addTemplate(canvas, box.getLeft(), box.getBottom() + 5));
            grid.addCell(cell);
        }
        grid.completeRow();
        document.add(grid);
    }

    public void newPage() {
        document.newPage();
    }

    @Override
    public void close() {
        document.close();
    }

    private void add(Phrase text, float before, float after) {
        Paragraph paragraph = new Paragraph(text);
        paragraph.setSpacingBefore(before);
        paragraph.setSpacingAfter(after);
        document.add(paragraph);
    }

    private static PdfPTable layout(float... widths) {
        PdfPTable table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        table.getDefaultCell().setBorder(Rectangle.NO_BORDER);
        return table;
    }

    private static PdfPCell plain(Phrase text, float padding) {
        PdfPCell cell = new PdfPCell(text);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setLeading(0, 1.22f);
        cell.setPadding(padding);
        return cell;
    }
}
