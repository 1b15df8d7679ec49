package rowcall.simulator.rack;

import rowcall.simulator.twin.Model;

/** The models that fill a rack. */
public enum Lineup {
    /** The bench that the bundled plans were written on. */
    REFERENCE;

    /** The model for an instrument such as {@code gen2}. */
    Model model(String instrument) {
        String role = instrument.startsWith("gen") || instrument.startsWith("psu") ? instrument.substring(0, 3) : instrument;
        return switch (role) {
            case "scope" -> Model.INFINIIVISION;
            case "gen" -> Model.KEYSIGHT_33622A;
            case "rf" -> Model.N5171B;
            case "psu" -> Model.E36312A;
            case "meter" -> Model.KEYSIGHT_34465A;
            case "switch" -> Model.KEYSIGHT_34980A;
            case "i2c" -> Model.I2C_BRIDGE;
            case "chamber" -> Model.F4T;
            default -> throw new IllegalArgumentException("the simulator has no instrument for '" + instrument + "'");
        };
    }
}
