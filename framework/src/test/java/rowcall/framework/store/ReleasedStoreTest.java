package rowcall.framework.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Curve;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.Point;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowResult;
import rowcall.limits.Verdict;

/** Stores that earlier releases wrote. Never write one again: when the schema changes, add another. */
class ReleasedStoreTest {
    private static final Curve CURVE = new Curve(
            Curve.Kind.SEARCH,
            "Search",
            "x (V)",
            "y (V)",
            List.of(new Curve.Series("R", List.of(0.0, 1.5), List.of(-2.0, 3.0))));
    private static final RowResult FAILED = new RowResult(
            2,
            List.of(
                    new Reading("R", 2.0000000000000004, Verdict.FAIL, ""),
                    new Reading("G", null, Verdict.FAIL, "no edge"),
                    new Reading("B", 1.99, Verdict.MARGINAL, "")),
            true,
            25.1,
            0.5,
            List.of(CURVE));
    private static final Lot LOT = new Lot(
            "L1",
            Lot.Kind.INSPECTION,
            Samples.plan(2, "abc", 2),
            "Acme",
            "2607",
            1000,
            new Lot.Sampling(44, 0, 0.05, 0.9),
            0.1,
            List.of());

    @Test
    void schema1GivesBackAllThatWasStored(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("old.db");
        try (InputStream in = getClass().getResourceAsStream("schema-1.db")) {
            Files.copy(in, file);
        }

        try (Store store = Store.openExisting(file.toString())) {
            LotResults results = store.results("L1");
            RowResult passed = Samples.row(1, 1, Verdict.PASS);
            RowResult unreached = RowResult.without(LOT.plan().rows().get(1), Verdict.NOT_RUN, "not reached");

            assertThat(results.lot()).isEqualTo(LOT);
            assertThat(results.runs()).containsExactly(Samples.run("run", false));
            assertThat(results.part("A"))
                    .containsExactly(
                            new Attempt(
                                    "A",
                                    Point.NOMINAL,
                                    1,
                                    "run",
                                    Samples.START,
                                    List.of(passed, FAILED),
                                    Samples.ending(true)),
                            new Attempt("A", Point.NOMINAL, 2, "run", Samples.START, List.of(passed, unreached), null));
        }
    }
}
