package rowcall.reports.characterization;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Quantity;
import rowcall.limits.stats.Summary;
import rowcall.reports.content.Fact;
import rowcall.reports.content.Figures;
import rowcall.reports.content.Headline;
import rowcall.reports.content.Provenance;
import rowcall.reports.content.Tone;
import rowcall.reports.content.Wording;

/** What the PDF and the workbook both say of a sweep. */
record Synopsis(Findings findings, Provenance provenance) {
    static final String TITLE = "Characterization report";
    static final String CORNERS = "The worst corner is one where a part gave no reading; else the one with the least"
            + " margin to a limit; else, for a row without limits, the one furthest from nominal. Datasheet limits"
            + " hold only at the datasheet's conditions, so lying outside them elsewhere is no failure unless the"
            + " sweep was told to judge there.";
    static final String COEFFICIENTS = "Least-squares slopes over every corner, with an offset for each part and the"
            + " temperature as measured, ± one standard error. R² is the share of the change that they explain: where"
            + " it is low, the change is noise or is not a straight line.";

    private static final int MOST_NAMED = 12;
    private static final int MOST_VALUES = 8;
    /** From this many parts, σ is known to about ±25 % with 95 % confidence. */
    private static final int AMPLE_PARTS = 30;

    String subject() {
        return provenance.lot().plan().device() + ", " + provenance.lot().id();
    }

    Headline headline() {
        if (findings.rows().isEmpty()) {
            return new Headline("NO DATA", Tone.WARNING, "No row was measured in a complete attempt.");
        }
        List<String> failed = symbols(row -> row.corner().failed() > 0);
        List<String> outside =
                symbols(row -> row.corner().failed() == 0 && row.corner().outside() > 0);
        String elsewhere = outside.isEmpty()
                ? ""
                : "Outside the limits only where they were not applied: " + Wording.some(outside, MOST_NAMED) + ".";
        if (!failed.isEmpty()) {
            return new Headline(
                    "FAIL",
                    Tone.BAD,
                    Wording.joined(
                            " ",
                            "Failed where the limits apply: " + Wording.some(failed, MOST_NAMED) + ".",
                            elsewhere));
        }
        if (findings.sweep().unfinished() > 0) {
            return new Headline(
                    "INCOMPLETE", Tone.WARNING, Wording.joined(" ", "The sweep was not finished.", elsewhere));
        }
        if (!outside.isEmpty()) {
            return new Headline("OUTSIDE", Tone.WARNING, elsewhere);
        }
        return symbols(row -> row.corner().worst().limits().judges()).isEmpty()
                ? new Headline("MEASURED", Tone.NEUTRAL, "None of these rows has a limit.")
                : new Headline("WITHIN", Tone.GOOD, "Every reading lies within its limits, at every corner.");
    }

    private List<String> symbols(Predicate<Findings.Row> which) {
        return findings.rows().stream()
                .filter(which)
                .map(row -> row.record().symbol())
                .toList();
    }

    List<String> cautions() {
        Set<RowRecord> measured =
                findings.rows().stream().map(Findings.Row::record).collect(Collectors.toSet());
        List<String> cautions = new ArrayList<>(provenance.cautions(measured::contains));
        Sweep sweep = findings.sweep();
        if (sweep.unfinished() > 0) {
            cautions.add("INCOMPLETE: " + sweep.unfinished() + " of the " + sweep.parts() * sweep.corners()
                    + " tests of a part at a corner have no complete attempt, and are left out. Resume the sweep.");
        }
        return cautions;
    }

    List<Fact> facts() {
        Sweep sweep = findings.sweep();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "Tested", Figures.count(sweep.parts(), "part") + " at " + Figures.count(sweep.corners(), "corner")));
        facts.add(new Fact("Last run", Figures.time(provenance.date())));
        sweep.variables().forEach(variable -> facts.add(new Fact(variable.name(), values(variable))));
        facts.addAll(provenance.facts());
        return facts;
    }

    private static String values(Variable variable) {
        List<String> values = variable.values().stream()
                .map(value -> Quantity.plain(value, 6))
                .toList();
        boolean listed = values.size() <= MOST_VALUES;
        return Wording.joined(
                " ",
                listed
                        ? String.join(", ", values)
                        : values.size() + " values, " + values.get(0) + " to " + values.get(values.size() - 1),
                variable.unit().symbol(),
                "(nominal " + Quantity.plain(variable.nominal(), 6) + ")");
    }

    /** The rows that lack readings, as a label, each with the reason. */
    List<Fact> gaps() {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        findings.rows().stream()
                .filter(row -> !row.remarks().isEmpty())
                .forEach(row -> byReason.computeIfAbsent("In places: " + row.remarks(), reason -> new ArrayList<>())
                        .add(row.record().symbol()));
        findings.leftOut().forEach((reason, symbols) -> byReason.put("Throughout: " + reason, symbols));
        return byReason.entrySet().stream()
                .map(gap -> new Fact(Wording.some(gap.getValue(), MOST_NAMED), gap.getKey()))
                .toList();
    }

    String proposalsTitle() {
        return "Proposed limits for Cpk " + Quantity.plain(findings.target().value(), 6);
    }

    String proposalsNote() {
        int parts = findings.sweep().parts();
        if (parts < Summary.FEWEST_PARTS) {
            return "None are proposed: " + Figures.count(parts, "part") + " cannot show the spread. Sweep at least "
                    + Summary.FEWEST_PARTS + ", and better " + AMPLE_PARTS + ".";
        }
        return "Mean ± " + Quantity.plain(3 * findings.target().value(), 4) + "σ over the parts, for the worst channel,"
                + " at each corner where the limits were applied or else at " + findings.held()
                + ". They are in proposed-limits.csv, for --limits."
                + (parts < AMPLE_PARTS
                        ? " From " + parts + " parts σ is rough: confirm them on " + AMPLE_PARTS + " or more."
                        : "");
    }

    /** {@code At VCC12=12 V.}, for the variables that a plot does not show; empty if there is none. */
    String holding(Variable... shown) {
        String held = findings.held(shown);
        return held.isEmpty() ? "" : "At " + held + ".";
    }
}
