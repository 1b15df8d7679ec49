package rowcall.station.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;
import rowcall.station.lot.ExitStatus;

/**
 * Ctrl-C, SIGTERM and SIGHUP. Each starts the JVM's shutdown, which is held back until a command that asked to hear of
 * it has ended in its own way. A second signal changes nothing, so impatience cannot leave a part powered.
 */
final class Interruption {
    private final List<Runnable> listeners = new ArrayList<>();
    private boolean requested;

    /** From now on the command is waited for. The action runs on another thread, or at once after an earlier signal. */
    synchronized void onStop(Runnable action) {
        listeners.add(action);
        if (requested) {
            action.run();
        }
    }

    synchronized boolean requested() {
        return requested;
    }

    /** Waits for a signal. */
    void await() {
        CompletableFuture<Boolean> signal = new CompletableFuture<>();
        onStop(() -> signal.complete(true));
        signal.join();
    }

    /** Returns whether the command is to be waited for. */
    synchronized boolean request() {
        requested = true;
        listeners.forEach(Runnable::run);
        return !listeners.isEmpty();
    }

    void exitAfter(IntSupplier command) {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        AtomicBoolean exiting = new AtomicBoolean();
        Runtime runtime = Runtime.getRuntime();
        runtime.addShutdownHook(new Thread(
                () -> {
                    if (!exiting.get()) {
                        runtime.halt(request() ? status.join() : ExitStatus.ERROR.code());
                    }
                },
                "signal"));
        try {
            status.complete(command.getAsInt());
        } finally {
            status.complete(ExitStatus.ERROR.code());
            exiting.set(true);
            runtime.exit(status.join());
        }
    }
}
