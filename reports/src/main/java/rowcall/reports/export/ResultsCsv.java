package rowcall.reports.export;

import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.framework.result.Run;
import rowcall.limits.Limits;
import rowcall.reports.content.Figures;
import rowcall.reports.content.Wording;

/** {@code results.csv}: a line for each part, point, row and channel of the latest attempt. */
public final class ResultsCsv {
    private static final String HEADER = "lot,serial,conditions,symbol,channel,value,unit,min,typ,max,verdict,origin,"
            + "attempt,name,remark,temperature,printed,simulated,guard_band\n";
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    /** The cells of a channel that are the same for every part, each run of them ready to write. */
    private record Fixed(String name, String judged, String unjudged, String origin, String title, String printed) {
        static Fixed of(RowRecord row, RowRecord.Channel channel) {
            Limits limits = channel.limits();
            String unit = "," + cell(limits.unit().symbol()) + ",";
            return new Fixed(
                    cell(row.symbol()) + "," + cell(channel.name()) + ",",
                    unit + Figures.limit(limits.min()) + "," + Figures.limit(limits.typ()) + ","
                            + Figures.limit(limits.max()) + ",",
                    unit + ",,,",
                    "," + row.origin().label() + ",",
                    "," + cell(row.name()) + ",",
                    "," + cell(row.printed()) + ",");
        }
    }

    private ResultsCsv() {}

    public static void write(LotResults results, OutputStream out) {
        Lot lot = results.lot();
        List<List<Fixed>> fixed = lot.plan().rows().stream()
                .map(row -> row.channels().stream()
                        .map(channel -> Fixed.of(row, channel))
                        .toList())
                .toList();
        Set<String> simulated =
                results.runs().stream().filter(Run::simulated).map(Run::id).collect(Collectors.toSet());
        String guardBand = "," + Figures.limit(lot.guardBand()) + "\n";
        TextFile file = new TextFile(out);
        file.write(HEADER);
        file.writeLatestAttempts(results, (attempt, lines) -> {
            String part = cell(lot.id()) + "," + cell(attempt.serial()) + ","
                    + cell(attempt.point().toString()) + ",";
            String end = simulated.contains(attempt.run()) + guardBand;
            for (int i = 0; i < fixed.size(); i++) {
                RowResult row = attempt.rows().get(i);
                String temperature = Objects.toString(row.temperature(), "");
                for (int channel = 0; channel < row.readings().size(); channel++) {
                    Fixed cells = fixed.get(i).get(channel);
                    Reading reading = row.readings().get(channel);
                    lines.append(part).append(cells.name);
                    if (reading.value() != null) {
                        lines.append(reading.value().doubleValue());
                    }
                    lines.append(row.judged() ? cells.judged : cells.unjudged)
                            .append(reading.verdict())
                            .append(cells.origin)
                            .append(attempt.number())
                            .append(cells.title)
                            .append(cell(reading.remark()))
                            .append(',')
                            .append(temperature)
                            .append(cells.printed)
                            .append(end);
                }
            }
        });
    }

    /** Text as a cell: quoted where it must be, and behind an apostrophe where a spreadsheet would see a formula. */
    static String cell(String text) {
        if (text.isEmpty()) {
            return text;
        }
        String shown = Wording.visible(text);
        String start = shown.stripLeading();
        if (!start.isEmpty()
                && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0
                && !NEGATIVE_NUMBER.matcher(shown).matches()) {
            shown = "'" + shown;
        }
        // A semicolon is the separator of many a spreadsheet's locale.
        return shown.chars().anyMatch(character -> ",;\"\n".indexOf(character) >= 0)
                ? '"' + shown.replace("\"", "\"\"") + '"'
                : shown;
    }
}
