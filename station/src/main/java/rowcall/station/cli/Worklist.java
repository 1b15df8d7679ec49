package rowcall.station.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowcall.framework.engine.Part;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Lot;
import rowcall.framework.result.Point;
import rowcall.framework.store.Store;
import rowcall.reports.content.PartHistory;
import rowcall.station.lot.ExitStatus;
import rowcall.station.lot.Sitting;

/** The parts that one command has yet to test, and what became of those that it has. Threads share it. */
final class Worklist {
    /** A part, and the points at which it is still to be tested. */
    record Job(Part part, List<Point> points, int repeat) {}

    private final Sitting sitting;
    private final int repeat;
    private final List<Point> points;
    private final Map<String, Set<Point>> finished = new HashMap<>();
    private final Deque<String> named = new ArrayDeque<>();
    private final Map<String, ExitStatus> statuses = new HashMap<>();
    private final boolean resume;
    private final boolean nominal;
    private final int size;
    private final @Nullable Operator operator;
    private int unnamed;
    private int given;

    /** {@code operator} is null on the simulator, which changes its own parts. */
    Worklist(Store store, Sitting sitting, PartOptions options, boolean lotNamed, @Nullable Operator operator) {

        this.sitting = sitting;
        this.repeat = options.repeat();
        this.resume = options.resume();
        this.points = sitting.program().sweep().points();
        String lot = sitting.lot().id();
        store.progress(lot).forEach(part -> finished.put(part.serial(), part.complete()));
        Lot.Sampling sampling = sitting.lot().sampling();
        Integer count = options.count();
        List<String> serials = options.serials();
        nominal = count == null && serials.isEmpty() && sampling == null && !lotNamed;
        // With one part named, it is in the socket already.
        this.operator = nominal || serials.size() == 1 ? null : operator;

        if (!serials.isEmpty() || nominal) {
            serials = nominal ? List.of(numbered(1)) : serials;
            store.enrol(lot, serials);

        } else {
            List<String> enrolled = store.enrolled(lot);
            serials = resume ? enrolled : List.of();
            unnamed = count != null
                    ? count - serials.size()
                    : sampling != null
                            ? sampling.sampleSize() - (resume ? enrolled : finished.keySet()).size()
                            : serials.isEmpty() ? 1 : 0;
            unnamed = Math.max(0, unnamed);
        }
        serials.stream().filter(serial -> !pointsLeft(serial).isEmpty()).forEach(named::add);
        if (resume) {
            recall(Set.copyOf(serials));
        }
        size = named.size() + unnamed;
        if (this.operator == null) {
            named.addAll(store.enrolNew(lot, unnamed, Worklist::numbered));
            unnamed = 0;
        }
    }

    /** A resumed run ends with the status that it would have had, had it run through. */
    private void recall(Set<String> serials) {
        sitting.results()
                .forEachPart(attempts -> PartHistory.byPoint(attempts).stream()
                        .map(PartHistory::standing)
                        .filter(attempt -> attempt.complete() && serials.contains(attempt.serial()))
                        .forEach(attempt ->
                                statuses.merge(attempt.serial(), ExitStatus.of(attempt), ExitStatus::worst)));
    }

    private static String numbered(int number) {
        return String.format(Locale.ROOT, "%04d", number);
    }

    private List<Point> pointsLeft(String serial) {
        Set<Point> done = resume ? finished.getOrDefault(serial, Set.of()) : Set.of();
        return points.stream().filter(point -> !done.contains(point)).toList();
    }

    /** How many parts there were to test at the start. */
    int size() {
        return size;
    }

    /** Waits until the next part is in the socket; none when all are tested or the operator has gone. */
    synchronized Optional<Job> next() {
        Operator person = operator;
        if (named.isEmpty()) {
            return person == null || unnamed == 0
                    ? Optional.empty()
                    : person.serial(size - unnamed + 1, size).map(serial -> scanned(serial, person));
        }
        return person == null || person.insert(named.element()) ? Optional.of(job(named.remove())) : Optional.empty();
    }

    /** A retest is not one more part of the sample. */
    private Job scanned(String serial, Operator person) {
        if (finished.containsKey(serial)) {
            person.terminal().say(serial + " has been tested before, so this is a retest.");
        } else {
            unnamed--;
        }
        finished.put(serial, Set.of());
        statuses.remove(serial);
        return job(serial);
    }

    private Job job(String serial) {
        given++;
        finished.putIfAbsent(serial, Set.of());
        return new Job(new Part(serial, nominal), pointsLeft(serial), repeat);
    }

    /** Notes one pass of a part through its points. A shorted part is decided without the points that it missed. */
    synchronized void done(Job job, List<Attempt> attempts) {
        ExitStatus status =
                attempts.stream().map(ExitStatus::of).reduce(ExitStatus::worst).orElse(ExitStatus.ERROR);
        boolean cutShort = attempts.size() < job.points().size() && status != ExitStatus.FAILED;
        statuses.merge(job.part().serial(), cutShort ? ExitStatus.ERROR : status, ExitStatus::worst);
    }

    synchronized ExitStatus status() {
        return statuses.values().stream()
                .reduce(given < size ? ExitStatus.ERROR : ExitStatus.PASSED, ExitStatus::worst);
    }
}
