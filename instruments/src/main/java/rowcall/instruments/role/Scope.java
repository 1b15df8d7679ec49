package rowcall.instruments.role;

import java.util.List;

/** An oscilloscope, used only to digitise: all analysis is Rowcall's, so every scope gives the same answer. */
public interface Scope extends Instrument {
    int channels();

    /** The analog bandwidth in Hz. Exact once it is open and the model is known. */
    double bandwidth();

    /** One record of each input, in the order asked, all from the same rising edge at the external trigger input. */
    List<Trace> acquire(Acquisition acquisition);

    /**
     * A record that covers at least {@code start} to {@code start + span}, counted from the trigger.
     *
     * @param points the samples wanted in that span; fewer come where the sample rate does not allow it
     * @param averages 1, or a power of two
     */
    record Acquisition(List<Input> inputs, double start, double span, int points, int averages, double triggerLevel) {}

    /** A channel set to show at least {@code low} to {@code high}, in volts at the tip of a probe of this ratio. */
    record Input(int channel, double low, double high, double probeRatio, boolean fiftyOhm) {}
}
