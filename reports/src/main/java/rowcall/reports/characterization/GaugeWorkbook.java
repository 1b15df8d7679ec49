package rowcall.reports.characterization;

import static rowcall.reports.excel.ExcelColumn.number;
import static rowcall.reports.excel.ExcelColumn.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import rowcall.limits.stats.GaugeRr;
import rowcall.reports.excel.ExcelColumn;
import rowcall.reports.excel.ExcelReport;
import rowcall.reports.excel.FrontSheet;
import rowcall.reports.excel.TableSheet;
import rowcall.reports.excel.Toned;

/** A gauge study's workbook: every channel, worst first. */
final class GaugeWorkbook {
    private static final String SIGMA = "0.000000";
    private static final String PERCENT = "0.0";

    private GaugeWorkbook() {}

    static void write(GaugeReport report, OutputStream out) throws IOException {
        try (ExcelReport book = new ExcelReport(GaugeReport.TITLE, report.subject(), report.provenance)) {
            FrontSheet front = book.front(report.headline(), report.cautions(), report.facts());
            front.line("Method", GaugeReport.method(), null);
            front.equipment();
            TableSheet sheet = book.table(
                    "Gauge",
                    2,
                    List.of(
                            text("Symbol", 12),
                            text("Channel", 13),
                            text("Rating", 13),
                            number("R&R, % of tolerance", 12, PERCENT),
                            number("Repeatability, %", 15, PERCENT),
                            number("Reproducibility, %", 17, PERCENT),
                            number("σ R&R", 12, SIGMA),
                            number("σ repeatability", 16, SIGMA),
                            number("σ reproducibility", 18, SIGMA),
                            number("σ parts", 12, SIGMA),
                            number("Mean", 12, ExcelColumn.READING),
                            number("Min", 9, "General"),
                            number("Max", 9, "General"),
                            text("Unit", 8)));
            for (GaugeStudy.Line line : report.study.lines()) {
                GaugeRr gauge = line.gauge();
                sheet.row(
                        line.row().symbol(),
                        line.row().channels().get(line.channel()).name(),
                        new Toned(line.rating().label, line.rating().tone),
                        line.combined().orElse(Double.NaN),
                        line.repeatability().orElse(Double.NaN),
                        line.reproducibility().orElse(Double.NaN),
                        gauge.combined(),
                        gauge.repeatability(),
                        gauge.reproducibility().orElse(Double.NaN),
                        gauge.parts().orElse(Double.NaN),
                        gauge.mean(),
                        line.limits().min(),
                        line.limits().max(),
                        line.row().unit());
            }
            book.write(out);
        }
    }
}
