package rowcall.testplans.proof;

import java.util.List;
import java.util.stream.Collectors;
import rowcall.framework.plan.Plan;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowResult;
import rowcall.limits.Verdict;

/** One part's results, by symbol. {@code order} is that in which the rows were measured. */
record Sheet(Plan plan, Attempt attempt, List<String> order) {
    RowResult row(String symbol) {
        int number = plan.rows().get(plan.symbols().indexOf(symbol)).record().number();
        return attempt.rows().stream()
                .filter(row -> row.number() == number)
                .findFirst()
                .orElseThrow();
    }

    Reading reading(String symbol, String channel) {
        return row(symbol).readings().stream()
                .filter(reading -> reading.channel().equals(channel))
                .findFirst()
                .orElseThrow(() -> new AssertionError(symbol + " has no channel '" + channel + "': "
                        + row(symbol).readings()));
    }

    double value(String symbol, String channel) {
        Reading reading = reading(symbol, channel);
        if (reading.value() == null) {
            throw new AssertionError(symbol + " gave no reading: " + reading);
        }
        return reading.value();
    }

    List<String> rows(Verdict verdict) {
        return plan.symbols().stream()
                .filter(symbol -> row(symbol).verdict() == verdict)
                .toList();
    }

    List<String> failedChannels(String symbol) {
        return row(symbol).readings().stream()
                .filter(reading -> reading.verdict() == Verdict.FAIL)
                .map(Reading::channel)
                .toList();
    }

    /** The rows that failed or broke down, for an assertion's message. */
    @Override
    public String toString() {
        return plan.rows().stream()
                .filter(row -> row(row.symbol()).verdict().compareTo(Verdict.ERROR) >= 0)
                .map(row -> row.record().explain(row(row.symbol())))
                .collect(Collectors.joining("\n", plan.record().name() + " " + attempt.serial() + "\n", ""));
    }
}
