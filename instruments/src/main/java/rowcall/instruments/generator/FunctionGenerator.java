package rowcall.instruments.generator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rowcall.instruments.role.Generator;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Waveform;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.ScpiInstrument;

/**
 * What the function generator drivers share. Pulses and steps are kept in phase as endless bursts, which all start on
 * one trigger and then run on the common 10 MHz reference.
 */
abstract class FunctionGenerator extends ScpiInstrument implements Generator {
    /** Keeps the trigger line's driver busy when the lead has no pulse of its own. Its output stays off. */
    private static final Waveform IDLE_PULSE = new Waveform.Pulse(1e3, 0, 0.1, 0, 1e-4, 1e-8);

    private final Map<Integer, Waveform> loaded = new HashMap<>();
    private final BitSet playing = new BitSet();
    private final BitSet outOfPhase = new BitSet();
    Capability capability;
    int channels = 2;

    FunctionGenerator(Link link, Dialect dialect, String family, Capability best) {
        super(link, dialect, family);
        this.capability = best;
    }

    /**
     * Puts a waveform in the place of {@code old}, which is null while the channel's state is unknown.
     *
     * @return whether the channel lost its phase
     */
    abstract boolean load(int channel, @Nullable Waveform old, Waveform waveform);

    abstract void output(int channel, boolean on);

    /** Makes these channels wait for the trigger. */
    abstract void arm(List<Integer> timed, boolean lead);

    @Override
    protected void begin() {
        loaded.clear();
        playing.clear();
        outOfPhase.clear();
    }

    @Override
    public final int channels() {
        return channels;
    }

    @Override
    public final Optional<String> refusal(Waveform waveform) {
        return capability.refusal(waveform);
    }

    @Override
    public final void play(int channel, Waveform waveform) {
        requireChannel(channel, channels);
        if (!waveform.equals(loaded.get(channel))) {
            require(refusal(waveform));
            Swing swing = Swing.of(waveform);
            change(channel, swing.amplitude() == 0 ? new Waveform.Dc(swing.offset()) : waveform);
        }
        // A message of its own: an output goes on only after its levels have been read back, however long ago they were
        // set.
        if (!playing.get(channel)) {
            everySetting().run();
        }
        output(channel, true);
        playing.set(channel);
    }

    private void change(int channel, Waveform waveform) {
        Waveform old = loaded.get(channel);
        if (!waveform.equals(old) && load(channel, old, waveform)) {
            outOfPhase.set(channel);
        }
        loaded.put(channel, waveform);
    }

    @Override
    public final void off(int channel) {
        requireChannel(channel, channels);
        output(channel, false);
        playing.clear(channel);
    }

    @Override
    public final boolean adrift() {
        for (int channel = 1; channel <= channels; channel++) {
            if (playing.get(channel) && outOfPhase.get(channel) && timed(loaded.get(channel))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public final void arm(boolean lead) {
        if (lead && timedChannels().isEmpty()) {
            int spare = playing.nextClearBit(1);
            if (spare > channels) {
                throw session.fail("has no channel free to drive the trigger line");
            }
            change(spare, IDLE_PULSE);
        }
        // Channels that are off start too, so that switching one on needs no new start.
        arm(timedChannels(), lead);
        outOfPhase.clear();
    }

    final List<Integer> timedChannels() {
        List<Integer> timed = new ArrayList<>();
        for (int channel = 1; channel <= channels; channel++) {
            if (timed(loaded.get(channel))) {
                timed.add(channel);
            }
        }
        return timed;
    }

    static boolean timed(@Nullable Waveform waveform) {
        return waveform instanceof Waveform.Pulse || waveform instanceof Waveform.Steps;
    }

    /** The pulse's delay as a wait after the trigger, of less than one period. */
    static double delay(Waveform.Pulse pulse) {
        return pulse.delay() - Math.floor(pulse.delay() * pulse.frequency()) / pulse.frequency();
    }

    /**
     * Changes a pulse's timing in an order in which the edges always fit the width, and the width the period: a
     * generator alters whatever does not fit.
     */
    static void retime(
            Waveform.@Nullable Pulse old, Waveform.Pulse pulse, Runnable frequency, Runnable width, Runnable edge) {
        boolean edgeFirst = old == null || pulse.edge() < old.edge();
        if (edgeFirst) {
            edge.run();
        }
        if (old != null && pulse.frequency() > old.frequency()) {
            width.run();
            frequency.run();
        } else {
            frequency.run();
            width.run();
        }
        if (!edgeFirst) {
            edge.run();
        }
    }
}
