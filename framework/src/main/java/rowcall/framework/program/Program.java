package rowcall.framework.program;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import rowcall.framework.plan.Plan;
import rowcall.framework.plan.Row;
import rowcall.framework.plan.Survey;
import rowcall.framework.result.Point;
import rowcall.limits.BadInput;
import rowcall.limits.Names;

/** What to do with each part. Once it exists, no condition that it can reach is past a rating. */
public final class Program {
    private final Plan plan;
    private final Sweep sweep;
    private final double guardBand;
    private final boolean stopAtFailure;
    private final Map<String, Row> bySymbol = new LinkedHashMap<>();
    private final Map<String, Survey> surveys = new HashMap<>();
    private final Map<String, String> skipped = new HashMap<>();
    private final Map<String, String> leftOutBySweep = new LinkedHashMap<>();
    private final List<Row> order;

    /**
     * Selects and orders the rows.
     *
     * @param guardBand the share of each limit window that is MARGINAL
     */
    public Program(Plan plan, Selection selection, Sweep sweep, double guardBand, boolean stopAtFailure) {
        this.plan = plan;
        this.sweep = sweep;
        this.guardBand = guardBand;
        this.stopAtFailure = stopAtFailure;
        for (Row row : plan.rows()) {
            bySymbol.put(row.symbol(), row);
            surveys.put(row.symbol(), row.survey(at -> at));
        }
        find("--skip", selection.skip()).forEach(symbol -> skipped.put(symbol, "left out by --skip"));
        plan.rows().forEach(this::skipIfSwept);
        Set<String> wanted = new LinkedHashSet<>();
        Set<String> asked = Set.copyOf(selection.only().isEmpty() ? plan.symbols() : find("--only", selection.only()));
        new RowOrder(surveys, plan.defaults().temperature())
                .of(plan.symbols().stream().filter(asked::contains).toList())
                .forEach(symbol -> want(symbol, wanted));
        leftOutBySweep.keySet().retainAll(asked);
        order = wanted.stream().map(this::row).toList();
        if (order.isEmpty()) {
            String first =
                    plan.symbols().stream().filter(asked::contains).findFirst().orElseThrow();
            throw new BadInput("no row is left to run. " + first + ": " + skipped.get(first) + ".");
        }
        plan.symbols().stream()
                .filter(symbol -> !wanted.contains(symbol))
                .forEach(symbol -> skipped.putIfAbsent(symbol, "left out by --only"));
        forEachVisit((row, visit) -> {
            try {
                plan.device().check(visit.at());
            } catch (BadInput pastRating) {
                throw pastRating.at(row.position() + ": " + row.symbol());
            }
        });
    }

    /** Every row of a plan, at its own conditions. */
    public static Program of(Plan plan) {
        return new Program(plan, Selection.ALL, Sweep.NONE, 0, false);
    }

    private List<String> find(String option, List<String> typed) {
        try {
            return typed.stream()
                    .map(symbol -> Names.find("row", symbol, bySymbol.keySet()))
                    .toList();
        } catch (BadInput unknown) {
            throw unknown.at(option);
        }
    }

    /** A row's own condition is never overridden, so it has nothing to say about a sweep of that condition. */
    private void skipIfSwept(Row row) {
        sweep.knobs().stream()
                .filter(knob -> !Collections.disjoint(
                        knob.touches(), survey(row.symbol()).touches()))
                .findFirst()
                .ifPresent(knob -> {
                    String reason = "it sets " + knob.name() + " itself, so a sweep of that leaves it out";
                    if (skipped.putIfAbsent(row.symbol(), reason) == null) {
                        leftOutBySweep.put(row.symbol(), reason);
                    }
                });
    }

    /** Adds a row after those that it is derived from, unless one of them is left out. */
    private boolean want(String symbol, Set<String> wanted) {
        if (skipped.containsKey(symbol) || wanted.contains(symbol)) {
            return wanted.contains(symbol);
        }
        for (String source : survey(symbol).rows()) {
            if (!want(source, wanted)) {
                skipped.put(symbol, "it needs " + source + ", which is left out");
                return false;
            }
        }
        return wanted.add(symbol);
    }

    private Survey survey(String symbol) {
        return Objects.requireNonNull(surveys.get(symbol));
    }

    private Row row(String symbol) {
        return Objects.requireNonNull(bySymbol.get(symbol));
    }

    /** Gives each reading that the selected rows have declared, at each point. */
    public void forEachVisit(BiConsumer<Row, Survey.Visit> action) {
        for (Point point : sweep.points()) {
            for (Row row : order) {
                row.survey(at -> sweep.apply(point, at)).visits().forEach(visit -> action.accept(row, visit));
            }
        }
    }

    public Plan plan() {
        return plan;
    }

    public Sweep sweep() {
        return sweep;
    }

    public double guardBand() {
        return guardBand;
    }

    public boolean stopAtFailure() {
        return stopAtFailure;
    }

    /** The rows that run, in the order in which they do. */
    public List<Row> order() {
        return order;
    }

    /** False for a row that is only worked out from others. */
    public boolean usesBench(Row row) {
        return !survey(row.symbol()).visits().isEmpty();
    }

    /** Why a row does not run, if it does not. */
    public Optional<String> skipped(Row row) {
        return Optional.ofNullable(skipped.get(row.symbol()));
    }

    /** The rows that a sweep leaves out of its own accord, with the reason for each. */
    public Map<String, String> leftOutBySweep() {
        return Collections.unmodifiableMap(leftOutBySweep);
    }
}
