package rowcall.framework.station;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rowcall.framework.device.Device;
import rowcall.framework.yaml.Document;
import rowcall.instruments.transport.Connector;
import rowcall.instruments.transport.VirtualBench;
import rowcall.instruments.visa.Visa;
import rowcall.limits.BadInput;

/**
 * Where parts are tested: a station, and the means to reach its instruments.
 *
 * @param simulation the built-in simulator's seed and parameters, for people to read; empty for a station file
 */
public record Site(Station station, Connector connector, String simulation) {
    /** The station of a file, reached by VISA. */
    public static Site of(Path stationFile, Device device) {
        return new Site(read(Document.read(stationFile), device), new Visa(), "");
    }

    /** A new bench in the built-in simulator, for one thread. */
    public static Site simulated(Device device, long seed, Map<String, String> parameters) {
        for (VirtualBench.Provider provider :
                ServiceLoader.load(VirtualBench.Provider.class, VirtualBench.class.getClassLoader())) {
            Optional<VirtualBench> bench;
            try {
                bench = provider.create(device.name(), seed, parameters);
            } catch (IllegalArgumentException wrong) {
                throw new BadInput(String.valueOf(wrong.getMessage())).at("--sim");
            }
            if (bench.isPresent()) {
                String settings = new TreeMap<>(parameters)
                        .entrySet().stream().map(parameter -> ", " + parameter).collect(Collectors.joining());
                return of(bench.get(), device, "seed " + seed + settings);
            }
        }
        throw new BadInput(
                "the simulator has no model of " + device.name() + ". Test it on instruments, with --station FILE.");
    }

    public static Site of(VirtualBench bench, Device device, String simulation) {
        return new Site(read(Document.of("the simulator's station", bench.station()), device), bench, simulation);
    }

    private static Station read(Document document, Device device) {
        return StationReader.read(
                document,
                Stream.concat(device.pins().keySet().stream(), device.rails().keySet().stream())
                        .toList());
    }
}
