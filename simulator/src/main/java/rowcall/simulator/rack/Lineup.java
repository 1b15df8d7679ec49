package rowcall.simulator.rack;

import java.util.function.Function;
import rowcall.simulator.twin.Model;

/** The models that fill a rack: one for each instrument's name, such as {@code gen2}. */
public enum Lineup implements Function<String, Model> {
    /** The bench that the bundled plans were written on. */
    REFERENCE,
    /** Other makers' instruments, with one Keysight generator and one supply left among them. */
    MIXED;

    @Override
    public Model apply(String instrument) {
        return this == MIXED ? mixed(instrument) : reference(instrument);
    }

    private static Model reference(String instrument) {
        return switch (instrument.replaceFirst("\\d+$", "")) {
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

    private static Model mixed(String instrument) {
        return switch (instrument) {
            case "scope" -> Model.TEKTRONIX_MSO44B;
            case "gen1", "gen3", "rf" -> Model.SDG6052X;
            case "psu1" -> Model.DP832;
            case "meter" -> Model.DMM6500;
            case "switch" -> Model.DAQ970A;
            case "chamber" -> Model.THERMOSTREAM;
            default -> reference(instrument);
        };
    }
}
