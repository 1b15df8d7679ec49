package rowcall.simulator.twin;

import rowcall.simulator.scpi.Bench;
import rowcall.simulator.serve.Endpoint;
import java.util.Optional;

/** Every model that has a twin, with the driver that a station file names for it. */
public enum Model {
    INFINIIVISION("keysight-infiniivision"),
    KEYSIGHT_33622A("keysight-33600a"),
    KEYSIGHT_33522B("keysight-33600a"),
    N5171B("keysight-n51xx"),
    E36312A("keysight-e36312a"),
    KEYSIGHT_34465A("keysight-34465a"),
    KEYSIGHT_34980A("keysight-34980a"),
    DAQ970A("keysight-daq970a"),
    F4T("watlow-f4t"),
    I2C_BRIDGE("scpi-i2c"),
    HANDLER("rowcall-simulator");

    private final String driver;

    Model(String driver) {
        this.driver = driver;
    }

    public String driver() {
        return driver;
    }

    /** The {@code settings} that its driver needs, in YAML. */
    public Optional<String> settings() {
        return this == I2C_BRIDGE ? Optional.of(BridgeTwin.SETTINGS) : Optional.empty();
    }

    /** What a switch's slot number is multiplied by in a channel number. */
    public int perSlot() {
        return this == DAQ970A ? 100 : 1000;
    }

    public Endpoint twin(String name, Bench bench) {
        return switch (this) {
            case INFINIIVISION -> new InfiniiVisionTwin(name, bench);
            case KEYSIGHT_33622A -> TrueformTwin.model33622a(name, bench);
            case KEYSIGHT_33522B -> TrueformTwin.model33522b(name, bench);
            case N5171B -> new RfSourceTwin(name, bench);
            case E36312A -> new E36312aTwin(name, bench);
            case KEYSIGHT_34465A -> new TruevoltTwin(name, bench);
            case KEYSIGHT_34980A -> new SwitchTwin(name, bench, "34980A", "34938A", 8, perSlot());
            case DAQ970A -> new SwitchTwin(name, bench, "DAQ970A", "DAQM903A", 3, perSlot());
            case F4T -> new WatlowF4tTwin(name, bench);
            case I2C_BRIDGE -> new BridgeTwin(name, bench);
            case HANDLER -> new HandlerTwin(name, bench);
        };
    }
}
