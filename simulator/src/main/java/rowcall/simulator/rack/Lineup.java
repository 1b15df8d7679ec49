package rowcall.simulator.rack;

import java.util.HashMap;
import java.util.Map;
import rowcall.simulator.twin.Model;

/**
 * The models that fill a rack.
 *
 * @param models by an instrument's name, such as {@code gen2}, or by its kind, such as {@code gen}
 */
public record Lineup(Map<String, Model> models) {
    /** The bench that the bundled plans were written on. */
    public static final Lineup REFERENCE = new Lineup(Map.of(
            "scope", Model.INFINIIVISION,
            "gen", Model.KEYSIGHT_33622A,
            "rf", Model.N5171B,
            "psu", Model.E36312A,
            "meter", Model.KEYSIGHT_34465A,
            "switch", Model.KEYSIGHT_34980A,
            "i2c", Model.I2C_BRIDGE,
            "chamber", Model.F4T));

    /** Other makers' instruments, with one Keysight generator and one supply left among them. */
    public static final Lineup MIXED = REFERENCE
            .with("scope", Model.TEKTRONIX_MSO44B)
            .with("gen1", Model.SDG6052X)
            .with("gen3", Model.SDG6052X)
            .with("rf", Model.SDG6052X)
            .with("psu1", Model.DP832)
            .with("meter", Model.DMM6500)
            .with("switch", Model.DAQ970A)
            .with("chamber", Model.THERMOSTREAM);

    public Lineup {
        models = Map.copyOf(models);
    }

    public Lineup with(String instrument, Model model) {
        Map<String, Model> changed = new HashMap<>(models);
        changed.put(instrument, model);
        return new Lineup(changed);
    }

    Model model(String instrument) {
        Model model = models.getOrDefault(instrument, models.get(instrument.replaceFirst("\\d+$", "")));
        if (model == null) {
            throw new IllegalArgumentException("the simulator has no instrument for '" + instrument + "'");
        }
        return model;
    }
}
