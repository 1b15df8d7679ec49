package rowcall.simulator.twin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rowcall.simulator.circuit.Source;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Noise;

/** One generator channel as the circuit meets it: what it plays, and when its period starts. */
final class Emitter {
    private static final double GAIN_ERROR = 0.001;

    private final Bench bench;
    private final String port;
    private final Noise noise;
    private final double gain;
    private Source emitted = new Source.Off();
    private double phase;
    private boolean waiting;

    Emitter(Bench bench, String port) {
        this.bench = bench;
        this.port = port;
        noise = bench.noise(port);
        gain = 1 + GAIN_ERROR * Noise.fixed(port);
    }

    /** It runs on from an arbitrary point in its period. */
    void slip() {
        phase = 0.05 + 0.9 * noise.uniform();
    }

    /** It holds its first level until a trigger, or else runs freely. */
    void await(boolean trigger) {
        waiting = trigger;
        slip();
    }

    boolean waiting() {
        return waiting;
    }

    /** Time 0 has moved. Only a channel that was waiting for this trigger starts with it. */
    void start(boolean heard) {
        if (waiting && heard) {
            waiting = false;
            phase = 0;
        } else {
            slip();
        }
    }

    void off() {
        emit(new Source.Off());
    }

    /** This and the others take open-circuit volts. */
    void dc(double volts) {
        emit(new Source.Dc(gain * volts));
    }

    void sine(double frequency, double peakToPeak, double offset) {
        emit(new Source.Sine(frequency, gain * peakToPeak, gain * offset));
    }

    void pulse(double period, double delay, double width, double edge, double rest, double active) {
        levels(period, delay, List.of(new Source.Level(0, active), new Source.Level(width, rest)), edge, rest);
    }

    /** Holds each sample of a waveform whose codes reach {@code peak} volts about {@code offset}. */
    void samples(Samples samples, double rate, double delay, double edge, double offset, double peak) {
        List<Source.Level> levels = new ArrayList<>();
        for (Source.Level run : samples.runs()) {
            levels.add(new Source.Level(run.start() / rate, offset + peak * run.volts()));
        }
        if (levels.size() == 1) {
            dc(levels.get(0).volts());
        } else {
            levels(samples.count() / rate, delay, levels, edge, levels.get(0).volts());
        }
    }

    private void levels(double period, double delay, List<Source.Level> levels, double edge, double idle) {
        if (waiting) {
            dc(idle);
            return;
        }
        List<Source.Level> shifted = new ArrayList<>();
        for (Source.Level level : levels) {
            shifted.add(new Source.Level((level.start() + delay + phase * period) % period, gain * level.volts()));
        }
        shifted.sort(Comparator.comparingDouble(Source.Level::start));
        emit(new Source.Levels(period, shifted, edge));
    }

    private void emit(Source source) {
        if (!source.equals(emitted)) {
            emitted = source;
            bench.circuit().drive(port, source);
        }
    }
}
