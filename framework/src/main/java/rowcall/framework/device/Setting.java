package rowcall.framework.device;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rowcall.framework.yaml.Node;

/**
 * Conditions as a plan builds them up: the defaults, then a row's setups, the row, and a case.
 *
 * @param touches the single settings that were given after the defaults, named as by {@link Knob#touches}
 * @param phrases those settings for people to read
 * @param stimulus the pin of the first signal that the latest layer gave: what a method times itself by
 */
public record Setting(
        Conditions conditions,
        Set<String> touches,
        List<String> phrases,
        @Nullable String stimulus) {
    /** The keys that hold conditions. */
    public static final List<String> KEYS =
            List.of("supplies", "inputs", "bus", "set", "temperature", "settle", "soak");

    public static Setting idle(Device device) {
        return new Setting(Conditions.idle(device), Set.of(), List.of(), null);
    }

    /** These conditions as the start for a row, which has set nothing yet. */
    public Setting asDefaults() {
        return new Setting(conditions, Set.of(), List.of(), stimulus);
    }

    /** With the conditions of a map from a plan laid over these, and checked against the ratings. */
    public Setting with(Node layer, Device device) {
        return new SettingReader(device, this).read(layer);
    }
}
