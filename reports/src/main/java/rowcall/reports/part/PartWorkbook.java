package rowcall.reports.part;

import static rowcall.reports.excel.ExcelColumn.number;
import static rowcall.reports.excel.ExcelColumn.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Limits;
import rowcall.reports.excel.ExcelColumn;
import rowcall.reports.excel.ExcelReport;
import rowcall.reports.excel.FrontSheet;
import rowcall.reports.excel.TableSheet;

/** One part's workbook: summary, results, and the conditions with each row's share of the bench time. */
final class PartWorkbook {
    private PartWorkbook() {}

    static void write(PartReport part, OutputStream out) throws IOException {
        try (ExcelReport book = new ExcelReport("Test report", part.subject(), part.provenance)) {
            FrontSheet summary = book.front(part.headline(), part.cautions(), part.facts());
            if (!part.troubles().isEmpty()) {
                summary.heading("Rows that did not pass");
                part.troubles()
                        .forEach(row -> summary.line(
                                row.plan().symbol(),
                                row.plan().name() + ". " + row.trouble(),
                                row.result().verdict()));
            }
            summary.equipment();
            results(part, book);
            book.conditions(part.rows.stream()
                    .mapToDouble(row -> row.result().benchSeconds())
                    .toArray());
            book.write(out);
        }
    }

    private static void results(PartReport part, ExcelReport book) {
        TableSheet sheet = book.table(
                "Results",
                2,
                List.of(
                        number("No.", 7, "0"),
                        text("Symbol", 12),
                        text("Parameter", 42),
                        text("Channel", 13),
                        number("Min", 9, "General"),
                        number("Typ", 9, "General"),
                        number("Max", 9, "General"),
                        number("Reading", 12, ExcelColumn.READING),
                        text("Unit", 8),
                        number("Margin", 11, ExcelColumn.READING),
                        number("Margin, share", 10, "0%"),
                        text("Verdict", 12),
                        text("Origin", 13),
                        number("Chamber, °C", 12, "0.0"),
                        ExcelColumn.prose("Remark", 44)));
        for (PartReport.Row row : part.rows) {
            RowRecord plan = row.plan();
            for (int channel = 0; channel < row.channels(); channel++) {
                Reading reading = row.reading(channel);
                Limits limits = row.limits(channel);
                sheet.row(
                        plan.number(),
                        plan.symbol(),
                        plan.name(),
                        reading.channel(),
                        limits.min(),
                        limits.typ(),
                        limits.max(),
                        reading.value(),
                        limits.unit(),
                        row.margin(channel).orElse(null),
                        row.marginShare(channel).orElse(null),
                        reading.verdict(),
                        plan.origin().label(),
                        row.result().temperature(),
                        reading.remark());
            }
        }
    }
}
