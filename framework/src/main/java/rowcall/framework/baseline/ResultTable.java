package rowcall.framework.baseline;

import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.PlanRecord;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.limits.Limits;
import rowcall.limits.table.TableWriter;

/** The lines of a {@code results.csv}, by part, point, row and channel. */
public final class ResultTable {
    static final List<String> COLUMNS =
            List.of("serial", "conditions", "symbol", "channel", "value", "unit", "min", "typ", "max", "verdict");

    /** A row's channel, whichever way it is spelled. */
    record Key(String symbol, String channel) {
        static Key of(String symbol, String channel) {
            return new Key(Spelling.symbol(symbol), Spelling.label(channel));
        }
    }

    /** The lines of one part at one point. */
    record Sheet(String serial, String conditions, Map<Key, Line> lines) {}

    private final Map<String, Map<String, Sheet>> parts = new LinkedHashMap<>();
    private final Rounding rounding = new Rounding();

    ResultTable() {}

    /** Reads CSV or xlsx, as Rowcall wrote it or a spreadsheet saved it. Every fault is {@link BadInput}. */
    public static ResultTable read(Path file) {
        return ResultReader.read(file);
    }

    /** One attempt's results. */
    public static ResultTable of(PlanRecord plan, Attempt attempt) {
        ResultTable table = new ResultTable();
        Sheet sheet = table.sheet(attempt.serial(), attempt.point().toString());
        for (RowResult result : attempt.rows()) {
            RowRecord row = plan.rows().get(result.number() - 1);
            for (int i = 0; i < row.channels().size(); i++) {
                Reading reading = result.readings().get(i);
                Limits limits = result.judged() ? row.channels().get(i).limits() : Limits.none(row.unit());
                sheet.lines.put(
                        Key.of(row.symbol(), reading.channel()),
                        new Line(row.symbol(), reading.channel(), reading.value(), limits, reading.verdict()));
            }
        }
        return table;
    }

    /** Writes the columns that a comparison reads. With no lot id or time, the same results give the same file. */
    public void write(Writer out) {
        TableWriter csv = new TableWriter(out);
        csv.line(COLUMNS);
        for (Map<String, Sheet> part : parts.values()) {
            for (Sheet sheet : part.values()) {
                for (Line line : sheet.lines.values()) {
                    Limits limits = line.limits();
                    csv.text(sheet.serial)
                            .text(sheet.conditions)
                            .text(line.symbol())
                            .text(line.channel());
                    csv.number(line.value()).text(limits.unit().symbol());
                    csv.number(limits.min()).number(limits.typ()).number(limits.max());
                    csv.text(line.verdict().name()).endLine();
                }
            }
        }
    }

    Sheet sheet(String serial, String conditions) {
        return parts.computeIfAbsent(serial, key -> new LinkedHashMap<>())
                .computeIfAbsent(
                        Spelling.conditions(conditions), key -> new Sheet(serial, conditions, new LinkedHashMap<>()));
    }

    Set<String> serials() {
        return parts.keySet();
    }

    /** A part's sheets, by {@link Spelling#conditions}; none for no serial. */
    Map<String, Sheet> part(@Nullable String serial) {
        return parts.getOrDefault(serial, Map.of());
    }

    Rounding rounding() {
        return rounding;
    }
}
