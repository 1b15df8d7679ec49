package rowcall.framework.program;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import rowcall.framework.device.Conditions;
import rowcall.framework.device.Signal;
import rowcall.framework.plan.Survey;

/**
 * Puts rows that need the same signals side by side, since changing a generator costs more than a reading. Otherwise
 * the plan's order stands. No row inherits a condition, so the order changes only the time.
 */
final class RowOrder {
    /** What is slow to change: the chamber above all, then which signals play at what frequency. */
    private record Setup(boolean movesChamber, Set<String> signals) {}

    private final Map<String, Survey> surveys;
    private final double temperature;
    private final Map<String, Setup> setups = new HashMap<>();

    /** {@code temperature} is the plan's own. */
    RowOrder(Map<String, Survey> surveys, double temperature) {
        this.surveys = surveys;
        this.temperature = temperature;
    }

    /** The chamber's trips go last, so that all other rows share one temperature. */
    List<String> of(List<String> symbols) {
        Map<Setup, List<String>> groups =
                symbols.stream().collect(Collectors.groupingBy(this::setup, LinkedHashMap::new, Collectors.toList()));
        return groups.entrySet().stream()
                .sorted(Comparator.comparing(group -> group.getKey().movesChamber()))
                .flatMap(group -> group.getValue().stream())
                .toList();
    }

    /** A row that is only worked out from others goes with them. */
    private Setup setup(String symbol) {
        Setup known = setups.get(symbol);
        if (known == null) {
            Survey survey = Objects.requireNonNull(surveys.get(symbol));
            List<Setup> sources = survey.rows().stream().map(this::setup).toList();
            List<Survey.Visit> visits = survey.visits();
            known = new Setup(
                    sources.stream().anyMatch(Setup::movesChamber)
                            || visits.stream().anyMatch(visit -> visit.at().temperature() != temperature),
                    visits.isEmpty()
                            ? sources.stream().findFirst().map(Setup::signals).orElse(Set.of())
                            : signals(visits.get(visits.size() - 1).at()));
            setups.put(symbol, known);
        }
        return known;
    }

    private static Set<String> signals(Conditions at) {
        return at.inputs().values().stream()
                .filter(Signal.class::isInstance)
                .map(Signal.class::cast)
                .map(signal -> signal.name() + "@" + signal.period())
                .collect(Collectors.toSet());
    }
}
