package rowcall.framework.junit;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rowcall.framework.baseline.Comparison;
import rowcall.framework.baseline.ResultTable;
import rowcall.framework.baseline.Tolerance;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.PlanRecord;
import rowcall.limits.BadInput;
import rowcall.limits.Verdict;

/** A baseline that is kept with a project's sources. It is read before anything is powered. */
final class Baseline {
    static final String RENEW = "rowcall.renew";

    private final Path file;
    private final Tolerance tolerance;

    /** Null when it is being renewed. */
    private final @Nullable ResultTable earlier;

    Baseline(Path file, Tolerance tolerance) {
        this.file = file;
        this.tolerance = tolerance;
        if (Boolean.getBoolean(RENEW)) {
            if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
                throw new BadInput(file + ": a baseline is renewed as CSV. Name a .csv file.");
            }
            earlier = null;
        } else if (Files.exists(file)) {
            earlier = ResultTable.read(file);
        } else {
            throw new BadInput(
                    file + ": there is no baseline yet. Write it by running the tests with -D" + RENEW + "=true.");
        }
    }

    /** The rows that have changed. */
    List<Comparison.Row> check(PlanRecord plan, Attempt attempt) {
        ResultTable fresh = ResultTable.of(plan, attempt);
        List<Comparison.Row> changed = new ArrayList<>();
        if (earlier != null) {
            Comparison.run(earlier, fresh, tolerance, part -> {
                if (!part.changes().isEmpty()) {
                    throw new BadInput(file
                            + " holds a lot or a sweep. Give the results of one part at the plan's own conditions.");
                }
                part.rows().stream().filter(row -> !row.changes().isEmpty()).forEach(changed::add);
            });
        } else if (attempt.verdict().compareTo(Verdict.PASS) <= 0) {
            write(fresh);
        }
        return changed;
    }

    private void write(ResultTable fresh) {
        StringWriter text = new StringWriter();
        fresh.write(text);
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, text.toString());
        } catch (IOException refusal) {
            throw new BadInput(file + ": the baseline cannot be written: " + refusal + ". Name another file.");
        }
    }
}
