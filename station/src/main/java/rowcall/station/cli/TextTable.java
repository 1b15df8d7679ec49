package rowcall.station.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Columns of text, each as wide as its widest cell. */
final class TextTable {
    private final List<List<String>> lines = new ArrayList<>();

    TextTable(String... headings) {
        add(headings);
    }

    void add(String... cells) {
        lines.add(Stream.of(cells).map(cell -> cell.replaceAll("\\R", " ")).toList());
    }

    void print(Terminal terminal) {
        int[] widths = IntStream.range(0, lines.get(0).size())
                .map(column -> lines.stream()
                        .mapToInt(cells -> cells.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        for (List<String> cells : lines) {
            terminal.say(IntStream.range(0, widths.length)
                    .mapToObj(column -> padded(cells.get(column), widths[column]))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }

    static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
