package rowcall.simulator.twin;

import java.util.Optional;
import rowcall.simulator.scpi.Bench;
import rowcall.simulator.serve.Endpoint;

/** Every model that has a twin, with the driver that a station file names for it. */
public enum Model {
    INFINIIVISION("keysight-infiniivision"),
    TEKTRONIX_MSO44B("tektronix-mso"),
    RIGOL_MSO8104("rigol-mso8000"),
    KEYSIGHT_33622A("keysight-33600a"),
    KEYSIGHT_33522B("keysight-33600a"),
    N5171B("keysight-n51xx"),
    SDG6052X("siglent-sdg6000x"),
    E36312A("keysight-e36312a"),
    DP832("rigol-dp832"),
    KEYSIGHT_34465A("keysight-34465a"),
    DMM6500("keithley-dmm6500"),
    KEYSIGHT_34980A("keysight-34980a"),
    DAQ970A("keysight-daq970a"),
    F4T("watlow-f4t"),
    THERMOSTREAM("thermostream"),
    I2C_BRIDGE("scpi-i2c"),
    RED_PITAYA("red-pitaya"),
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
            case TEKTRONIX_MSO44B -> new TektronixTwin(name, bench);
            case RIGOL_MSO8104 -> new RigolScopeTwin(name, bench);
            case KEYSIGHT_33622A -> TrueformTwin.model33622a(name, bench);
            case KEYSIGHT_33522B -> TrueformTwin.model33522b(name, bench);
            case N5171B -> new RfSourceTwin(name, bench);
            case SDG6052X -> new SiglentTwin(name, bench);
            case E36312A -> new E36312aTwin(name, bench);
            case DP832 -> new Dp832Twin(name, bench);
            case KEYSIGHT_34465A -> new TruevoltTwin(name, bench);
            case DMM6500 -> new Dmm6500Twin(name, bench);
            case KEYSIGHT_34980A -> new SwitchTwin(name, bench, "34980A", "34938A", 8, perSlot());
            case DAQ970A -> new SwitchTwin(name, bench, "DAQ970A", "DAQM903A", 3, perSlot());
            case F4T -> new WatlowF4tTwin(name, bench);
            case THERMOSTREAM -> new ThermoStreamTwin(name, bench);
            case I2C_BRIDGE -> new BridgeTwin(name, bench);
            case RED_PITAYA -> new RedPitayaTwin(name, bench);
            case HANDLER -> new HandlerTwin(name, bench);
        };
    }
}
