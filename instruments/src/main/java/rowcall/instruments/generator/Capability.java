package rowcall.instruments.generator;

import java.util.List;
import java.util.Optional;
import rowcall.instruments.role.Waveform;
import rowcall.instruments.scpi.Figures;

/**
 * What a function generator can play, into 50 Ω.
 *
 * @param sines the largest amplitude up to each frequency, by rising frequency
 * @param fastestLargeEdge the fastest edge above 4 V peak to peak
 */
record Capability(
        String model,
        List<Band> sines,
        double fastestEdge,
        double fastestLargeEdge,
        double slowestEdge,
        double narrowest,
        double sampleRate) {
    static final double LEAST_AMPLITUDE = 1e-3;
    private static final double PEAK = 5;
    private static final double LARGE = 4;
    /** An edge takes 1.25 times its 10 to 90 % time, and the makers ask for some room beyond that. */
    private static final double WIDTH_PER_EDGE = 1.6;
    /** Lets a figure through that differs from a limit only by rounding. */
    private static final double SLACK = 1 + 1e-9;

    record Band(double frequency, double amplitude) {}

    Optional<String> refusal(Waveform waveform) {
        Swing swing = Swing.of(waveform);
        if (!(swing.low() >= -PEAK && swing.high() <= PEAK)) {
            return beyond("levels stay within ±5 V into 50 Ω", swing.high() > PEAK ? swing.high() : swing.low(), "V");
        }
        if (swing.amplitude() == 0) {
            return Optional.empty();
        }
        if (swing.amplitude() < LEAST_AMPLITUDE) {
            return beyond("least amplitude", LEAST_AMPLITUDE, swing.amplitude(), "V");
        }
        if (waveform instanceof Waveform.Sine sine) {
            return sine(sine.frequency(), swing.amplitude());
        }
        if (waveform instanceof Waveform.Pulse pulse) {
            return pulse(pulse, swing.amplitude());
        }
        return Samples.count((Waveform.Steps) waveform, sampleRate).isPresent()
                ? Optional.empty()
                : Optional.of("the " + model + " cannot place these steps in a period of at most " + Samples.MOST
                        + " samples at up to " + Figures.show(sampleRate, "Sa/s"));
    }

    private Optional<String> sine(double frequency, double amplitude) {
        for (Band band : sines) {
            if (frequency > 0 && frequency <= band.frequency()) {
                return amplitude <= band.amplitude()
                        ? Optional.empty()
                        : beyond("largest sine at " + Figures.show(frequency, "Hz"), band.amplitude(), amplitude, "V");
            }
        }
        return beyond("highest sine", sines.get(sines.size() - 1).frequency(), frequency, "Hz");
    }

    private Optional<String> pulse(Waveform.Pulse pulse, double amplitude) {
        double fastest = amplitude > LARGE ? fastestLargeEdge : fastestEdge;
        if (!(pulse.edge() * SLACK >= fastest)) {
            return beyond("fastest edge at " + Figures.show(amplitude, "V"), fastest, pulse.edge(), "s");
        }
        if (pulse.edge() > slowestEdge * SLACK) {
            return beyond("slowest edge", slowestEdge, pulse.edge(), "s");
        }
        if (!(pulse.frequency() > 0 && Double.isFinite(pulse.delay()))) {
            return Optional.of("a pulse needs a frequency and a delay");
        }
        double least = Math.max(narrowest, WIDTH_PER_EDGE * pulse.edge());
        double width = Math.min(pulse.width(), 1 / pulse.frequency() - pulse.width());
        return width * SLACK >= least
                ? Optional.empty()
                : beyond("narrowest pulse or gap with edges of " + Figures.show(pulse.edge(), "s"), least, width, "s");
    }

    private Optional<String> beyond(String what, double limit, double wanted, String unit) {
        return beyond(what + " is " + Figures.show(limit, unit), wanted, unit);
    }

    private Optional<String> beyond(String limit, double wanted, String unit) {
        return Optional.of("the " + model + "'s " + limit + ", and " + Figures.show(wanted, unit) + " is needed");
    }
}
