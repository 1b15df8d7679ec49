package rowcall.simulator.twin;

import java.util.List;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Numbers;
import rowcall.simulator.scpi.Twin;

/** A function generator with two channels. Its dialects bind the knobs to their commands. */
abstract class GeneratorTwin extends Twin {
    /** Levels are kept in open-circuit volts. */
    static final double PEAK = 10;

    static final double LEAST_AMPLITUDE = 2e-3;
    static final double WIDTH_PER_EDGE = 1.6;
    static final double SLACK = 1e-9;

    enum Shape {
        SINE,
        PULSE,
        SAMPLES,
        DC
    }

    /** In the order of each dialect's words for them. */
    static final List<Shape> SHAPES = List.of(Shape.SINE, Shape.PULSE, Shape.SAMPLES, Shape.DC);

    final Knob output = Knob.flag(false).then(this::changed);
    final Knob width = Knob.number(1e-4, 0, 1e6);
    final Knob delay = Knob.number(0, 0, 1000).then(this::retimed);
    final Knob high = knob(Knob.number(0.1, -PEAK, PEAK));
    final Knob low = knob(Knob.number(-0.1, -PEAK, PEAK));
    final Knob frequency;
    final Knob edge;
    final List<Emitter> emitters;

    private final double fastestEdge;
    private final double narrowest;

    GeneratorTwin(String name, Bench bench, String model, double highestSine, double fastestEdge, double narrowest) {
        super(name, bench, model, 2);
        this.fastestEdge = fastestEdge;
        this.narrowest = narrowest;
        frequency = Knob.number(1e3, 1e-6, highestSine).then(this::retimed);
        edge = Knob.number(1e-8, fastestEdge, 1e-5).then(this::changed);
        width.then(this::changed);
        emitters = List.of(new Emitter(bench, name + ".1"), new Emitter(bench, name + ".2"));
        bench.onStart(this::hearStart);
    }

    abstract Shape shape(int channel);

    abstract boolean inverted(int channel);

    /** The volts shown for each open-circuit volt, by the load that it is told it has. */
    abstract double shownPerVolt(int channel);

    /** Whether the channel takes its trigger from the trigger line, or else from this generator's own. */
    abstract boolean hears(int channel, boolean onTriggerLine);

    abstract void emitSamples(int channel, double offset, double peak);

    /** A setting had to be altered to suit another. */
    abstract void conflict(String why);

    final Emitter emitter(int channel) {
        return emitters.get(channel - 1);
    }

    private void hearStart(boolean onTriggerLine) {
        for (int channel = 1; channel <= channels; channel++) {
            emitter(channel).start(hears(channel, onTriggerLine));
            emit(channel);
        }
    }

    /** A change after which the period starts anywhere. */
    final void retimed(int channel) {
        emitter(channel).slip();
        changed(channel);
    }

    final void changed(int channel) {
        bench.clock().sourceSetting();
        if (shape(channel) == Shape.PULSE) {
            fitPulse(channel);
        }
        if (shape(channel) != Shape.DC && (high.get(channel) > PEAK + SLACK || low.get(channel) < -PEAK - SLACK)) {
            conflict("amplitude changed due to offset");
            high.put(channel, Numbers.within(high.get(channel), LEAST_AMPLITUDE - PEAK, PEAK));
            low.put(channel, Numbers.within(low.get(channel), -PEAK, PEAK - LEAST_AMPLITUDE));
        }
        emit(channel);
    }

    private void fitPulse(int channel) {
        squeeze(frequency, channel, 0, 0.5 / narrowest, "frequency changed for pulse function");
        double period = 1 / frequency.get(channel);
        squeeze(width, channel, narrowest, period - narrowest, "pulse width changed due to period");
        double room = Math.min(width.get(channel), period - width.get(channel)) / WIDTH_PER_EDGE;
        squeeze(edge, channel, fastestEdge, Math.max(fastestEdge, room), "edge time decreased due to pulse width");
    }

    private void squeeze(Knob knob, int channel, double least, double most, String why) {
        double value = knob.get(channel);
        if (value < least * (1 - 2 * SLACK) || value > most * (1 + 2 * SLACK)) {
            knob.put(channel, Numbers.within(value, least, most));
            conflict(why);
        }
    }

    final double amplitude(int channel) {
        return high.get(channel) - low.get(channel);
    }

    final double offset(int channel) {
        return (high.get(channel) + low.get(channel)) / 2;
    }

    final void setAmplitude(int channel, double shown) {
        double half = volts(channel, shown, LEAST_AMPLITUDE, 2 * PEAK) / 2;
        setLevels(channel, offset(channel) - half, offset(channel) + half);
    }

    final void setOffset(int channel, double shown) {
        double offset = volts(channel, shown, -PEAK, PEAK);
        setLevels(channel, offset - amplitude(channel) / 2, offset + amplitude(channel) / 2);
    }

    /** A high level under the low level drags it along, and the other way round. */
    final void setLevel(int channel, boolean upper, double shown) {
        double level = upper
                ? volts(channel, shown, LEAST_AMPLITUDE - PEAK, PEAK)
                : volts(channel, shown, -PEAK, PEAK - LEAST_AMPLITUDE);
        double newLow = upper ? low.get(channel) : level;
        double newHigh = upper ? level : high.get(channel);
        if (newHigh - newLow < LEAST_AMPLITUDE - SLACK) {
            conflict(upper ? "low level changed due to high level" : "high level changed due to low level");
            newLow = upper ? level - LEAST_AMPLITUDE : level;
            newHigh = newLow + LEAST_AMPLITUDE;
        }
        setLevels(channel, newLow, newHigh);
    }

    private double volts(int channel, double shown, double least, double most) {
        double volts = shown / shownPerVolt(channel);
        if (volts < least - SLACK || volts > most + SLACK) {
            clamped();
        }
        return Numbers.within(volts, least, most);
    }

    /** To a microvolt, so that a level does not depend on the commands that led to it. */
    private void setLevels(int channel, double newLow, double newHigh) {
        double roundLow = Math.rint(newLow * 1e6) / 1e6 + 0.0;
        double roundHigh = Math.rint(newHigh * 1e6) / 1e6 + 0.0;
        if (roundLow != low.get(channel) || roundHigh != high.get(channel)) {
            low.put(channel, roundLow);
            high.put(channel, roundHigh);
            changed(channel);
        }
    }

    final void emit(int channel) {
        Emitter emitter = emitter(channel);
        boolean inverted = inverted(channel);
        if (!output.on(channel)) {
            emitter.off();
            return;
        }
        switch (shape(channel)) {
            case DC -> emitter.dc(Math.rint(offset(channel) * 1e6) / 1e6);
            case SINE -> emitter.sine(frequency.get(channel), amplitude(channel), offset(channel));
            case SAMPLES -> emitSamples(channel, offset(channel), amplitude(channel) / (inverted ? -2 : 2));
            case PULSE ->
                emitter.pulse(
                        1 / frequency.get(channel),
                        delay.get(channel),
                        width.get(channel),
                        edge.get(channel),
                        (inverted ? high : low).get(channel),
                        (inverted ? low : high).get(channel));
        }
    }

    /** The share of the open-circuit voltage that a load of this many ohms sees. */
    static double across(double ohms) {
        return ohms >= Numbers.INFINITY ? 1 : ohms / (ohms + 50);
    }

    @Override
    protected void reset() {
        super.reset();
        for (int channel = 1; channel <= channels; channel++) {
            emitter(channel).await(false);
            emit(channel);
        }
    }
}
