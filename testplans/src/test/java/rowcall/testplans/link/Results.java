package rowcall.testplans.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import rowcall.framework.plan.Plan;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Verdict;

/** What one part gave. */
record Results(Plan plan, Attempt attempt, List<String> unconfirmed) {
    List<Reading> readings() {
        return attempt.rows().stream().flatMap(row -> row.readings().stream()).toList();
    }

    List<String> errors() {
        return readings().stream()
                .filter(reading -> reading.verdict() == Verdict.ERROR)
                .map(Reading::remark)
                .distinct()
                .toList();
    }

    /** Each reading, other than an error or none, whose verdict is not the truth's or whose value is too far from it. */
    List<String> departuresFrom(Results truth) {
        List<String> departures = new ArrayList<>();
        for (int row = 0; row < plan.rows().size(); row++) {
            RowRecord record = plan.rows().get(row).record();
            for (int i = 0; i < record.channels().size(); i++) {
                Reading own = attempt.rows().get(row).readings().get(i);
                Reading due = truth.attempt.rows().get(row).readings().get(i);
                if (own.verdict() != Verdict.ERROR
                        && own.verdict() != Verdict.NOT_RUN
                        && !agree(own, due, floor(record, i))) {
                    departures.add(record.symbol() + " "
                            + record.channels().get(i).limits().unit() + ": " + own + " for " + due);
                }
            }
        }
        return departures;
    }

    private static boolean agree(Reading own, Reading due, double floor) {
        if (own.verdict() != due.verdict() || own.value() == null || due.value() == null) {
            return own.verdict() == due.verdict() && Objects.equals(own.value(), due.value());
        }
        return Math.abs(own.value() - due.value()) <= 0.01 * Math.abs(due.value()) + floor;
    }

    /** Measurement error, beyond 1 % of the reading: an 8-bit scope's noise and a search's last step. An edge time scatters by up to 0.06 ns between seeds, and a match of two is compared with another. */
    private static double floor(RowRecord row, int channel) {
        if (row.symbol().equals("Vimax")) {
            return 0.05; // Its search's resolution.
        }
        return switch (row.channels().get(channel).limits().unit().symbol()) {
            case "V", "Vp-p" -> 0.02;
            case "mV" -> 5;
            case "LSB" -> 0.1;
            // An adjustment stops within 3 % of its target, which moves a response by this much between seeds.
            case "dB" -> 0.15;
            case "ns" -> 0.25;
            default -> 0.01;
        };
    }
}
