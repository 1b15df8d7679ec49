package rowcall.simulator.twin;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import rowcall.simulator.circuit.Circuit;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Noise;
import rowcall.simulator.scpi.Refusal;
import rowcall.simulator.scpi.Twin;

/** A supply with three outputs, a current limit and over-voltage protection. */
abstract class SupplyTwin extends Twin {
    private static final double GAIN_ERROR = 2e-4;

    record Rating(double volts, double amps) {}

    final Knob volts = Knob.number(0, 0, 100).then(this::changed);
    final Knob amps = Knob.number(1, 0.001, 100).then(this::changed);
    final Knob overVolts = Knob.number(40, 0.01, 40).then(this::changed);
    final Knob overCurrentTrips = Knob.flag(false).then(this::changed);
    final Knob output = Knob.flag(false).then(this::changed);
    final Knob selected = knob("INSTrument:NSELect", Knob.count(1, 1, 3));

    private final BitSet tripped = new BitSet();
    private final BitSet powered = new BitSet();

    SupplyTwin(String name, Bench bench, String model, int stepsPerVolt, List<Rating> ratings) {
        super(name, bench, model, ratings.size());
        scpiCommands();
        volts.fitted((channel, wanted) -> held(wanted, ratings.get(channel - 1).volts(), stepsPerVolt));
        amps.fitted((channel, wanted) -> held(wanted, ratings.get(channel - 1).amps(), 1000));
        output.fitted((channel, wanted) -> tripped.get(channel) ? 0 : wanted);
    }

    abstract boolean protects(int channel);

    /** To the nearest step. A value past the rating is refused. */
    private static double held(double wanted, double most, int stepsPerUnit) {
        if (wanted > most) {
            throw Refusal.outOfRange();
        }
        return Math.rint(wanted * stepsPerUnit) / stepsPerUnit;
    }

    final void changed(int channel) {
        bench.clock().sourceSetting();
        apply(channel);
    }

    private void apply(int channel) {
        String port = name() + "." + channel;
        if (output.on(channel)) {
            powered.set(channel);
            bench.circuit().power(port, volts.get(channel) * (1 + GAIN_ERROR * Noise.fixed(port)), amps.get(channel));
            delivery(channel);
        } else if (powered.get(channel)) {
            powered.clear(channel);
            bench.circuit().unpower(port);
        }
    }

    /** What the output gives now, after any trip that this causes. */
    final Circuit.Delivery delivery(int channel) {
        if (output.on(channel)) {
            Circuit.Delivery delivery = bench.circuit().delivery(name() + "." + channel);
            boolean over = protects(channel) && delivery.volts() > overVolts.get(channel);
            if (!over && !(delivery.limiting() && overCurrentTrips.on(channel))) {
                return delivery;
            }
            tripped.set(channel, over);
            output.put(channel, 0);
            apply(channel);
        }
        return new Circuit.Delivery(0, 0, false);
    }

    final boolean tripped(int channel) {
        delivery(channel);
        return tripped.get(channel);
    }

    final void clearTrip(int channel) {
        tripped.clear(channel);
    }

    @Override
    protected void reset() {
        super.reset();
        tripped.clear();
        IntStream.rangeClosed(1, channels).forEach(this::apply);
    }
}
