package rowcall.framework.junit;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import rowcall.framework.baseline.Change;
import rowcall.framework.baseline.Comparison;
import rowcall.framework.plan.Plan;
import rowcall.framework.plan.Row;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.framework.yaml.Position;
import rowcall.instruments.role.InstrumentException;
import rowcall.limits.Verdict;

/** A test for each row, and a failing one for whatever else must keep the build from passing. */
final class RowTests {
    private final Plan plan;
    private final Trial trial;
    private final Map<String, List<Change>> changes = new LinkedHashMap<>();

    RowTests(Plan plan, Trial trial, List<Comparison.Row> changed) {
        this.plan = plan;
        this.trial = trial;
        changed.forEach(row -> changes.put(row.symbol(), row.changes()));
    }

    Stream<DynamicTest> stream() {
        List<DynamicTest> tests = new ArrayList<>();
        for (Row row : plan.rows()) {
            tests.add(DynamicTest.dynamicTest(
                    (row.symbol() + " " + row.record().name()).strip(), source(row.position()), () -> check(row)));
        }
        changes.keySet().stream()
                .filter(symbol -> !plan.symbols().contains(symbol))
                .forEach(symbol -> tests.add(
                        failing(symbol, symbol + " is in the baseline, but no longer in the plan." + renewal())));
        if (trial.attempt().verdict() == Verdict.INFO) {
            tests.add(failing("A row has limits", "No row that ran has a limit, so the part has not passed."));
        }
        if (!trial.unconfirmed().isEmpty()) {
            tests.add(failing("The bench is safe", String.join("\n", trial.unconfirmed())));
        }
        return tests.stream();
    }

    private void check(Row row) {
        RowRecord record = row.record();
        RowResult result = trial.attempt().rows().get(record.number() - 1);
        Verdict verdict = result.verdict();
        // Rows that a shorted part never reached are left on purpose; the short itself is the failure.
        if (verdict == Verdict.SKIPPED
                || (verdict == Verdict.NOT_RUN && trial.attempt().complete())) {
            throw new TestAbortedException(result.readings().get(0).remark());
        }
        if (verdict == Verdict.ERROR || verdict == Verdict.NOT_RUN) {
            throw new InstrumentException(record.explain(result) + context(row));
        }
        if (verdict != Verdict.PASS && verdict != Verdict.INFO) {
            throw new AssertionFailedError(record.explain(result) + context(row));
        }
        List<Change> moved = changes.get(row.symbol());
        if (moved != null) {
            throw new AssertionFailedError(row.symbol() + " (" + record.name() + ") differs from the baseline:"
                    + moved.stream().map(change -> "\n  " + change).collect(Collectors.joining())
                    + "\n  limits: "
                    + record.channels().stream()
                            .map(channel -> channel.limits().toString())
                            .distinct()
                            .collect(Collectors.joining("; "))
                    + "\n  conditions: " + (record.conditions().isEmpty() ? "the plan's defaults" : record.conditions())
                    + context(row) + renewal());
        }
    }

    private String context(Row row) {
        return "\n  defaults: " + plan.record().defaults() + "\n  row: " + row.position();
    }

    private static String renewal() {
        return "\n  If that is meant, renew the baseline with -D" + Baseline.RENEW + "=true.";
    }

    private static DynamicTest failing(String name, String message) {
        return DynamicTest.dynamicTest(name, () -> {
            throw new AssertionFailedError(message);
        });
    }

    /** Where an IDE goes when the test is opened. */
    private static URI source(Position position) {
        String path = position.resource()
                ? "/" + position.file()
                : Path.of(position.file()).toUri().getPath();
        try {
            return new URI(position.resource() ? "classpath" : "file", null, path, "line=" + position.line(), null);
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
