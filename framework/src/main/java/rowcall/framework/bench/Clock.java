package rowcall.framework.bench;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import rowcall.instruments.role.Simulation;

/** The bench's time: the simulator's, which never sleeps, or the real one. A request to stop cuts any wait short. */
final class Clock {
    private final Optional<Simulation> simulation;
    private final CountDownLatch stop = new CountDownLatch(1);

    Clock(Instruments instruments) {
        simulation = instruments.find(Simulation.class);
    }

    double seconds() {
        return simulation.isPresent() ? simulation.get().seconds() : System.nanoTime() / 1e9;
    }

    void pause(double seconds) {
        checkStop();
        if (seconds <= 0) {
            return;
        }
        if (simulation.isPresent()) {
            simulation.get().elapse(seconds);
            return;
        }
        try {
            if (stop.await((long) (seconds * 1e9), TimeUnit.NANOSECONDS)) {
                throw new Stopped();
            }
        } catch (InterruptedException interrupted) {
            // The flag stays cleared: the links that make the bench safe must still work on this thread.
            stop();
            throw new Stopped();
        }
    }

    void stop() {
        stop.countDown();
    }

    boolean stopped() {
        return stop.getCount() == 0;
    }

    void checkStop() {
        if (stopped()) {
            throw new Stopped();
        }
    }
}
