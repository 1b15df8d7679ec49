package rowcall.simulator.ic;

/**
 * A numeric parameter, with the standard deviations of its spread: from part to part, and between the channels of one.
 */
public record Trait(
        String name, double nominal, String unit, String meaning, double spread, double mismatch, boolean signed) {
    /** One that cannot be negative. */
    public static Trait size(String name, double nominal, String unit, String meaning) {
        return new Trait(name, nominal, unit, meaning, 0, 0, false);
    }

    public static Trait signed(String name, double nominal, String unit, String meaning) {
        return new Trait(name, nominal, unit, meaning, 0, 0, true);
    }

    public Trait varying(double partToPart) {
        return varying(partToPart, 0);
    }

    public Trait varying(double partToPart, double channelToChannel) {
        return new Trait(name, nominal, unit, meaning, partToPart, channelToChannel, signed);
    }
}
