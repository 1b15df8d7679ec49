package rowcall.simulator.twin;

import rowcall.simulator.scpi.Bench;
import rowcall.simulator.scpi.Knob;
import rowcall.simulator.scpi.Noise;
import rowcall.simulator.scpi.Numbers;
import rowcall.simulator.scpi.Twin;

/** A 6½-digit DC voltmeter. */
abstract class MeterTwin extends Twin {
    private static final double GAIN_ERROR = 3e-5;
    private static final double OVER_RANGE = 1.2;
    private static final double NOISE_OF_RANGE = 3e-7;
    private static final double NOISE_VOLTS = 3e-7;

    final Knob autoRange = knob("[SENSe]:VOLTage:[DC]:RANGe:AUTO", Knob.flag(true));
    final Knob range =
            knob("[SENSe]:VOLTage:[DC]:RANGe:[UPPer]", Knob.number(10, 0, 1000).fitted(this::fixRange));
    final Knob autozero = Knob.flag(true);
    final Knob cycles;

    private final Noise noise;

    MeterTwin(String name, Bench bench, String model, Knob cycles) {
        super(name, bench, model, 1);
        this.cycles = knob("[SENSe]:VOLTage:[DC]:NPLCycles", cycles);
        noise = bench.noise(name);
        scpiCommands();
        query("READ?", call -> read());
    }

    /** Whether its low ranges have more than 10 MΩ. */
    abstract boolean highResistance();

    private double fixRange(int channel, double volts) {
        autoRange.put(channel, 0);
        return decade(volts);
    }

    private static double decade(double volts) {
        return volts <= 0.1 ? 0.1 : volts <= 1 ? 1 : volts <= 10 ? 10 : volts <= 100 ? 100 : 1000;
    }

    final String read() {
        bench.clock().powerLineCycles(cycles.get(1) * (autozero.on(1) ? 2 : 1));
        if (autoRange.on(1)) {
            range.put(1, decade(Math.abs(bench.circuit().sense(name(), 1e7).mean()) / OVER_RANGE));
        }
        double full = range.get(1);
        double volts = bench.circuit()
                .sense(name(), highResistance() && full <= 10 ? 1e10 : 1e7)
                .mean();
        volts *= 1 + GAIN_ERROR * Noise.fixed(getClass().getSimpleName());
        volts += (NOISE_VOLTS + NOISE_OF_RANGE * full) / Math.sqrt(cycles.get(1)) * noise.normal();
        return Numbers.scientific(
                Math.abs(volts) > OVER_RANGE * full ? Math.copySign(Numbers.INFINITY, volts) : volts, 9);
    }
}
