package rowcall.reports.characterization;

import static rowcall.reports.excel.ExcelColumn.READING;
import static rowcall.reports.excel.ExcelColumn.number;
import static rowcall.reports.excel.ExcelColumn.prose;
import static rowcall.reports.excel.ExcelColumn.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Limits;
import rowcall.limits.stats.Summary;
import rowcall.reports.content.Tone;
import rowcall.reports.excel.ExcelColumn;
import rowcall.reports.excel.ExcelReport;
import rowcall.reports.excel.FrontSheet;
import rowcall.reports.excel.TableSheet;
import rowcall.reports.excel.Toned;

/** A sweep's workbook: the PDF's tables and plots as numbers, and every reading with its margin. */
final class CharacterizationWorkbook {
    private static final String SLOPE = "0.000E+00";

    private final Findings findings;
    private final List<Variable> variables;
    private final ExcelReport book;

    private CharacterizationWorkbook(Findings findings, ExcelReport book) {
        this.findings = findings;
        this.variables = findings.sweep().variables();
        this.book = book;
    }

    static void write(Synopsis synopsis, OutputStream out) throws IOException {
        try (ExcelReport book = new ExcelReport(Synopsis.TITLE, synopsis.subject(), synopsis.provenance())) {
            CharacterizationWorkbook sheets = new CharacterizationWorkbook(synopsis.findings(), book);
            sheets.summary(synopsis);
            sheets.corners();
            sheets.coefficients();
            sheets.findings.sweep().varied().forEach(sheets::trends);
            sheets.findings.shmoos().forEach(sheets::shmoo);
            sheets.proposals();
            sheets.readings();
            book.conditions(sheets.findings.sweep().benchSeconds());
            book.write(out);
        }
    }

    private void summary(Synopsis synopsis) {
        FrontSheet front = book.front(synopsis.headline(), synopsis.cautions(), synopsis.facts());
        if (!synopsis.gaps().isEmpty()) {
            front.heading("Rows without readings");
            synopsis.gaps().forEach(gap -> front.line(gap.label(), gap.value(), null));
        }
        front.heading("How to read the sheets");
        front.line("Worst corners", Synopsis.CORNERS, null);
        front.line("Coefficients", Synopsis.COEFFICIENTS, null);
        front.line(
                "Against…, Shmoo",
                "The variables that a sheet does not show are held at " + findings.held()
                        + ". A shmoo's cell counts the parts that were outside a limit or gave no reading.",
                null);
        front.line(synopsis.proposalsTitle(), synopsis.proposalsNote(), null);
        front.equipment();
    }

    private void corners() {
        TableSheet sheet = measurementSheet(
                "Worst corners",
                List.of(
                        number("Lowest", 11, READING),
                        number("Highest", 11, READING),
                        number("Readings outside", 10, "0"),
                        number("Readings", 10, "0")));
        for (Findings.Row row : findings.rows()) {
            WorstCorner corner = row.corner();
            Summary range = corner.range();
            List<@Nullable Object> cells = cells(row.record(), corner.worst());
            cells.add(range == null ? null : range.min());
            cells.add(range == null ? null : range.max());
            cells.add(corner.outside() == 0 ? 0 : new Toned(corner.outside(), corner.tone()));
            cells.add(corner.measurements());
            sheet.row(cells.toArray());
        }
    }

    private void readings() {
        TableSheet sheet = measurementSheet("Readings", List.of());
        for (Findings.Row row : findings.rows()) {
            findings.sweep()
                    .measurements(row.index())
                    .forEach(one -> sheet.row(cells(row.record(), one).toArray()));
        }
    }

    private TableSheet measurementSheet(String name, List<ExcelColumn> more) {
        List<ExcelColumn> columns =
                new ArrayList<>(List.of(text("Symbol", 12), text("Channel", 13), text("Serial", 14)));
        variables.forEach(variable -> columns.add(number(variable.label(), 14, "General")));
        columns.addAll(List.of(
                number("Chamber, °C", 11, "0.0"),
                number("Min", 9, "General"),
                number("Max", 9, "General"),
                number("Reading", 12, READING),
                text("Unit", 8),
                number("Margin", 11, READING),
                text("Judged", 9),
                text("Outside", 13)));
        columns.addAll(more);
        return book.table(name, 2, columns);
    }

    private List<@Nullable Object> cells(RowRecord row, Measurement one) {
        List<@Nullable Object> cells = new ArrayList<>(
                List.of(row.symbol(), row.channels().get(one.channel()).name(), one.serial()));
        variables.forEach(
                variable -> cells.add(variable.values().get(one.corner().step(variable))));
        Toned outside = new Toned(one.hasValue() ? "OUTSIDE" : "NO READING", one.judged() ? Tone.BAD : Tone.WARNING);
        cells.addAll(Arrays.asList(
                one.temperature(),
                one.limits().min(),
                one.limits().max(),
                one.value(),
                row.unit(),
                one.margin().orElse(Double.NaN),
                one.judged() ? "yes" : "no",
                one.outside() ? outside : null));
        return cells;
    }

    private void coefficients() {
        TableSheet sheet = book.table(
                "Coefficients",
                2,
                List.of(
                        text("Symbol", 12),
                        text("Channel", 13),
                        text("Variable", 18),
                        text("Rounded", 32),
                        number("Coefficient", 13, SLOPE),
                        number("Standard error", 13, SLOPE),
                        text("Unit", 13),
                        number("R²", 8, "0.000"),
                        number("Parts", 8, "0"),
                        number("Readings", 10, "0")));
        for (Coefficient one : findings.coefficients()) {
            sheet.row(
                    one.row().symbol(),
                    one.channelName(),
                    one.variable().name(),
                    one,
                    one.slope().value(),
                    one.slope().standardError().orElse(Double.NaN),
                    one.unit(),
                    one.explained().orElse(Double.NaN),
                    one.parts(),
                    one.readings());
        }
    }

    private void trends(Variable variable) {
        TableSheet sheet = book.table(
                "Against " + variable.name(),
                2,
                List.of(
                        text("Symbol", 12),
                        text("Channel", 13),
                        number(variable.label(), 14, variable.isTemperature() ? "0.0" : "General"),
                        number("Mean", 12, READING),
                        number("Lowest", 12, READING),
                        number("Highest", 12, READING),
                        number("Min", 9, "General"),
                        number("Max", 9, "General"),
                        number("σ", 11, READING),
                        text("Unit", 8),
                        number("Parts read", 8, "0"),
                        number("Parts outside", 10, "0")));
        for (Findings.Row row : findings.rows()) {
            for (Trend trend : row.along(variable)) {
                RowRecord.Channel channel = row.record().channels().get(trend.channel());
                for (Trend.Spread point : trend.points()) {
                    Summary parts = Objects.requireNonNullElse(
                            point.readings(), new Summary(0, Double.NaN, 0, Double.NaN, Double.NaN));
                    sheet.row(
                            row.record().symbol(),
                            channel.name(),
                            point.x(),
                            parts.mean(),
                            parts.min(),
                            parts.max(),
                            channel.limits().min(),
                            channel.limits().max(),
                            parts.n() > 1 ? parts.sigma() : null,
                            row.record().unit(),
                            parts.n(),
                            point.outside() == 0 ? 0 : new Toned(point.outside(), Tone.WARNING));
                }
            }
        }
    }

    private void shmoo(Shmoo overall) {
        Variable across = overall.across();
        List<ExcelColumn> columns =
                new ArrayList<>(List.of(text("Rows", 12), number(overall.up().label(), 14, "General")));
        for (int x = 0; x < across.values().size(); x++) {
            columns.add(number(
                    across.setting(x).replace("=", "\n"),
                    Math.max(9, across.name().length() + 2),
                    "0"));
        }
        TableSheet sheet = book.table("Shmoo", 2, columns);
        grid(sheet, "All rows", overall);
        for (Findings.Row row : findings.rows()) {
            row.shmoos().stream()
                    .filter(overall::hasAxesOf)
                    .forEach(own -> grid(sheet, row.record().symbol(), own));
        }
    }

    private static void grid(TableSheet sheet, String name, Shmoo shmoo) {
        for (int y = shmoo.up().values().size() - 1; y >= 0; y--) {
            List<@Nullable Object> cells =
                    new ArrayList<>(List.of(name, shmoo.up().values().get(y)));
            for (int x = 0; x < shmoo.across().values().size(); x++) {
                Shmoo.Count count = shmoo.at(x, y);
                Tone tone =
                        count.outside() == 0 ? Tone.GOOD : count.outside() < count.parts() ? Tone.WARNING : Tone.BAD;
                cells.add(count.parts() == 0 ? null : new Toned(count.outside(), tone));
            }
            sheet.row(cells.toArray());
        }
        sheet.row();
    }

    private void proposals() {
        TableSheet sheet = book.table(
                "Proposed limits",
                1,
                List.of(
                        text("Symbol", 16),
                        number("Min", 11, "General"),
                        number("Typ", 11, "General"),
                        number("Max", 11, "General"),
                        text("Unit", 8),
                        number("Present min", 11, "General"),
                        number("Present max", 11, "General"),
                        number("Cpk now", 9, "0.00"),
                        number("Parts", 8, "0"),
                        prose("Remark", 56)));
        for (Proposal one : findings.proposals()) {
            Limits proposed = one.proposedOrNone();
            sheet.row(
                    one.symbol(),
                    proposed.min(),
                    proposed.typ(),
                    proposed.max(),
                    proposed.unit(),
                    one.present().min(),
                    one.present().max(),
                    one.cpk().orElse(Double.NaN),
                    one.parts(),
                    one.remark());
        }
    }
}
