package rowcall.framework.plan;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import rowcall.framework.device.Device;
import rowcall.framework.yaml.Node;
import rowcall.limits.Limits;
import rowcall.limits.Names;

/** Refuses what a row says to no effect. Its report would show a condition that was not there, or a limit that cannot fail. */
final class Futility {
    private static final List<String> SHARES = List.of("distortion", "duty");

    private Futility() {}

    static void checkCases(Node row) {
        Collection<Node> cases = row.entries("cases").values();
        for (String key : List.of("measure", "limits")) {
            if (!cases.isEmpty()
                    && row.get(key).isPresent()
                    && cases.stream().allMatch(one -> one.get(key).isPresent())) {
                throw row.require(key)
                        .error("every case has its own '" + key
                                + "', so this would not be used. Change theirs, and remove this.");
            }
        }
    }

    /** A layer's {@code set} must be for a signal that one of the cases under it applies. */
    static void checkSet(Node layer, List<Row.Case> cases, Device device) {
        layer.entries("set").forEach((name, value) -> {
            String owner = name.split("\\.", 2)[0];
            boolean unapplied = device.signals().keySet().stream()
                    .filter(signal -> Names.key(signal).equals(Names.key(owner)))
                    .anyMatch(signal -> cases.stream()
                            .noneMatch(one -> one.setting().conditions().applies(signal)));
            if (unapplied) {
                throw value.error(owner
                        + " is on no pin in this row, so this would change nothing. Name a signal under 'inputs'.");
            }
        });
    }

    /** A value that is worked out from other rows has their conditions. */
    static void checkDerived(Node node, Row row) {
        Survey survey = new Survey();
        for (Row.Case one : row.cases()) {
            one.measurement().declare(one.setting().conditions(), survey);
        }
        boolean conditions = !survey.touches().isEmpty()
                || row.cases().stream()
                        .anyMatch(one -> !one.setting().touches().isEmpty()
                                || !one.adjustments().isEmpty());
        if (survey.visits().isEmpty() && !survey.rows().isEmpty() && conditions) {
            throw node.error(row.symbol() + " is worked out from the readings of " + String.join(" and ", survey.rows())
                    + ", so it can neither set nor vary a condition. Measure those in a row of their own.");
        }
    }

    /** A bare 5 that was meant for 5 % would let everything pass. */
    static void checkShare(Node measure, Node node, Limits limits) {
        boolean share = SHARES.stream().anyMatch(method -> measure.get(method).isPresent());
        if (share
                && limits.unit().toBase(1) == 1
                && Stream.of(limits.min(), limits.typ(), limits.max())
                        .anyMatch(figure -> figure != null && figure >= 1)) {
            throw node.error("this method gives a share, and a bare 1 is 100 %. Add 'unit: \"%\"'.");
        }
    }
}
