package rowcall.framework.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import rowcall.framework.yaml.Node;
import rowcall.limits.Names;

/** The rows of a plan that extends another: the parent's, less some, with changes by symbol, and new ones. */
final class RowList {
    private static final int MOST_ROWS = 2000;

    private final Map<String, Node> rows = new LinkedHashMap<>();

    private RowList(List<Node> inherited) {
        inherited.forEach(row -> rows.put(row.require("symbol").text(), row));
    }

    static List<Node> merge(List<Node> inherited, Node plan) {
        if (inherited.size() + plan.items("rows").size() > MOST_ROWS) {
            throw plan.require("rows").error("a plan has at most " + MOST_ROWS + " rows. Split it.");
        }
        RowList list = new RowList(inherited);
        select(plan.items("without"), List.copyOf(list.rows.keySet())).forEach(list.rows::remove);
        Map<String, String> known = new HashMap<>();
        list.rows.keySet().forEach(symbol -> known.put(Names.key(symbol), symbol));
        Map<String, Node> own = new HashMap<>();
        for (Node row : plan.items("rows")) {
            Node symbol = row.require("symbol");
            String key = Names.key(symbol.text());
            Node first = own.putIfAbsent(key, symbol);
            if (first != null) {
                throw symbol.error("the symbol '" + symbol.text() + "' is repeated; line "
                        + first.position().line() + " has it too. Rename one.");
            }
            list.put(known.getOrDefault(key, symbol.text()), row);
        }
        plan.items("borrowed").forEach(list::borrow);
        return List.copyOf(list.rows.values());
    }

    /** The parent's bins, each range narrowed to the rows that the plan has not dropped. */
    static List<Node> binsLeft(Node parent, Node plan) {
        List<String> symbols = List.copyOf(new RowList(parent.items("rows")).rows.keySet());
        Set<String> dropped = Set.copyOf(select(plan.items("without"), symbols));
        if (dropped.isEmpty()) {
            return parent.items("bins");
        }
        return parent.items("bins").stream()
                .map(bin -> narrowed(bin, symbols, dropped))
                .toList();
    }

    private static Node narrowed(Node bin, List<String> symbols, Set<String> dropped) {
        List<Node> ranges = new ArrayList<>();
        for (Node range : bin.require("rows").items()) {
            List<String> left = select(List.of(range), symbols).stream()
                    .filter(symbol -> !dropped.contains(symbol))
                    .toList();
            if (!left.isEmpty()) {
                ranges.add(bin.with("rows", left.get(0) + ".." + left.get(left.size() - 1))
                        .require("rows"));
            }
        }
        return bin.with("rows", ranges);
    }

    /** The symbols that a list names; {@code A..B} stands for the rows from A to B, and {@code all} for all. */
    static List<String> select(List<Node> names, List<String> symbols) {
        List<String> selected = new ArrayList<>();
        for (Node name : names) {
            String[] ends = name.text().split("\\s*\\.\\.\\s*", 2);
            if (ends[0].equals("all") && ends.length == 1) {
                selected.addAll(symbols);
                continue;
            }
            int first = symbols.indexOf(name.placed(() -> Names.find("row", ends[0], symbols)));
            int last = symbols.indexOf(name.placed(() -> Names.find("row", ends[ends.length - 1], symbols)));
            if (last < first) {
                throw name.error(ends[0] + " comes after " + ends[1] + ". Swap them.");
            }
            selected.addAll(symbols.subList(first, last + 1));
        }
        return selected;
    }

    private void put(String symbol, Node row) {
        Node inherited = rows.get(symbol);
        if (inherited != null) {
            inherited
                    .get("limits")
                    .ifPresent(old -> row.get("limits").ifPresent(own -> LimitsReader.refuseLostBounds(old, own)));
        }
        // What the parent said about its limits does not hold for new ones.
        Node base = inherited != null && row.get("limits").isPresent()
                ? inherited.without("origin", "printed", "note")
                : inherited;
        Node merged = (base == null ? row : row.over(base, 1)).without("after");
        Optional<Node> after = row.get("after");
        if (after.isEmpty()) {
            rows.put(symbol, merged);
            return;
        }
        rows.remove(symbol);
        String anchor = after.get().name("row", rows.keySet());
        Map<String, Node> before = new LinkedHashMap<>(rows);
        rows.clear();
        before.forEach((other, node) -> {
            rows.put(other, node);
            if (other.equals(anchor)) {
                rows.put(symbol, merged);
            }
        });
    }

    private void borrow(Node borrowed) {
        borrowed.allow("rows", "except", "note");
        List<String> symbols = List.copyOf(rows.keySet());
        Set<String> chosen = new HashSet<>(select(borrowed.require("rows").items(), symbols));
        select(borrowed.items("except"), symbols).forEach(chosen::remove);
        String note = borrowed.require("note").text();
        rows.replaceAll((symbol, row) ->
                chosen.contains(symbol) && !row.text("origin", "").equalsIgnoreCase("none")
                        ? row.with("origin", "borrowed").with("note", (note + " " + row.text("note", "")).strip())
                        : row);
    }
}
