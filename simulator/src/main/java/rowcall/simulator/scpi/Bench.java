package rowcall.simulator.scpi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import rowcall.simulator.circuit.Circuit;

/** What the instruments of one rack have in common. Each holds this object's lock while it works. */
public final class Bench {
    private final Circuit circuit;
    private final long seed;
    private final Clock clock = new Clock();
    private final List<Runnable> insertions = new ArrayList<>();
    private final List<Consumer<Boolean>> triggered = new ArrayList<>();
    private long trial;

    public Bench(Circuit circuit, long seed) {
        this.circuit = circuit;
        this.seed = seed;
        this.trial = Noise.mix(Noise.mix(seed, ""), "");
    }

    public Circuit circuit() {
        return circuit;
    }

    public Clock clock() {
        return clock;
    }

    /** An instrument's own noise, which starts afresh with each part. */
    public Noise noise(String instrument) {
        Noise noise = new Noise(Noise.mix(trial, instrument));
        onInsert(() -> noise.restart(Noise.mix(trial, instrument)));
        return noise;
    }

    public void onInsert(Runnable action) {
        insertions.add(action);
    }

    public void insert(String serial, String trialName) {
        trial = Noise.mix(Noise.mix(seed, serial), trialName);
        insertions.forEach(Runnable::run);
        circuit.insert(serial);
    }

    /** {@code listener} hears each start, and whether it came along the trigger line. */
    public void onStart(Consumer<Boolean> listener) {
        triggered.add(listener);
    }

    /** A generator's start, which is time 0 from now on. */
    public void start(boolean onTriggerLine) {
        triggered.forEach(listener -> listener.accept(onTriggerLine));
    }
}
