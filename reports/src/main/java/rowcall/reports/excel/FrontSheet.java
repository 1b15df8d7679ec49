package rowcall.reports.excel;

import java.time.LocalDate;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.Run;
import rowcall.reports.content.Headline;
import rowcall.reports.content.Provenance;
import rowcall.reports.content.Tone;
import rowcall.reports.content.Wording;
import rowcall.reports.excel.Cells.Look;
import rowcall.reports.excel.Cells.Role;

/** A workbook's first sheet, which reads like a page: a label, a text and perhaps a verdict on each line. */
public final class FrontSheet {
    private static final int LABEL_WIDTH = 28;
    private static final int TEXT_WIDTH = 84;
    private static final int MARK_WIDTH = 22;

    private final Sheet sheet;
    private final Cells cells;
    private final Provenance provenance;
    private int next = 1;

    FrontSheet(Sheet sheet, Cells cells, Provenance provenance) {
        this.sheet = sheet;
        this.cells = cells;
        this.provenance = provenance;
        sheet.setColumnWidth(0, 256 * LABEL_WIDTH);
        sheet.setColumnWidth(1, 256 * TEXT_WIDTH);
        sheet.setColumnWidth(2, 256 * MARK_WIDTH);
        sheet.getPrintSetup().setLandscape(false);
    }

    void headline(Headline headline, List<String> cautions) {
        Row row = sheet.createRow(next++);
        Look reason = Look.of(Role.BODY).in(headline.tone());
        cells.put(row, 0, headline.word(), Look.of(Role.BANNER).in(headline.tone()));
        cells.put(row, 1, headline.reason(), reason);
        cells.put(row, 2, null, reason);
        Cells.fit(row, Math.max(3, 1 + Cells.lines(headline.reason(), TEXT_WIDTH)));
        cautions.forEach(caution -> line(new Toned("Caution", Tone.WARNING), caution, null));
        next++;
    }

    public void heading(String text) {
        next++;
        cells.put(sheet.createRow(next++), 0, text, Look.of(Role.TITLE));
    }

    /** The cells are as in {@link TableSheet#row}. */
    public void line(Object label, Object text, @Nullable Object mark) {
        Row row = sheet.createRow(next++);
        cells.put(row, 0, label, Look.of(Role.LABEL));
        cells.put(row, 1, text, Look.of(Role.BODY));
        cells.put(row, 2, mark, Look.of(Role.BODY));
        Cells.fit(row, Math.max(Cells.lines(label, LABEL_WIDTH), Cells.lines(text, TEXT_WIDTH)));
    }

    /** The instruments of the runs, as they named themselves. */
    public void equipment() {
        heading("Instruments");
        List<Run.Equipment> overdue = provenance.overdue();
        for (Run.Equipment one : provenance.equipment()) {
            LocalDate due = one.calibrationDue();
            line(
                    one.name(),
                    Wording.joined(" at ", one.identity(), one.address()),
                    overdue.contains(one)
                            ? new Toned("OVERDUE " + due, Tone.WARNING)
                            : due == null ? null : "cal. due " + due);
        }
    }
}
