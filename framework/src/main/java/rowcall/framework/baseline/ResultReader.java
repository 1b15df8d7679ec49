package rowcall.framework.baseline;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rowcall.limits.BadInput;
import rowcall.limits.Limits;
import rowcall.limits.Names;
import rowcall.limits.Unit;
import rowcall.limits.Verdict;
import rowcall.limits.table.Cell;
import rowcall.limits.table.Columns;
import rowcall.limits.table.Figure;
import rowcall.limits.table.Table;

/** Reads a results file. What repeats from part to part is parsed and kept once, so a large lot stays small. */
final class ResultReader {
    private static final long LARGEST_BYTES = 1L << 30;
    private static final Columns COLUMNS = new Columns(
            ResultTable.COLUMNS, Set.of("value", "min", "typ", "max"), Set.of("serial", "conditions", "typ"));
    private static final Pattern SHORTENED_SERIAL = Pattern.compile("\\d[.,]\\d+E\\+\\d+");
    private static final List<String> VERDICTS =
            Arrays.stream(Verdict.values()).map(Verdict::name).toList();

    private record Channel(String symbol, String name, ResultTable.Key key, Limits limits) {}

    private final ResultTable table = new ResultTable();
    private final Map<List<String>, Channel> channels = new HashMap<>();
    private ResultTable.@Nullable Sheet latest;
    private @Nullable Cell shortened;

    private ResultReader() {}

    static ResultTable read(Path file) {
        ResultReader reader = new ResultReader();
        Table.read(file, COLUMNS, LARGEST_BYTES, reader::add);
        if (reader.table.serials().isEmpty()) {
            throw new BadInput(file + ": there are no results below the header. Name the results.csv of a run.");
        }
        if (reader.shortened != null && reader.table.serials().size() > 1) {
            throw lostDigits(reader.shortened);
        }
        return reader.table;
    }

    private void add(Table.Row row) {
        Channel channel = channels.computeIfAbsent(
                Stream.of("symbol", "channel", "unit", "min", "typ", "max")
                        .map(column -> row.cell(column).text())
                        .toList(),
                cells -> channel(row));
        Double value = number(row.cell("value"), channel.limits.unit());
        if (value != null) {
            table.rounding().note(value);
        }
        Line line = new Line(channel.symbol, channel.name, value, channel.limits, verdict(row.cell("verdict")));
        if (sheet(row).lines().putIfAbsent(channel.key, line) != null) {
            throw shortened != null
                    ? lostDigits(shortened)
                    : row.cell("symbol")
                            .refuse((channel.symbol + " " + channel.name).strip()
                                    + " comes twice for one serial and point. Keep the results of one run in a file.");
        }
    }

    private ResultTable.Sheet sheet(Table.Row row) {
        Cell serial = row.cell("serial");
        String conditions = row.cell("conditions").text();
        if (latest == null
                || !latest.serial().equals(serial.text())
                || !latest.conditions().equals(conditions)) {
            latest = table.sheet(serial.text(), conditions);
            if (shortened == null && SHORTENED_SERIAL.matcher(serial.text()).matches()) {
                shortened = serial;
            }
        }
        return latest;
    }

    private static BadInput lostDigits(Cell serial) {
        return serial.refuse("a spreadsheet has shortened the serial to " + serial.text()
                + ", so the parts cannot be told apart. Import the serial column as text, or use the original file.");
    }

    private static Channel channel(Table.Row row) {
        String symbol = row.cell("symbol").text();
        if (symbol.isEmpty()) {
            throw row.cell("symbol").refuse("the symbol is missing. Fill it in, or remove the line.");
        }
        String name = row.cell("channel").text();
        Unit unit = at(row.cell("unit"), () -> Spelling.unit(row.cell("unit").text()));
        Double min = number(row.cell("min"), unit);
        Double typ = number(row.cell("typ"), unit);
        Double max = number(row.cell("max"), unit);
        return new Channel(
                symbol,
                name,
                ResultTable.Key.of(symbol, name),
                at(row.cell("min"), () -> new Limits(min, typ, max, unit)));
    }

    private static @Nullable Double number(Cell cell, Unit unit) {
        Figure figure = cell.figure();
        if (figure == null) {
            return null;
        }
        Unit own = figure.unit();
        if (own != null && own.dimension() != unit.dimension()) {
            throw cell.refuse("'" + cell.text() + "' is not " + unit.dimension().phrase()
                    + ", as the unit column says. Write the number alone.");
        }
        return own == null ? figure.value() : unit.fromBase(own.toBase(figure.value()));
    }

    private static Verdict verdict(Cell cell) {
        return Verdict.valueOf(at(cell, () -> Names.find("verdict", cell.text().replace(' ', '_'), VERDICTS)));
    }

    private static <T> T at(Cell cell, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInput wrong) {
            throw wrong.at(cell.where());
        }
    }
}
