package rowcall.station.lot;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rowcall.framework.engine.Part;
import rowcall.framework.engine.Progress;
import rowcall.framework.engine.Tester;
import rowcall.framework.plan.Row;
import rowcall.framework.program.Program;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.Point;
import rowcall.framework.result.Recorder;
import rowcall.framework.result.Run;
import rowcall.framework.station.Site;
import rowcall.framework.store.Store;
import rowcall.limits.BadInput;
import rowcall.reports.content.PartHistory;
import rowcall.reports.inspection.PartOutcome;

/**
 * One socket at work on one lot. It holds its station from {@link #open} to {@link #close}; the store stays the
 * caller's. One thread tests; any may call {@link #stop} and {@link #results}. Once it is no
 * longer {@link #fit}, close it and open another, which connects afresh.
 */
public final class Sitting implements AutoCloseable {
    private final Store store;
    private final Program program;
    private final Lot lot;
    private final Run run;
    private final Recorder recorder;
    private final Tester tester;

    private Sitting(Store store, Program program, Lot lot, Run run, Recorder recorder, Tester tester) {
        this.store = store;
        this.program = program;
        this.lot = lot;
        this.run = run;
        this.recorder = recorder;
        this.tester = tester;
    }

    /**
     * Takes the station and makes it safe, then creates the lot or joins it. A refused station leaves no lot behind.
     *
     * @param trace takes a line for each exchange with an instrument
     * @throws BadInput if the station cannot do a row, or the lot was begun in another way
     * @throws rowcall.instruments.role.InstrumentException if the station is in use or does not answer
     * @throws Recorder.Failure if the store cannot be written
     */
    public static Sitting open(
            Store store,
            LotRequest request,
            Program program,
            Site site,
            String operator,
            @Nullable Consumer<String> trace) {
        String name = Labels.optional("operator", operator);
        Tester tester = new Tester(program, site, trace);
        try {
            Run run = tester.connect(name);
            refuseMixing(store, request.id(), run);
            Lot lot = store.join(request.lot(program));
            return new Sitting(store, program, lot, run, store.start(lot.id(), run), tester);
        } catch (RuntimeException | Error failure) {
            tester.close();
            throw failure;
        }
    }

    /** A simulated retest would otherwise pass a real part that failed. */
    private static void refuseMixing(Store store, String lot, Run run) {
        if (store.lot(lot).isPresent()
                && store.results(lot).runs().stream().anyMatch(earlier -> earlier.simulated() != run.simulated())) {
            throw new BadInput("lot '" + lot + "' holds "
                    + (run.simulated()
                            ? "real parts, and this bench is simulated"
                            : "simulated parts, and this bench is real")
                    + ". Give a new lot id.");
        }
    }

    /** A further socket in the same run, on a site that is the twin of this one's, for another thread. */
    public Sitting beside(Site twin) {
        Tester other = new Tester(program, twin, null);
        try {
            other.connect(run.operator());
            return new Sitting(store, program, lot, run, recorder, other);
        } catch (RuntimeException | Error failure) {
            other.close();
            throw failure;
        }
    }

    /** Tests a part at each of the program's points; see {@link #test(Part, List, Progress)}. */
    public List<Attempt> test(Part part, Progress progress) {
        return test(part, program.sweep().points(), progress);
    }

    /**
     * Tests a part, and leaves it unpowered however that ends. A serial that the lot has already is a retest.
     *
     * @param part with its serial as {@link Labels#required} gives it
     * @return an attempt for each point that was begun; none if the sitting is no longer {@link #fit}
     * @throws BadInput before anything is powered, if the serial cannot be used or the retest would hide a failure
     * @throws Recorder.Failure if results could not be stored
     */
    public List<Attempt> test(Part part, List<Point> points, Progress progress) {
        Part named = new Part(Labels.required("serial", part.serial()), part.nominal());
        admit(named.serial());
        return tester.test(named, points, recorder, progress);
    }

    /**
     * The latest decision speaks for a part, so one that left out its failing rows would pass it.
     *
     * @throws BadInput if this sitting would do that
     */
    public void admit(String serial) {
        if (program.order().size() == program.plan().rows().size()) {
            return;
        }
        Set<Integer> failed = new HashSet<>();
        for (PartHistory history : PartHistory.byPoint(results().part(serial))) {
            PartOutcome outcome = PartOutcome.of(history);
            failed.addAll(outcome.rejectedBy());
            failed.addAll(outcome.openFailures());
        }
        Set<String> running = program.order().stream().map(Row::symbol).collect(Collectors.toSet());
        List<String> hidden = lot.plan().rows().stream()
                .filter(row -> failed.contains(row.number()))
                .map(row -> row.symbol())
                .filter(symbol -> !running.contains(symbol))
                .toList();
        if (!hidden.isEmpty()) {
            throw new BadInput("part '" + serial + "' did not pass " + String.join(", ", hidden)
                    + ", and a retest must measure that again. Do not leave it out.");
        }
    }

    /** As it is stored, with what earlier runs said of it. */
    public Lot lot() {
        return lot;
    }

    public Run run() {
        return run;
    }

    public Program program() {
        return program;
    }

    /** Whether parts are changed without a person: true on the simulator. */
    public boolean hasHandler() {
        return tester.hasHandler();
    }

    /** Whether another part can be tested: not after a stop, or a bench fault that could not be recovered. */
    public boolean fit() {
        return tester.fit();
    }

    /** A line for each instrument that could not be confirmed off after the last part. Show them loudly. */
    public List<String> unconfirmed() {
        return tester.unconfirmed();
    }

    /** Every reason not to touch the last part: {@link #unconfirmed}, and a chamber that is not back at ambient. */
    public List<String> hazards() {
        return Stream.concat(unconfirmed().stream(), tester.notAtAmbient().stream())
                .toList();
    }

    /** Ends the current part at its next reading, keeping its finished rows, and refuses further parts. */
    public void stop() {
        tester.stop();
    }

    /** The whole lot as it is stored now, other stations' parts included. It works after {@link #close} too. */
    public LotResults results() {
        return store.results(lot.id());
    }

    /** Drops the links and frees the station. */
    @Override
    public void close() {
        tester.close();
    }
}
