package rowcall.station.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rowcall.framework.device.Device;
import rowcall.framework.program.Program;
import rowcall.framework.station.Site;
import rowcall.station.web.Offer;

/** Where parts are tested. */
final class BenchOptions {
    @Option(
            names = "--station",
            paramLabel = "FILE",
            description = "The station file. Without it, the simulator is the bench.")
    private @Nullable Path station;

    @Mixin
    private SimulatorOptions simulator = new SimulatorOptions();

    boolean builtIn() {
        return station == null;
    }

    /** For the operator page. The site is tried at once, so that a wrong file or parameter is refused at the start. */
    Offer offer(Program program, Terminal terminal) {
        Site site = site(program.plan().device(), terminal);
        return builtIn() ? Offer.simulated(program, simulator.seed(), simulator.parameters()) : Offer.at(program, site);
    }

    /** On the simulator, each call gives a new bench with the same parts. */
    Site site(Device device, Terminal terminal) {
        if (station == null) {
            return Site.simulated(device, simulator.seed(), simulator.parameters());
        }
        simulator.refuseBesideAStation(terminal);
        return Site.of(station, device);
    }
}
