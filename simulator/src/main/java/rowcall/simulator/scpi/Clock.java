package rowcall.simulator.scpi;

import java.util.ArrayList;
import java.util.List;

/** Virtual time, and the price of each operation. It counts whole nanoseconds, so sums do not depend on their order. */
public final class Clock {
    private static final long MILLISECOND = 1_000_000;

    private final List<Runnable> watchers = new ArrayList<>();
    private long nanos;

    public long nanos() {
        return nanos;
    }

    public void watch(Runnable watcher) {
        watchers.add(watcher);
    }

    void roundTrip() {
        advance(MILLISECOND);
    }

    /** 1 ms for 10 kB. */
    void transfer(int bytes) {
        advance(100L * bytes);
    }

    public void relay() {
        advance(10 * MILLISECOND);
    }

    public void sourceSetting() {
        advance(20 * MILLISECOND);
    }

    public void acquisition(double recordSeconds, int averages) {
        advance(30 * MILLISECOND);
        elapse(recordSeconds * averages);
    }

    public void powerLineCycles(double cycles) {
        advance(Math.round(20 * MILLISECOND * cycles));
    }

    public void i2cWrite() {
        advance(MILLISECOND);
    }

    public void elapse(double seconds) {
        advance(Math.round(seconds * 1e9));
    }

    private void advance(long by) {
        nanos += by;
        for (int i = 0; i < watchers.size(); i++) {
            watchers.get(i).run();
        }
    }
}
