package rowcall.station.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rowcall.framework.engine.Part;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.Point;
import rowcall.framework.result.Run;
import rowcall.framework.store.Progress;
import rowcall.framework.store.Store;
import rowcall.limits.Verdict;
import rowcall.reports.content.PartHistory;
import rowcall.station.lot.ExitStatus;
import rowcall.station.lot.Sitting;

/** The parts that one command has yet to test, and what became of those that it has. Threads share it. */
final class Worklist {
    /** A part, and the points of each pass that it has yet to make. */
    record Job(Part part, List<List<Point>> passes) {}

    private final Sitting sitting;
    private final Remainder whole;
    private final Map<String, Remainder> remainders = new HashMap<>();
    /** The parts that a scan does not add to the sample again. */
    private final Set<String> counted = new HashSet<>();

    private final Deque<String> named = new ArrayDeque<>();
    private final Map<String, ExitStatus> statuses = new HashMap<>();
    private final Set<String> unfinished = new HashSet<>();
    private final Map<String, Boolean> neverRead = new HashMap<>();
    private final boolean nominal;
    private final int size;
    private final String resumeOptions;
    private final @Nullable Operator operator;
    private int unnamed;

    /** {@code operator} is null on the simulator, which changes its own parts. */
    Worklist(Store store, Sitting sitting, PartOptions options, boolean lotNamed, @Nullable Operator operator) {
        this.sitting = sitting;
        whole = Remainder.whole(sitting.program().sweep().points(), options.repeat());
        String lot = sitting.lot().id();
        List<String> enrolled = store.enrolled(lot);
        List<Progress> begun = store.progress(lot);
        begun.stream().filter(part -> part.complete() > 0).forEach(part -> counted.add(part.serial()));

        Lot.Sampling sampling = sitting.lot().sampling();
        Integer count = options.count();
        List<String> serials = options.serials();
        nominal = count == null && serials.isEmpty() && sampling == null && !lotNamed;
        // With one part named, it is in the socket already.
        this.operator = nominal || serials.size() == 1 ? null : operator;
        if (nominal) {
            serials = List.of(numbered(1));
        } else if (serials.isEmpty()) {
            serials = options.resume() ? enrolled : List.of();
            counted.addAll(serials);
            unnamed = count != null
                    ? count - serials.size()
                    : sampling != null ? sampling.sampleSize() - counted.size() : serials.isEmpty() ? 1 : 0;
            unnamed = Math.max(0, unnamed);
        }
        resumeOptions = count == null || options.resume() || enrolled.isEmpty()
                ? " --resume"
                : " --resume, and --parts " + (enrolled.size() + count) + " for the lot's total";

        if (options.resume()) {
            recall(Set.copyOf(serials), options.repeat());
        } else if (serials.isEmpty() && unnamed == 0) {
            // The sample is complete already. Status 0 would pass a lot of bad parts.
            recall(Set.copyOf(counted), 1);
            remainders.forEach(
                    (serial, rest) -> statuses.put(serial, rest.passes().isEmpty() ? rest.status() : ExitStatus.ERROR));
        }
        serials.stream().filter(serial -> !passes(serial).isEmpty()).forEach(named::add);
        Set<String> waiting = Set.copyOf(named);
        begun.stream().map(Progress::serial).filter(waiting::contains).forEach(sitting::admit);
        store.enrol(lot, List.copyOf(named));
        size = named.size() + unnamed;
        if (this.operator == null) {
            named.addAll(store.enrolNew(lot, unnamed, Worklist::numbered));
            unnamed = 0;
        }
    }

    private void recall(Set<String> serials, int repeat) {
        LotResults results = sitting.results();
        Set<String> ownRuns = results.runs().stream()
                .filter(run -> run.operator().equals(sitting.run().operator())
                        && run.station().equals(sitting.run().station()))
                .map(Run::id)
                .collect(Collectors.toSet());
        results.forEachPart(attempts -> {
            String serial = attempts.get(0).serial();
            if (serials.contains(serial)) {
                Remainder rest =
                        Remainder.of(attempts, sitting.program().sweep().points(), repeat, ownRuns);
                remainders.put(serial, rest);
                statuses.put(serial, rest.status());
                PartHistory.byPoint(attempts).forEach(history -> noteReadings(history.latest()));
            }
        });
    }

    private static String numbered(int number) {
        return String.format(Locale.ROOT, "%04d", number);
    }

    private List<List<Point>> passes(String serial) {
        return remainders.getOrDefault(serial, whole).passes();
    }

    /** How many parts there were to test at the start. */
    int size() {
        return size;
    }

    /** How many tests of a part at a point are yet to begin. */
    long tests() {
        return Stream.concat(
                        named.stream().map(this::passes),
                        Stream.generate(whole::passes).limit(unnamed))
                .flatMap(List::stream)
                .mapToLong(List::size)
                .sum();
    }

    /** Waits until the next part is in the socket; none when all are tested or the operator has gone. */
    synchronized Optional<Job> next() {
        Operator person = operator;
        if (named.isEmpty()) {
            return person == null || unnamed == 0
                    ? Optional.empty()
                    : person.serial(size - unnamed + 1, size, sitting::admit).map(serial -> scanned(serial, person));
        }
        return person == null || person.insert(named.element()) ? Optional.of(job(named.remove())) : Optional.empty();
    }

    /** A retest is not one more part of the sample. */
    private Job scanned(String serial, Operator person) {
        if (counted.add(serial)) {
            unnamed--;
        } else {
            person.terminal().say(serial + " has been tested before, so this is a retest.");
        }
        remainders.remove(serial);
        statuses.remove(serial);
        neverRead.remove(serial);
        return job(serial);
    }

    private Job job(String serial) {
        unfinished.remove(serial);
        return new Job(new Part(serial, nominal), passes(serial));
    }

    /** Notes one pass of a part through its points. A shorted part is decided without the points that it missed. */
    synchronized void done(Job job, List<Point> points, List<Attempt> attempts) {
        String serial = job.part().serial();
        attempts.forEach(attempt -> statuses.merge(serial, ExitStatus.of(attempt), ExitStatus::worst));
        attempts.forEach(this::noteReadings);
        if (!attempts.stream().allMatch(Attempt::complete)
                || (attempts.size() < points.size() && attempts.stream().noneMatch(PartHistory::shorted))) {
            unfinished.add(serial);
        }
    }

    /** A sweep may well have points where the part does not work, but not all of them, before and after a resume. */
    private void noteReadings(Attempt attempt) {
        if (attempt.complete()) {
            neverRead.merge(attempt.serial(), unread(attempt), Boolean::logicalAnd);
        }
    }

    /** Whether nothing was judged and no row gave a value, as with an empty socket in a sweep. */
    static boolean unread(Attempt attempt) {
        return attempt.verdict() == Verdict.INFO
                && attempt.rows().stream()
                        .flatMap(row -> row.readings().stream())
                        .allMatch(reading -> reading.value() == null);
    }

    /** Whether there is something to resume. */
    synchronized boolean unfinished() {
        return !named.isEmpty() || unnamed > 0 || !unfinished.isEmpty();
    }

    /** What to add to the command for that. */
    String resumeOptions() {
        return resumeOptions;
    }

    synchronized ExitStatus status() {
        return statuses.values().stream()
                .reduce(
                        unfinished() || neverRead.containsValue(true) ? ExitStatus.ERROR : ExitStatus.PASSED,
                        ExitStatus::worst);
    }
}
