package rowcall.simulator.signal;

/** A sine that rises through zero at {@code delay}. The amplitude is its peak. */
public record Tone(double frequency, double amplitude, double delay) {
    public static final Tone NONE = new Tone(0, 0, 0);

    public boolean isSilent() {
        return amplitude == 0;
    }

    public Tone times(double factor) {
        return new Tone(frequency, amplitude * factor, delay);
    }

    double angleAt(double time) {
        return 2 * Math.PI * Steps.phase((time - delay) * frequency, 1);
    }

    /** When it crosses a level that lies within its swing. */
    double crossing(double level, boolean rising) {
        double turns = Math.asin(level / amplitude) / (2 * Math.PI);
        return Steps.phase(delay + (rising ? turns : 0.5 - turns) / frequency, 1 / frequency);
    }
}
