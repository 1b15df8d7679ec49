package rowcall.simulator.twin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import rowcall.simulator.circuit.Source;

/** An arbitrary waveform as runs of one level: each starts at a sample's index, with a level from -1 to 1. */
record Samples(int count, List<Source.Level> runs) {
    /** The converter keeps 14 bits of each 16-bit code. */
    static Samples of(int count, IntUnaryOperator code) {
        List<Source.Level> runs = new ArrayList<>();
        double last = Double.NaN;
        for (int i = 0; i < count; i++) {
            double level = Math.rint(code.applyAsInt(i) * 8191.0 / Short.MAX_VALUE) / 8191;
            if (level != last) {
                runs.add(new Source.Level(i, level));
                last = level;
            }
        }
        return new Samples(count, runs);
    }
}
