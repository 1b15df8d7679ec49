package rowcall.framework.bench;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rowcall.framework.device.Conditions;
import rowcall.instruments.role.Chamber;
import rowcall.instruments.role.InstrumentException;

/** The chamber, if there is one: reaches a temperature, soaks, and keeps watch on it. */
final class Climate {
    private static final double WINDOW = 0.5;
    /** Past this, a row was not measured at its temperature. */
    private static final double DRIFT = 2;

    private static final double POLL = 1;
    private static final double LONGEST_RAMP = 2 * 3600;

    /** A chamber that was never started takes its set point all the same. A compressor's delay is a few minutes. */
    private static final double LONGEST_STALL = 10 * 60;

    private static final double LEAST_PROGRESS = 0.1;

    private final Instruments instruments;
    private final Clock clock;
    private double reached = Double.NaN;
    private @Nullable Double measured;

    Climate(Instruments instruments, Clock clock) {
        this.instruments = instruments;
        this.clock = clock;
    }

    /** The latest measured temperature; null without a chamber. */
    @Nullable
    Double measured() {
        return measured;
    }

    void reach(double celsius, double soak) {
        if (celsius == reached
                || (celsius == Conditions.AMBIENT
                        && instruments.nameOf(Chamber.class).isEmpty())) {
            return;
        }
        Chamber chamber =
                instruments.find(Chamber.class).orElseThrow(() -> new Shortfall("the station has no chamber"));
        reached = Double.NaN;
        chamber.set(celsius);
        double waited = 0;
        double nearest = Double.POSITIVE_INFINITY;
        double lastNeared = 0;
        for (double off; (off = Math.abs(read(chamber) - celsius)) > WINDOW; ) {
            if (off < nearest - LEAST_PROGRESS) {
                nearest = off;
                lastNeared = waited;
            }
            if (waited > LONGEST_RAMP || waited - lastNeared > LONGEST_STALL) {
                throw drifted(celsius, "after " + Math.round(waited / 60) + " minutes. Is it running?");
            }
            clock.pause(POLL);
            waited += POLL;
        }
        // Ambient needs no soak when it was there already; any other temperature may have been reached only just now.
        if (waited > 0 || celsius != Conditions.AMBIENT) {
            clock.pause(soak);
            read(chamber);
        }
        reached = celsius;
    }

    /** Away from ambient, makes sure that the temperature has held. */
    void confirm() {
        if (reached != Conditions.AMBIENT
                && !Double.isNaN(reached)
                && Math.abs(read(instruments.use(Chamber.class)) - reached) > DRIFT) {
            throw drifted(reached, "during the row");
        }
    }

    private double read(Chamber chamber) {
        double celsius = chamber.temperature();
        measured = celsius;
        return celsius;
    }

    private InstrumentException drifted(double celsius, String when) {
        return new InstrumentException(instruments.nameOf(Chamber.class).orElseThrow() + ": at " + measured
                + " °C, not " + celsius + " °C, " + when);
    }

    /** Reads the temperature, if there is a chamber, and changes nothing. */
    void look() {
        instruments.find(Chamber.class).ifPresent(this::read);
    }

    /** A warning for whoever would touch the part, by the latest reading. */
    Optional<String> notAtAmbient() {
        return Optional.ofNullable(measured)
                .filter(celsius -> Math.abs(celsius - Conditions.AMBIENT) > DRIFT)
                .map(celsius -> "THE PART MAY STILL BE " + (celsius > Conditions.AMBIENT ? "HOT" : "COLD")
                        + ": the chamber last read " + Math.round(celsius)
                        + " °C. Wait for it before touching the part.");
    }

    /** The next {@link #reach} asks the chamber again. */
    void forget() {
        reached = Double.NaN;
    }
}
