package rowcall.station.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rowcall.limits.BadInput;

/** The simulated part. */
final class SimulatorOptions {
    @Option(names = "--seed", paramLabel = "N", description = "Seeds the simulator's parts and noise; 1 unless given.")
    private @Nullable Long seed;

    @Option(
            names = "--sim",
            paramLabel = "NAME=VALUE",
            description = "Sets a physical parameter of the simulated part. See 'rowcall sim PLAN --list'.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    long seed() {
        return seed == null ? 1 : seed;
    }

    Map<String, String> parameters() {
        return parameters;
    }

    /** A defect that was asked for and not injected would look like a pass, so that is refused. */
    void refuseBesideAStation(Terminal terminal) {
        if (!parameters.isEmpty()) {
            throw new BadInput(
                    "--sim sets the built-in simulator, which --station replaces. Give it to 'rowcall sim' instead.");
        }
        if (seed != null) {
            terminal.warn("--seed has no effect with --station. A served simulator takes its own.");
        }
    }
}
