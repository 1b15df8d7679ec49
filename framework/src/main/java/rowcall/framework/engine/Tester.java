package rowcall.framework.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import rowcall.framework.bench.Bench;
import rowcall.framework.bench.PathCheck;
import rowcall.framework.program.Program;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Point;
import rowcall.framework.result.Recorder;
import rowcall.framework.result.Run;
import rowcall.framework.station.Site;
import rowcall.limits.BadInput;

/**
 * Tests parts with one program at one site. The command line, the operator page and users' tests all go through it.
 * Only {@link #stop} may be called from another thread.
 */
public final class Tester implements AutoCloseable {
    private final Program program;
    private final Site site;
    private final Bench bench;
    private final Launcher launcher = LauncherFactory.create(LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .addTestEngines(new RowcallEngine())
            .build());
    private @Nullable PartRun current;
    private List<String> unconfirmed = List.of();
    private boolean broken;

    /**
     * Checks the station file against the device, and connects to nothing yet.
     *
     * @param trace takes a line for each exchange with an instrument: time, serial, row, instrument, message, reply
     */
    public Tester(Program program, Site site, @Nullable Consumer<String> trace) {
        this.program = program;
        this.site = site;
        this.bench = new Bench(site, program.plan().device(), (instrument, message, reply) -> {
            if (trace != null) {
                trace.accept(String.join(
                        "\t",
                        Instant.now().toString(),
                        current == null ? "-\t-" : current.activity(),
                        instrument,
                        message,
                        reply == null ? "" : reply));
            }
        });
    }

    /**
     * Takes the station, connects, makes the bench safe, and makes sure that it can do every selected row.
     *
     * @throws InstrumentException if the station is in use or an instrument does not answer
     * @throws BadInput if it cannot do a row; the message has the {@code --skip} list that would run the rest
     */
    public Run connect(String operator) {
        bench.open();
        refuseShortfalls();
        List<Run.Equipment> equipment = bench.equipment();
        boolean simulated = bench.hasHandler()
                || equipment.stream().anyMatch(one -> one.identity().contains("SIMULATED"));
        String version =
                Objects.requireNonNullElse(Tester.class.getPackage().getImplementationVersion(), "development");
        return new Run(
                UUID.randomUUID().toString(),
                Instant.now(),
                operator,
                site.station().name(),
                site.station().text(),
                equipment,
                simulated,
                site.simulation(),
                version);
    }

    private void refuseShortfalls() {
        Map<String, Set<String>> rowsByReason = new LinkedHashMap<>();
        Set<String> rows = new LinkedHashSet<>();
        program.forEachVisit((row, visit) -> {
            if (!rows.contains(row.symbol())) {
                bench.shortfall(visit).ifPresent(reason -> {
                    rows.add(row.symbol());
                    rowsByReason
                            .computeIfAbsent(reason, key -> new LinkedHashSet<>())
                            .add(row.symbol());
                });
            }
        });
        if (rows.isEmpty()) {
            return;
        }
        boolean othersLeft =
                program.order().stream().anyMatch(row -> !rows.contains(row.symbol()) && program.usesBench(row));
        StringBuilder message = new StringBuilder(site.station().name() + " cannot do "
                + (othersLeft ? "every row" : "any of the rows") + ", so nothing was powered.");
        rowsByReason.forEach((reason, symbols) -> message.append("\n  ")
                .append(String.join(", ", symbols))
                .append(": ")
                .append(reason));
        throw new BadInput(
                message + (othersLeft ? "\nTo run the rest, add: --skip \"" + String.join(",", rows) + "\"" : ""));
    }

    /** Whether parts are changed without a person: true on the simulator. */
    public boolean hasHandler() {
        return bench.hasHandler();
    }

    /**
     * Tests one part at each point in turn, and stops early only if it is shorted, the bench is broken, or the user
     * stops it. However it ends, the part is unpowered; after an orderly end it is back at ambient too.
     *
     * @throws Recorder.Failure if results could not be stored
     */
    public List<Attempt> test(Part part, List<Point> points, Recorder recorder, Progress progress) {
        List<Attempt> attempts = new ArrayList<>();
        boolean atAmbient = true;
        try {
            for (Iterator<Point> next = points.iterator(); next.hasNext() && fit(); ) {
                PartRun run = new PartRun(program, bench, part, next.next(), !next.hasNext(), recorder);
                current = run;
                atAmbient = false;
                try {
                    launch(run, progress);
                } finally {
                    // The platform's own clean-up is skipped after some errors, and power-off must never be.
                    unconfirmed = run.makeSafe();
                    broken = run.benchBroken();
                    atAmbient = run.sentToAmbient();
                }
                Attempt attempt = run.end();
                attempts.add(attempt);
                progress.attempt(attempt);
                if (atAmbient) {
                    break;
                }
            }
        } finally {
            current = null;
            if (!atAmbient) {
                unconfirmed = bench.powerDown(true);
            }
        }
        return attempts;
    }

    private void launch(PartRun run, Progress progress) {
        TestExecutionListener listener = new TestExecutionListener() {
            @Override
            public void executionFinished(TestIdentifier identifier, TestExecutionResult result) {
                if (identifier.isTest()) {
                    run.takeLatest(progress);
                }
            }
        };
        launcher.execute(
                LauncherDiscoveryRequestBuilder.request()
                        .enableImplicitConfigurationParameters(false)
                        .selectors(new PartSelector(run))
                        .build(),
                listener);
    }

    /** Tests the relays and signal paths with the socket unpowered, and leaves the bench safe. */
    public List<PathCheck> checkPaths() {
        try {
            return bench.checkPaths();
        } finally {
            unconfirmed = bench.powerDown(true);
        }
    }

    /** Whether another part can be tested: not after a stop, or a bench fault that could not be recovered. */
    public boolean fit() {
        return !bench.stopped() && !broken && unconfirmed.isEmpty();
    }

    /** A line for each instrument that could not be confirmed off after the last part. Show them loudly. */
    public List<String> unconfirmed() {
        return unconfirmed;
    }

    /** A warning, if the last part was left before the chamber had come back to ambient. */
    public Optional<String> notAtAmbient() {
        return bench.notAtAmbient();
    }

    /** Ends the current part at its next reading, keeping its finished rows, and refuses further parts. */
    public void stop() {
        bench.stop();
    }

    @Override
    public void close() {
        bench.close();
    }
}
