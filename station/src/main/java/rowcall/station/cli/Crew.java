package rowcall.station.cli;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Point;
import rowcall.framework.station.Site;
import rowcall.reports.content.PartHistory;
import rowcall.station.lot.ExitStatus;
import rowcall.station.lot.Sitting;

/** Works through a list of parts: at one socket, or on the simulator at one for each core. */
final class Crew {
    private final Worklist work;
    private final Commentary commentary;
    private final Terminal terminal;
    private final Interruption interruption;
    private final List<Sitting> sittings = new CopyOnWriteArrayList<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean powered;

    Crew(Worklist work, Commentary commentary, Terminal terminal, Interruption interruption) {
        this.work = work;
        this.commentary = commentary;
        this.terminal = terminal;
        this.interruption = interruption;
    }

    /** Throws nothing, so that what was measured is still reported. {@code twins} makes further benches, if it can. */
    ExitStatus test(Sitting first, @Nullable Supplier<Site> twins) {
        sittings.add(first);
        interruption.onStop(this::stop);
        commentary.begin();
        int sockets =
                twins == null ? 1 : Math.min(work.size(), Runtime.getRuntime().availableProcessors());
        List<CompletableFuture<Void>> others = IntStream.range(1, sockets)
                .mapToObj(number -> CompletableFuture.runAsync(
                        () -> guarded(() ->
                                beside(first, Objects.requireNonNull(twins).get())),
                        task -> new Thread(task, "socket " + number).start()))
                .toList();
        guarded(() -> drain(first));
        others.forEach(CompletableFuture::join);

        first.unconfirmed().forEach(line -> terminal.warn("!!! " + line));
        if (interruption.requested()) {
            terminal.warn("interrupted." + (first.unconfirmed().isEmpty() ? " The sources and supplies are off." : ""));
        }
        Throwable thrown = failure.get();
        if (thrown != null) {
            terminal.complain(thrown);
            return powered ? ExitStatus.ERROR : ExitStatus.of(thrown);
        }
        return first.fit() ? work.status() : ExitStatus.ERROR;
    }

    /** Whether something was thrown, which leaves its part unfinished. */
    boolean failed() {
        return failure.get() != null;
    }

    private void beside(Sitting first, Site twin) {
        try (Sitting other = first.beside(twin)) {
            sittings.add(other);
            if (first.fit()) {
                drain(other);
            }
        }
    }

    private void drain(Sitting sitting) {
        while (sitting.fit()) {
            Worklist.Job job = work.next().orElse(null);
            if (job == null) {
                return;
            }
            for (List<Point> points : job.passes()) {
                List<Attempt> attempts = sitting.test(job.part(), points, commentary);
                powered = true;
                work.done(job, points, attempts);
                if (attempts.stream().anyMatch(PartHistory::shorted)) {
                    break;
                }
            }
        }
    }

    private void guarded(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
            stop();
        }
    }

    private void stop() {
        sittings.forEach(Sitting::stop);
    }
}
