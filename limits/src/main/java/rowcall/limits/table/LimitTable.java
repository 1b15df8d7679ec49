package rowcall.limits.table;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowcall.limits.BadInput;
import rowcall.limits.Dimension;
import rowcall.limits.Limits;
import rowcall.limits.Names;
import rowcall.limits.Unit;

/** A lab's own limits: a CSV or xlsx table with the columns symbol, min, typ, max and unit. */
public final class LimitTable {
    private static final int MOST_BYTES = 16 << 20;
    private static final int MOST_LINES = 10_000;
    private static final List<String> BOUNDS = List.of("min", "typ", "max");
    private static final Columns COLUMNS =
            new Columns(List.of("symbol", "min", "typ", "max", "unit"), Set.copyOf(BOUNDS), Set.of("typ"));

    private LimitTable() {}

    /**
     * The limits of one row of a plan.
     *
     * @param symbol as typed, so match it with {@link Names#find}
     * @param where the symbol's cell, for messages; not written
     */
    public record Line(String symbol, Limits limits, String where) {}

    public static List<Line> read(Path file) {
        Map<String, Line> lines = new LinkedHashMap<>();
        Table.read(file, COLUMNS, MOST_BYTES, row -> {
            Cell symbol = row.cell("symbol");
            if (symbol.text().isEmpty()) {
                throw symbol.refuse("these limits have no symbol. Name the row that they are for.");
            }
            // Windows-1252 has no Δ, and saves a question mark for it.
            String name = symbol.text().startsWith("?") ? "Δ" + symbol.text().substring(1) : symbol.text();
            Line earlier = lines.put(Names.key(name), new Line(name, limits(row), symbol.where()));
            if (earlier != null) {
                throw symbol.refuse("'" + name + "' is listed twice, first at " + earlier.where() + ". Keep one line.");
            }
            if (lines.size() > MOST_LINES) {
                throw symbol.refuse("there are more than " + MOST_LINES + " lines. Check that this is the right file.");
            }
        });
        if (lines.isEmpty()) {
            throw new BadInput(file + ": there are no limits below the header. Add a line for each row to change.");
        }
        return List.copyOf(lines.values());
    }

    private static Limits limits(Table.Row row) {
        Unit stated = statedUnit(row.cell("unit"));
        Unit unit = stated != null
                ? stated
                : BOUNDS.stream()
                        .map(bound -> row.cell(bound).figure())
                        .filter(Objects::nonNull)
                        .map(Figure::unit)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(Dimension.RATIO.base());
        boolean takesBare = stated != null || unit.symbol().isEmpty();
        Double min = bound(row.cell("min"), unit, takesBare);
        Double typ = bound(row.cell("typ"), unit, takesBare);
        Double max = bound(row.cell("max"), unit, takesBare);
        try {
            return new Limits(min, typ, max, unit);
        } catch (BadInput e) {
            throw e.at(row.cell("min").where());
        }
    }

    private static @Nullable Unit statedUnit(Cell cell) {
        try {
            Unit unit = Unit.parse(cell.text());
            return unit.symbol().isEmpty() ? null : unit;
        } catch (BadInput e) {
            throw cell.text().contains("?")
                    ? cell.refuse("the unit '" + cell.text() + "' lost a letter when the file was saved."
                            + " Write u for µ and ohm for Ω, or save it as UTF-8.")
                    : e.at(cell.where());
        }
    }

    private static @Nullable Double bound(Cell cell, Unit unit, boolean takesBare) {
        Figure figure = cell.figure();
        if (figure == null) {
            return null;
        }
        Unit own = figure.unit();
        if (own == null) {
            if (!takesBare) {
                throw cell.refuse("'" + cell.text() + "' has no unit, unlike its neighbour. Fill in the unit column.");
            }
            return figure.value();
        }
        if (own.dimension() != unit.dimension()) {
            throw cell.refuse("'" + cell.text() + "' is " + own.dimension().phrase() + ", but the line is for "
                    + unit.dimension().phrase() + ". Mend one of the units.");
        }
        return unit.fromBase(own.toBase(figure.value()));
    }

    /** Writes CSV that {@link #read} gives back exactly. */
    public static void write(List<Line> lines, Appendable out) {
        StringWriter text = new StringWriter();
        TableWriter table = new TableWriter(text);
        table.line(COLUMNS.names());
        for (Line line : lines) {
            Limits limits = line.limits();
            table.text(line.symbol())
                    .number(limits.min())
                    .number(limits.typ())
                    .number(limits.max())
                    .text(limits.unit().symbol())
                    .endLine();
        }
        try {
            out.append(text.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
