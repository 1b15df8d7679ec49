package rowcall.framework.junit;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import rowcall.framework.engine.Part;
import rowcall.framework.engine.Progress;
import rowcall.framework.engine.Tester;
import rowcall.framework.program.Program;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Point;
import rowcall.framework.result.Unstored;
import rowcall.framework.station.Site;
import rowcall.instruments.role.InstrumentException;

/**
 * One part, tested for a build. The build's own reports are its record, so nothing is stored.
 *
 * @param unconfirmed a line for each instrument that could not be confirmed off
 */
record Trial(Attempt attempt, List<String> unconfirmed) {
    static Trial run(Program program, Site site) {
        Tester tester = new Tester(program, site, null);
        CompletableFuture<Boolean> safe = new CompletableFuture<>();
        // A build that is cancelled must not leave the part powered.
        Thread onSignal = new Thread(() -> {
            tester.stop();
            safe.join();
        });
        Runtime.getRuntime().addShutdownHook(onSignal);
        try (tester) {
            tester.connect(System.getProperty("user.name", ""));
            List<Attempt> attempts =
                    tester.test(new Part("0001", true), List.of(Point.NOMINAL), new Unstored(), Progress.NONE);
            if (attempts.isEmpty()) {
                throw new InstrumentException("stopped before the part was powered.");
            }
            return new Trial(attempts.get(0), tester.unconfirmed());
        } finally {
            safe.complete(true);
            try {
                Runtime.getRuntime().removeShutdownHook(onSignal);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running, and has just been let go.
            }
        }
    }
}
