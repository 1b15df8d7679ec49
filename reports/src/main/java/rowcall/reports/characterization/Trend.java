package rowcall.reports.characterization;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rowcall.limits.stats.Summary;

/** One channel against one variable, with the others held. */
record Trend(int channel, List<Spread> points) {
    /**
     * The parts at one step of the variable.
     *
     * @param x the variable's value; for temperature, the mean of what was measured
     * @param readings none if no part gave one
     * @param missing how many parts gave none
     * @param outside how many parts were beyond a limit or gave no reading
     */
    record Spread(double x, @Nullable Summary readings, int missing, int outside) {}

    static List<Trend> along(Variable variable, Corner held, List<Measurement> measurements) {
        List<Variable> free = List.of(variable);
        Map<Integer, Map<Integer, List<Measurement>>> byChannel = new TreeMap<>();
        for (Measurement one : measurements) {
            if (one.corner().isAlong(free, held)) {
                byChannel
                        .computeIfAbsent(one.channel(), channel -> new TreeMap<>())
                        .computeIfAbsent(one.corner().step(variable), step -> new ArrayList<>())
                        .add(one);
            }
        }
        return byChannel.entrySet().stream()
                .map(channel -> new Trend(
                        channel.getKey(),
                        channel.getValue().values().stream()
                                .map(parts -> spread(variable, parts))
                                .toList()))
                .toList();
    }

    private static Spread spread(Variable variable, List<Measurement> parts) {
        double[] values = Measurement.values(parts);
        return new Spread(
                Summary.of(parts.stream().mapToDouble(part -> part.at(variable)).toArray())
                        .mean(),
                values.length == 0 ? null : Summary.of(values),
                parts.size() - values.length,
                (int) parts.stream().filter(Measurement::outside).count());
    }
}
