package rowcall.limits.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import rowcall.limits.BadInput;

/** Streams a table from CSV or xlsx, whichever the file's content is, from below its header. */
public final class Table {
    private static final int MOST_TITLE_ROWS = 200;

    private final Grid grid;
    private final Columns columns;
    private final long headerRow;
    private final List<String> header;
    private final Numerals numerals;

    /** A row that is not empty. */
    public interface Row {
        /** {@code column} is one of the {@link Columns#names}. */
        Cell cell(String column);
    }

    private Table(Grid grid, Columns columns, long headerRow, List<String> header) {
        this.grid = grid;
        this.columns = columns;
        this.headerRow = headerRow;
        this.header = header;
        this.numerals = new Numerals(grid.commaSeparated(), this::habits);
    }

    /** {@code maxBytes} bounds the file, and what a workbook unpacks to. Every fault is {@link BadInput}. */
    public static void read(Path file, Columns columns, long maxBytes, Consumer<Row> action) {
        try {
            if (Files.size(file) > maxBytes) {
                throw Text.tooLarge(maxBytes).at(file.toString());
            }
            if (!Files.isRegularFile(file)) {
                throw new IOException("it is a pipe or a device; save it as a file first");
            }
            String signature;
            try (InputStream in = Files.newInputStream(file)) {
                signature = HexFormat.of().formatHex(in.readNBytes(4));
            }
            switch (signature) {
                case "504b0304" -> {
                    try (Workbook workbook = new Workbook(file, maxBytes)) {
                        find(file, workbook.sheets(), columns).forEach(action);
                    }
                }
                case "d0cf11e0" ->
                    throw new BadInput(file + ": this is an old xls workbook, or one with a password."
                            + " Save it as xlsx or CSV, without a password.");
                default -> find(file, CsvGrid.readings(file), columns).forEach(action);
            }
        } catch (IOException e) {
            throw Text.unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw Text.unreadable(file, Objects.requireNonNull(e.getCause()));
        }
    }

    /** The one grid with the header; failing that, a complaint about the row that came nearest. */
    private static Table find(Path file, List<Grid> grids, Columns columns) throws IOException {
        List<Table> candidates = new ArrayList<>();
        BadInput unreadable = null;
        for (Grid grid : grids) {
            try {
                grid.read((number, cells) -> {
                    Table table = new Table(
                            grid,
                            columns,
                            number,
                            cells.stream().map(Columns::spelledBy).toList());
                    if (!Collections.disjoint(table.header, columns.names())) {
                        candidates.add(table);
                    }
                    return !table.missing().isEmpty() && number < MOST_TITLE_ROWS;
                });
            } catch (BadInput e) {
                // Split at the wrong separator, a sound file may seem to have stray quotation marks.
                unreadable = e;
            }
        }
        candidates.sort(Comparator.comparingInt(table -> table.missing().size()));
        String wanted = "The header names the columns " + String.join(", ", columns.names()) + ".";
        if (candidates.isEmpty()) {
            throw unreadable != null ? unreadable : new BadInput(file + ": no header was found. " + wanted);
        }
        Table best = candidates.get(0);
        if (!best.missing().isEmpty()) {
            throw best.refuse("there is no column '" + String.join("' or '", best.missing()) + "'. " + wanted);
        }
        if (candidates.size() > 1 && candidates.get(1).missing().isEmpty()) {
            throw candidates
                    .get(1)
                    .refuse("a second table begins here, besides that at " + best.grid.where(best.headerRow)
                            + ". Keep only one.");
        }
        return best;
    }

    private List<String> missing() {
        return columns.missingFrom(header);
    }

    private BadInput refuse(String causeAndFix) {
        return new BadInput(causeAndFix).at(grid.where(headerRow));
    }

    private void forEach(Consumer<Row> action) throws IOException {
        Map<String, Integer> places = new HashMap<>();
        for (String name : columns.names()) {
            if (header.indexOf(name) != header.lastIndexOf(name)) {
                throw refuse("there are two columns '" + name + "'. Rename or remove one.");
            }
            places.put(name, header.indexOf(name));
        }
        int first =
                places.values().stream().filter(place -> place >= 0).findAny().orElseThrow();
        grid.read((number, cells) -> {
            if (number > headerRow && !isEmpty(cells, places.values()) && !repeatsHeader(cells, first)) {
                checkWidth(number, cells);
                action.accept(name -> {
                    int place = Objects.requireNonNull(places.get(name), name);
                    return new Cell(text(cells, place), grid, number, place, numerals);
                });
            }
            return true;
        });
    }

    private static boolean isEmpty(List<String> cells, Collection<Integer> places) {
        return places.stream().allMatch(place -> text(cells, place).isEmpty());
    }

    /** As it does where files were joined, or printed by the page. */
    private boolean repeatsHeader(List<String> cells, int probe) {
        return text(cells, probe).equalsIgnoreCase(header.get(probe))
                && cells.stream().map(Columns::spelledBy).toList().equals(header);
    }

    private void checkWidth(long number, List<String> cells) {
        for (int place = header.size(); grid.delimited() && place < cells.size(); place++) {
            if (!text(cells, place).isEmpty()) {
                throw new Cell("", grid, number, place, numerals)
                        .refuse("this line has more cells than the header. Put quotation marks round a cell that"
                                + " holds the separator, such as a number with a decimal comma.");
            }
        }
    }

    private Numerals.Habits habits() {
        Numerals.Habits habits = new Numerals.Habits();
        int[] places = columns.numbers().stream().mapToInt(header::indexOf).toArray();
        try {
            grid.read((number, cells) -> {
                for (int i = 0; number > headerRow && i < places.length; i++) {
                    habits.note(text(cells, places[i]));
                }
                return true;
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return habits;
    }

    private static String text(List<String> cells, int place) {
        return place < 0 || place >= cells.size() ? "" : TableWriter.unguarded(clean(cells.get(place)));
    }

    /** Drops what cannot be seen at either end. */
    static String clean(String cell) {
        String text = Text.mended(cell);
        int start = 0;
        int end = text.length();
        while (start < end && isInvisible(text.charAt(start))) {
            start++;
        }
        while (start < end && isInvisible(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
