package rowcall.reports.characterization;

import java.util.List;
import java.util.stream.Collectors;

/** One combination of the swept values: a step of each {@link Variable}. */
record Corner(List<Integer> steps) {
    int step(Variable variable) {
        return steps.get(variable.index());
    }

    /** Whether this is {@code held}, but for the {@code free} variables. */
    boolean isAlong(List<Variable> free, Corner held) {
        int differing = 0;
        for (int i = 0; i < steps.size(); i++) {
            differing += steps.get(i).equals(held.steps.get(i)) ? 0 : 1;
        }
        for (Variable variable : free) {
            differing -= step(variable) == held.step(variable) ? 0 : 1;
        }
        return differing == 0;
    }

    /** {@code temperature=-20 °C, VCC12=11.5 V}. */
    String describe(List<Variable> variables) {
        return variables.stream()
                .map(variable -> variable.setting(step(variable)))
                .collect(Collectors.joining(", "));
    }
}
