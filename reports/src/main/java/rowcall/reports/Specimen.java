package rowcall.reports;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Bin;
import rowcall.framework.result.Curve;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.PlanRecord;
import rowcall.framework.result.Point;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.framework.result.Run;
import rowcall.limits.Dimension;
import rowcall.limits.Limits;
import rowcall.limits.Origin;
import rowcall.limits.Verdict;

/** A made-up failing part, whose reports are written to nowhere to load and try the code that writes real ones. */
final class Specimen implements LotResults {
    private final Lot lot;
    private final Run run = new Run(
            "1", Instant.EPOCH, "", "", "", List.of(new Run.Equipment("meter", "", "", "", null)), true, "", "");
    private final Attempt attempt;

    Specimen() {
        Limits limits = new Limits(1.0, null, 2.0, Dimension.VOLTAGE.base());
        RowRecord row = new RowRecord(
                1,
                "V",
                "Voltage",
                "",
                "",
                Origin.PRINTED,
                "",
                "",
                List.of(new RowRecord.Channel("", limits, limits)),
                Bin.FAIL);
        lot = new Lot(
                "specimen",
                Lot.Kind.SINGLE,
                new PlanRecord("", "", "", "", "", List.of(row), Map.of(), ""),
                "",
                "",
                null,
                null,
                0,
                List.of());
        Curve curve = new Curve(
                Curve.Kind.SEARCH, "", "x", "y", List.of(new Curve.Series("V", List.of(0.0, 1.0), List.of(0.0, 3.0))));
        RowResult result =
                new RowResult(1, List.of(new Reading("", 3.0, Verdict.FAIL, "")), true, null, 1, List.of(curve));
        attempt = new Attempt("1", Point.NOMINAL, 1, run.id(), Instant.EPOCH, List.of(result), null);
    }

    @Override
    public Lot lot() {
        return lot;
    }

    @Override
    public List<Run> runs() {
        return List.of(run);
    }

    @Override
    public void forEachPart(Consumer<List<Attempt>> action) {
        action.accept(List.of(attempt));
    }

    @Override
    public List<Attempt> part(String serial) {
        return List.of(attempt);
    }
}
