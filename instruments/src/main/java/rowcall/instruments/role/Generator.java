package rowcall.instruments.role;

import java.util.Optional;

/**
 * A function generator or an RF source. Channels count from 1. The generators of a bench share a 10 MHz reference and
 * a trigger line, so pulses and steps that were started together stay in phase.
 */
public interface Generator extends Instrument {
    int channels();

    /** Why this model cannot play the waveform, if it cannot. Exact once it is open and the model is known. */
    Optional<String> refusal(Waveform waveform);

    /** Plays it with the output on. No level outside the old and the new waveform's appears on the way. */
    void play(int channel, Waveform waveform);

    void off(int channel);

    /** Whether a {@link #play} since the last {@link #arm} has left a channel out of phase with the bench. */
    boolean adrift();

    /** Makes the pulse and step channels wait for the common start. The {@code lead} drives the trigger line. */
    void arm(boolean lead);

    /** Gives the common start. Called on the lead, once every generator is armed. */
    void start();
}
