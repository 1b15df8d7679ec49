package rowcall.framework.baseline;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** New results against a baseline. Lines are matched by serial, conditions, symbol and channel, and never by lot. */
public final class Comparison {
    /**
     * One part at one point.
     *
     * @param changes that it is added or missing as a whole, in which case it has no rows
     */
    public record Part(String serial, String conditions, List<Change> changes, List<Row> rows) {}

    /** A row of either file, which has no changes if it is the same in both. */
    public record Row(String symbol, List<Change> changes) {}

    /**
     * What a comparison came to.
     *
     * @param lines how many lines the two files have in common
     * @param withinRounding values that are past the tolerance, but only by digits that a spreadsheet took off
     */
    public record Outcome(int lines, Map<Change.Kind, Integer> changes, int withinRounding) {
        public boolean same() {
            return changes.isEmpty();
        }
    }

    private final ResultTable baseline;
    private final ResultTable fresh;
    private final LineComparison lines;
    private final Map<Change.Kind, Integer> counts = new EnumMap<>(Change.Kind.class);
    private final Consumer<Part> action;
    private int matched;

    private Comparison(ResultTable baseline, ResultTable fresh, Tolerance tolerance, Consumer<Part> action) {
        this.baseline = baseline;
        this.fresh = fresh;
        this.lines = new LineComparison(tolerance, baseline.rounding(), fresh.rounding());
        this.action = action;
    }

    /** Gives {@code action} each part at each point, changed or not: the new results' first, then the missing. */
    public static Outcome run(ResultTable baseline, ResultTable fresh, Tolerance tolerance, Consumer<Part> action) {
        Comparison comparison = new Comparison(baseline, fresh, tolerance, action);
        Map<String, String> partners = partners(baseline.serials(), fresh.serials());
        fresh.serials().forEach(serial -> comparison.part(partners.get(serial), serial));
        Set<String> found = new HashSet<>(partners.values());
        baseline.serials().stream()
                .filter(serial -> !found.contains(serial))
                .forEach(serial -> comparison.part(serial, null));
        return new Outcome(comparison.matched, comparison.counts, comparison.lines.withinRounding());
    }

    /** The baseline's serial for each new one that has a partner. Two lone parts are partners, whatever their names. */
    private static Map<String, String> partners(Set<String> old, Set<String> fresh) {
        Map<String, String> partners = new HashMap<>();
        if (old.size() == 1 && fresh.size() == 1) {
            partners.put(fresh.iterator().next(), old.iterator().next());
            return partners;
        }
        fresh.stream().filter(old::contains).forEach(serial -> partners.put(serial, serial));
        Map<String, List<String>> oldAlike = bySpelling(old, fresh);
        bySpelling(fresh, old).forEach((spelling, serials) -> {
            List<String> candidates = oldAlike.getOrDefault(spelling, List.of());
            if (serials.size() == 1 && candidates.size() == 1) {
                partners.put(serials.get(0), candidates.get(0));
            }
        });
        return partners;
    }

    private static Map<String, List<String>> bySpelling(Set<String> serials, Set<String> except) {
        return serials.stream()
                .filter(serial -> !except.contains(serial))
                .collect(Collectors.groupingBy(Spelling::label));
    }

    private void part(@Nullable String oldSerial, @Nullable String newSerial) {
        Map<String, ResultTable.Sheet> old = new LinkedHashMap<>(baseline.part(oldSerial));
        fresh.part(newSerial).forEach((point, sheet) -> {
            ResultTable.Sheet before = old.remove(point);
            report(
                    before == null
                            ? whole(sheet, Change.Kind.ADDED, "not in the baseline")
                            : new Part(sheet.serial(), sheet.conditions(), List.of(), rows(before, sheet)));
        });
        old.values().forEach(sheet -> report(whole(sheet, Change.Kind.MISSING, "only in the baseline")));
    }

    private static Part whole(ResultTable.Sheet sheet, Change.Kind kind, String detail) {
        return new Part(sheet.serial(), sheet.conditions(), List.of(new Change(kind, "", detail)), List.of());
    }

    private List<Row> rows(ResultTable.Sheet before, ResultTable.Sheet now) {
        Map<String, Row> rows = new LinkedHashMap<>();
        Set<ResultTable.Key> keys = new LinkedHashSet<>(now.lines().keySet());
        keys.addAll(before.lines().keySet());
        for (ResultTable.Key key : keys) {
            Line old = before.lines().get(key);
            Line line = now.lines().get(key);
            Line named = Objects.requireNonNull(line == null ? old : line);
            List<Change> changes = rows.computeIfAbsent(
                            key.symbol(), symbol -> new Row(named.symbol(), new ArrayList<>()))
                    .changes();
            if (old == null) {
                changes.add(new Change(Change.Kind.ADDED, named.channel(), "not in the baseline"));
            } else if (line == null) {
                changes.add(new Change(Change.Kind.MISSING, named.channel(), "only in the baseline"));
            } else {
                matched++;
                changes.addAll(lines.changes(old, line));
            }
        }
        return List.copyOf(rows.values());
    }

    private void report(Part part) {
        Stream.concat(part.changes.stream(), part.rows.stream().flatMap(row -> row.changes.stream()))
                .forEach(change -> counts.merge(change.kind(), 1, Integer::sum));
        action.accept(part);
    }
}
