package rowcall.instruments.generator;

import java.util.Optional;
import rowcall.instruments.role.Generator;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Waveform;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Figures;
import rowcall.instruments.scpi.Identity;
import rowcall.instruments.scpi.ScpiInstrument;

/** Keysight N51xx: sines about 0 V, set in dBm. */
final class RfSource extends ScpiInstrument implements Generator {
    private static final double LOWEST = 9e3;
    /** What the model with the fewest options reaches. */
    private static final double HIGHEST = 1e9;

    private static final double WEAKEST_DBM = -110;
    private static final double STRONGEST_DBM = 18;
    /** The peak-to-peak volts of 1 mW in 50 Ω. */
    private static final double ZERO_DBM = Math.sqrt(0.4);

    private boolean playing;

    RfSource(Link link) {
        super(link, Dialect.FULL, "a Keysight N51xx RF source");
    }

    @Override
    protected boolean recognise(Identity identity) {
        return identity.keysight() && identity.model().startsWith("N51");
    }

    @Override
    protected void begin() {
        playing = false;
    }

    @Override
    public int channels() {
        return 1;
    }

    @Override
    public Optional<String> refusal(Waveform waveform) {
        if (!(waveform instanceof Waveform.Sine sine) || sine.offset() != 0) {
            return Optional.of("an RF source plays only sines without an offset");
        }
        if (!(sine.frequency() >= LOWEST && sine.frequency() <= HIGHEST)) {
            return Optional.of(
                    "the RF source covers 9 kHz to 1 GHz, and " + Figures.show(sine.frequency(), "Hz") + " is needed");
        }
        if (!(dbm(sine) >= WEAKEST_DBM && dbm(sine) <= STRONGEST_DBM)) {
            return Optional.of("the RF source gives 2 µV to 5 V peak to peak, and "
                    + Figures.show(sine.peakToPeak(), "V") + " is needed");
        }
        return Optional.empty();
    }

    private static double dbm(Waveform.Sine sine) {
        return Math.rint(2000 * Math.log10(sine.peakToPeak() / ZERO_DBM)) / 100;
    }

    @Override
    public void play(int channel, Waveform waveform) {
        requireChannel(channel, 1);
        require(refusal(waveform));
        Waveform.Sine sine = (Waveform.Sine) waveform;
        Batch batch = session.batch();
        batch.set(":OUTP:MOD:STAT", false);
        batch.set(":SOUR:FREQ", sine.frequency(), 0.01);
        batch.set(":SOUR:POW", dbm(sine), 0.011);
        if (!playing) {
            batch.recheck(":SOUR:POW?");
        }
        finish(batch);
        output(true);
    }

    @Override
    public void off(int channel) {
        requireChannel(channel, 1);
        output(false);
    }

    private void output(boolean on) {
        Batch batch = session.batch();
        batch.set(":OUTP:STAT", on);
        finish(batch);
        playing = on;
    }

    private static void finish(Batch batch) {
        if (!batch.isEmpty()) {
            // A reset turns modulation on.
            batch.recheck(":OUTP:MOD:STAT?");
            batch.complete();
        }
    }

    @Override
    public boolean adrift() {
        return false;
    }

    /** A sine has no start to wait for. */
    @Override
    public void arm(boolean lead) {
        if (lead) {
            start();
        }
    }

    @Override
    public void start() {
        throw session.fail("an RF source cannot drive the trigger line");
    }
}
