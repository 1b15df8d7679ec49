package rowcall.limits;

/** What a quantity measures. Two units convert only within one dimension. */
public enum Dimension {
    VOLTAGE("V", "a voltage"),
    CURRENT("A", "a current"),
    TIME("s", "a time"),
    FREQUENCY("Hz", "a frequency"),
    RESISTANCE("Ω", "a resistance"),
    TEMPERATURE("°C", "a temperature"),
    DECIBEL("dB", "a level in dB"),
    STEP("LSB", "a number of LSB"),
    RATIO("", "a plain number");

    private final String symbol;
    private final String phrase;

    Dimension(String symbol, String phrase) {
        this.symbol = symbol;
        this.phrase = phrase;
    }

    /** The unit without a prefix, in which all arithmetic is done. */
    public Unit base() {
        return new Unit(symbol, this, 0);
    }

    /** For messages: "a voltage". */
    public String phrase() {
        return phrase;
    }

    boolean takesPrefix() {
        return compareTo(RESISTANCE) <= 0;
    }
}
