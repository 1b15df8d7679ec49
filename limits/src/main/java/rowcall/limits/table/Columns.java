package rowcall.limits.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * What a table's header must name, in lower case. Order and letter case are free, and other columns are ignored.
 *
 * @param numbers those of {@code names} that hold numbers
 * @param optional those of {@code names} that may be missing; their cells are then empty
 */
public record Columns(List<String> names, Set<String> numbers, Set<String> optional) {
    private static final Map<String, String> SYNONYMS =
            Map.of("minimum", "min", "typical", "typ", "maximum", "max", "units", "unit");

    /** The name that a header cell spells, such as min for {@code Min.} */
    static String spelledBy(String heading) {
        String name = Table.clean(heading).toLowerCase(Locale.ROOT).replaceFirst("[.:]$", "");
        return SYNONYMS.getOrDefault(name, name);
    }

    List<String> missingFrom(List<String> header) {
        return names.stream()
                .filter(name -> !optional.contains(name) && !header.contains(name))
                .toList();
    }
}
