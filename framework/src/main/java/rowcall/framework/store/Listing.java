package rowcall.framework.store;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import rowcall.framework.result.Lot;
import rowcall.limits.Verdict;

/** Finds lots and counts their parts, without unpacking any reading. */
final class Listing {
    private static final String LOTS = """
            SELECT l.id, l.name, l.kind, p.name AS plan, l.supplier,
                COALESCE((SELECT started FROM attempt WHERE lot = l.id ORDER BY id LIMIT 1), l.created) AS began,
                COALESCE(
                    (SELECT COALESCE(finished, started) FROM attempt WHERE lot = l.id ORDER BY id DESC LIMIT 1),
                    l.created) AS ended,
                (SELECT MAX(simulated) FROM run WHERE lot = l.id) AS simulated
            FROM lot l JOIN plan p ON p.digest = l.plan
            WHERE l.keywords LIKE ? ESCAPE '!' OR EXISTS (SELECT 1 FROM part WHERE lot = l.id AND serial = ?)
            ORDER BY ended DESC, l.id DESC LIMIT ?
            """;

    /** As in the reports, the latest attempt that ran to a decision speaks for a part. */
    private static final String LATEST_VERDICTS = """
            SELECT a.part, COALESCE(
                (SELECT verdict FROM attempt WHERE part = a.part AND conditions = a.conditions AND complete = 1
                    AND verdict <> 'NOT_RUN' ORDER BY number DESC LIMIT 1), 'NOT_RUN')
            FROM attempt a WHERE a.lot = ? AND a.number = 1
            """;

    private final Database database;

    Listing(Database database) {
        this.database = database;
    }

    List<LotSummary> find(String search, int most) {
        String pattern = "%" + search.strip().toLowerCase(Locale.ROOT).replaceAll("[!%_]", "!$0") + "%";
        return database.query(
                LOTS,
                row -> {
                    Collection<Verdict> parts = verdicts(row.getLong("id"));
                    return new LotSummary(
                            Columns.text(row, "name"),
                            Lot.Kind.valueOf(row.getString("kind")),
                            Columns.text(row, "plan"),
                            Columns.text(row, "supplier"),
                            Columns.time(row, "began"),
                            Columns.time(row, "ended"),
                            parts.size(),
                            Collections.frequency(parts, Verdict.PASS),
                            Collections.frequency(parts, Verdict.MARGINAL),
                            Collections.frequency(parts, Verdict.FAIL),
                            row.getInt("simulated") != 0);
                },
                pattern,
                search.strip(),
                Math.max(0, most));
    }

    private Collection<Verdict> verdicts(long lot) {
        return database
                .query(LATEST_VERDICTS, row -> Map.entry(row.getLong(1), Verdict.valueOf(row.getString(2))), lot)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Verdict::worst))
                .values();
    }
}
