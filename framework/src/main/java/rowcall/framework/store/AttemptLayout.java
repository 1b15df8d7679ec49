package rowcall.framework.store;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Curve;
import rowcall.framework.result.Point;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.limits.Verdict;

/** The bytes of a stored attempt and its rows. Part of the schema. */
final class AttemptLayout {
    /** A verdict is stored as its place here, whatever order the enum takes. */
    private static final List<Verdict> VERDICTS = List.of(
            Verdict.SKIPPED,
            Verdict.INFO,
            Verdict.PASS,
            Verdict.MARGINAL,
            Verdict.NOT_RUN,
            Verdict.ERROR,
            Verdict.FAIL);

    private AttemptLayout() {}

    static byte[] pack(Point point) {
        return new Packer().map(point.values(), Packer::number).bytes();
    }

    static Point point(Unpacker in) {
        return new Point(in.map(Unpacker::number));
    }

    /** Without the curves, and without the channels' names, which the plan has. */
    static byte[] pack(RowResult row) {
        return new Packer()
                .list(
                        row.readings(),
                        (out, reading) -> out.optional(reading.value(), Packer::number)
                                .count(VERDICTS.indexOf(reading.verdict()))
                                .text(reading.remark()))
                .flag(row.judged())
                .optional(row.temperature(), Packer::number)
                .number(row.benchSeconds())
                .bytes();
    }

    static RowResult row(Unpacker in, RowRecord row, List<Curve> curves) {
        Reading[] readings =
                new Reading[Objects.checkIndex(in.count(), row.channels().size() + 1)];
        for (int i = 0; i < readings.length; i++) {
            readings[i] = new Reading(
                    row.channels().get(i).name(), in.optional(Unpacker::number), VERDICTS.get(in.count()), in.text());
        }
        return new RowResult(
                row.number(), List.of(readings), in.flag(), in.optional(Unpacker::number), in.number(), curves);
    }

    static byte[] pack(List<Curve> curves) {
        return new Packer()
                .list(
                        curves,
                        (out, curve) -> out.text(curve.kind().name())
                                .text(curve.title())
                                .text(curve.xLabel())
                                .text(curve.yLabel())
                                .list(curve.series(), AttemptLayout::putSeries))
                .bytes();
    }

    static List<Curve> curves(Unpacker all) {
        return all.list(in -> new Curve(
                Curve.Kind.valueOf(in.text()), in.text(), in.text(), in.text(), in.list(AttemptLayout::series)));
    }

    private static void putSeries(Packer out, Curve.Series series) {
        out.text(series.name()).list(series.x(), Packer::number).list(series.y(), Packer::number);
    }

    private static Curve.Series series(Unpacker in) {
        return new Curve.Series(in.text(), in.list(Unpacker::number), in.list(Unpacker::number));
    }

    /** Without the time and whether it was complete, which have columns. */
    static byte[] pack(Attempt.Ending ending) {
        Packer out = new Packer();
        PlanLayout.putBin(out, ending.bin());
        return out.text(ending.remark())
                .number(ending.benchSeconds())
                .count(ending.roundTrips())
                .count(ending.acquisitions())
                .bytes();
    }

    static Attempt.Ending ending(Unpacker in, Instant finished, boolean complete) {
        return new Attempt.Ending(
                finished, complete, PlanLayout.bin(in), in.text(), in.number(), in.count(), in.count());
    }
}
