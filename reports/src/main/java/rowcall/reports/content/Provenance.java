package rowcall.reports.content;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.PlanRecord;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.Run;
import rowcall.limits.Origin;

/**
 * Where results came from: the lot, and the runs that a report draws on.
 *
 * @param runs oldest first
 */
public record Provenance(Lot lot, List<Run> runs) {
    /** Keeps a front page to a page, however many sittings a lot took. */
    private static final int MOST_NAMED = 8;

    public static Provenance of(LotResults results) {
        return new Provenance(results.lot(), results.runs());
    }

    /** One simulated run is enough: such a report must never be taken for evidence. */
    public boolean simulated() {
        return runs.stream().anyMatch(Run::simulated);
    }

    /** The date that a file's properties carry: the start of the latest run. */
    public Instant date() {
        return runs.isEmpty() ? Instant.EPOCH : runs.get(runs.size() - 1).started();
    }

    /** The plan, lot, station and operator, leaving out what was not given. */
    public List<Fact> facts() {
        PlanRecord plan = lot.plan();
        return Stream.of(
                        new Fact("Device", Wording.joined(", ", plan.device(), plan.title())),
                        new Fact("Lot", lot.id()),
                        new Fact("Supplier", lot.supplier()),
                        new Fact("Date code", lot.dateCode()),
                        new Fact("Lot size", Objects.toString(lot.size(), "")),
                        new Fact("Station", distinct(Run::station)),
                        new Fact("Operator", distinct(Run::operator)),
                        new Fact("Simulation", distinct(Run::simulation)),
                        new Fact("Rowcall version", distinct(Run::version)),
                        new Fact("Limits file", plan.limitsFile()),
                        new Fact("Guard band", lot.guardBand() > 0 ? Figures.percent(lot.guardBand()) : ""),
                        new Fact("Plan", plan.name()),
                        new Fact("Plan SHA-256", plan.checksum()))
                .filter(fact -> !fact.value().isEmpty())
                .toList();
    }

    /** Each instrument once, however many runs used it. */
    public List<Run.Equipment> equipment() {
        return runs.stream().flatMap(run -> run.equipment().stream()).distinct().toList();
    }

    /** The instruments that some run used after their calibration had lapsed. */
    public List<Run.Equipment> overdue() {
        return runs.stream().flatMap(run -> run.overdue().stream()).distinct().toList();
    }

    /** What a signer must know of the bench and the limits, given the rows that were {@code judged}. */
    public List<String> cautions(Predicate<RowRecord> judged) {
        List<String> cautions = new ArrayList<>();
        if (simulated()) {
            cautions.add(
                    runs.stream().allMatch(Run::simulated)
                            ? "SIMULATED: these readings come from the simulator, and say nothing of any real part."
                            : "SIMULATED: some of these readings come from the simulator, and say nothing of any real part.");
        }
        List<String> borrowed = symbols(judged.and(row -> row.origin() == Origin.BORROWED));
        if (!borrowed.isEmpty()) {
            cautions.add("PROVISIONAL: the verdict rests on limits borrowed from a sibling part, in "
                    + Wording.some(borrowed, MOST_NAMED) + ".");
        }
        List<String> loosened = symbols(Wording::isLoosened);
        if (!loosened.isEmpty()) {
            cautions.add("LOOSER LIMITS: the lab's limits pass readings that the datasheet's fail, in "
                    + Wording.some(loosened, MOST_NAMED) + ".");
        }
        List<String> overdue = overdue().stream()
                .map(one -> one.name() + " (due " + one.calibrationDue() + ")")
                .toList();
        if (!overdue.isEmpty()) {
            cautions.add("CALIBRATION OVERDUE: " + Wording.some(overdue, MOST_NAMED) + ".");
        }
        return cautions;
    }

    /** The symbols of the plan's rows that match, in the plan's order. */
    public List<String> symbols(Predicate<RowRecord> which) {
        return lot.plan().rows().stream().filter(which).map(RowRecord::symbol).toList();
    }

    /** What the runs have in a field, each value once. */
    public String distinct(Function<Run, String> field) {
        return Wording.some(
                runs.stream()
                        .map(field)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .toList(),
                MOST_NAMED);
    }
}
