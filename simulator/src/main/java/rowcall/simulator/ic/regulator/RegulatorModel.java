package rowcall.simulator.ic.regulator;

import java.util.List;
import rowcall.simulator.ic.Chip;
import rowcall.simulator.ic.Die;
import rowcall.simulator.ic.Model;

/** LDO33: 3.3 V at up to 150 mA, with an enable pin. */
public final class RegulatorModel implements Model {
    @Override
    public Chip build(Die die) {
        return new Regulator(die);
    }

    @Override
    public List<String> defects() {
        return List.of(
                "output.voltage=3.08",
                "load.regulation=0.9",
                "dropout=0.6",
                "current.quiescent=2.5e-4",
                "enable.threshold=2.4",
                "supply.short=true");
    }
}
