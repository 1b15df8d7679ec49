package rowcall.instruments.scpi;

import java.util.List;
import rowcall.instruments.role.Driver;
import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Link;

/** A driver that is a name, the settings that it takes, and a constructor. */
public abstract class NamedDriver implements Driver {
    private final String name;
    private final List<String> settings;

    protected NamedDriver(String name, String... settings) {
        this.name = name;
        this.settings = List.of(settings);
    }

    protected abstract Instrument make(Link link);

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Instrument create(Link link) {
        for (String key : link.settings().keySet()) {
            if (!settings.contains(key)) {
                throw new IllegalArgumentException("driver " + name + " has no setting '" + key + "'. It takes "
                        + (settings.isEmpty() ? "none" : String.join(", ", settings)) + ".");
            }
        }
        return make(link);
    }
}
