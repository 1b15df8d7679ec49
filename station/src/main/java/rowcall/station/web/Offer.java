package rowcall.station.web;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import rowcall.framework.device.Device;
import rowcall.framework.program.Program;
import rowcall.framework.station.Site;
import rowcall.limits.BadInput;
import rowcall.limits.Names;
import rowcall.simulator.board.Boards;
import rowcall.simulator.ic.Parameter;

/**
 * A plan that the page may run, and where.
 *
 * @param sites gives the site for a choice of simulator parameters
 * @param defects what a trainee may put into a part; none on a station of instruments
 */
public record Offer(Program program, Function<Map<String, String>, Site> sites, List<Defect> defects) {
    /** A fault of a simulated part. Its {@code name} is a setting as {@code --sim} takes it. */
    public record Defect(String name, String meaning) {}

    /** On a station that feeds the part's supplies. What else it lacks shows when a lot is opened. */
    public static Offer at(Program program, Site site) {
        for (String rail : program.plan().defaults().supplies().keySet()) {
            if (site.station().supplies().stream()
                    .noneMatch(feed -> feed.wire().pin().equals(rail))) {
                throw new BadInput(site.station().name() + " has no supply for " + rail
                        + ". Name a plan that it is wired for, or add that under 'supplies'.");
            }
        }
        return new Offer(program, parameters -> site, List.of());
    }

    /** On the built-in simulator, where a defect overrules the same name among the {@code parameters}. */
    public static Offer simulated(Program program, long seed, Map<String, String> parameters) {
        Device device = program.plan().device();
        Map<String, String> meanings = Boards.parameters(device.name()).stream()
                .collect(Collectors.toMap(Parameter::name, Parameter::meaning, (first, second) -> first));
        return new Offer(
                program,
                defect -> {
                    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
                    all.putAll(parameters);
                    all.putAll(defect);
                    return Site.simulated(device, seed, all);
                },
                Boards.defects(device.name()).stream()
                        .map(defect -> new Defect(defect, meanings.getOrDefault(defect.split("=", 2)[0], "")))
                        .toList());
    }

    String name() {
        return program.plan().record().name();
    }

    /** The simulator's parameters for one of the {@link #defects}; none for an empty name. */
    Map<String, String> parameters(String defect) {
        if (defect.isEmpty()) {
            return Map.of();
        }
        if (defects.isEmpty()) {
            throw new BadInput("a defect can be chosen only on the built-in simulator. Leave it out.");
        }
        String[] setting = Names.find(
                        "defect", defect, defects.stream().map(Defect::name).toList())
                .split("=", 2);
        return Map.of(setting[0], setting[1]);
    }
}
