package rowcall.simulator.twin;

import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Numbers;
import rowcall.simulator.scpi.Twin;

/** Air around the socket that moves toward its target at 5 °C a second. */
abstract class ChamberTwin extends Twin {
    static final double AMBIENT = 25;

    private static final double CELSIUS_PER_NANOSECOND = 5e-9;

    private double celsius = AMBIENT;
    private double target = AMBIENT;
    private double from = AMBIENT;
    private long since;

    ChamberTwin(String name, Bench bench, String model) {
        super(name, bench, model, 1);
        bench.clock().watch(this::drift);
        // Changing parts is not bench time, and is long enough: a part never meets the last one's heat.
        bench.onInsert(() -> moveTo(target));
    }

    final double celsius() {
        return celsius;
    }

    final void aim(double newTarget) {
        from = celsius;
        since = bench.clock().nanos();
        target = newTarget;
    }

    private void drift() {
        if (celsius != target) {
            double reach = CELSIUS_PER_NANOSECOND * (bench.clock().nanos() - since);
            moveTo(Numbers.within(target, from - reach, from + reach));
        }
    }

    private void moveTo(double now) {
        if (now != celsius) {
            celsius = now;
            bench.circuit().temperature(now);
        }
    }

    @Override
    protected final boolean joins() {
        return false;
    }

    @Override
    protected void reset() {
        super.reset();
        aim(AMBIENT);
    }
}
