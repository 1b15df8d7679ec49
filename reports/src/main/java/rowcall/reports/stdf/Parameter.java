package rowcall.reports.stdf;

import org.jspecify.annotations.Nullable;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.limits.BadInput;
import rowcall.limits.Limits;
import rowcall.limits.Verdict;
import rowcall.reports.content.Wording;

/** One channel of one row as an STDF test: it writes each result's PTR, and sums them up for its TSR. */
final class Parameter {
    /** A test's number is this times its row's, plus its channel's place from 0. */
    private static final int PER_ROW = 1000;

    private static final int ALARM = 0x01;
    private static final int NO_RESULT = 0x02;
    private static final int UNRELIABLE = 0x04;
    private static final int NOT_RUN = 0x10;
    private static final int NO_VERDICT = 0x40;
    private static final int FAILED = 0x80;

    private static final int ABOVE = 0x08;
    private static final int BELOW = 0x10;
    private static final int ENDS_PASS = 0xC0;

    private static final int NO_SPEC_LIMITS = 0x0E;
    private static final int NO_LOW_LIMIT = 0x40;
    private static final int NO_HIGH_LIMIT = 0x80;

    private static final byte[] NOTHING = {};

    private final RowRecord row;
    private final long number;
    private final byte[] name;
    private final byte[] unit;
    private final Limits limits;
    private final double toBase;

    private int executed;
    private int failed;
    private int alarms;
    private double seconds;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double sum;
    private double squares;

    Parameter(RowRecord row, int channel) {
        if (channel >= PER_ROW) {
            throw new BadInput("row " + row.symbol() + " has more than " + PER_ROW
                    + " channels, which STDF's test numbers cannot tell apart. Split the row.");
        }
        this.row = row;
        number = (long) PER_ROW * row.number() + channel;
        name = StdfRecords.encode(Wording.name(row, channel).replace('Δ', 'd'));
        limits = row.channels().get(channel).limits();
        unit = StdfRecords.encode(
                limits.unit().dimension().base().symbol().replace("Ω", "Ohm").replace("°", "deg"));
        toBase = Math.pow(10, limits.unit().exponent());
    }

    /** Writes a PTR, and returns whether the test was run. */
    boolean result(StdfRecords out, Reading reading, double rowSeconds) {
        Double value = reading.value();
        int flags = (value == null ? NO_RESULT : 0)
                | switch (reading.verdict()) {
                    case PASS, MARGINAL -> 0;
                    case FAIL -> FAILED;
                    case INFO -> NO_VERDICT;
                    case ERROR -> ALARM | UNRELIABLE | NO_VERDICT;
                    case NOT_RUN, SKIPPED -> NOT_RUN | NO_VERDICT;
                };
        boolean run = (flags & NOT_RUN) == 0;
        Double low = limits.min();
        Double high = limits.max();
        int side = value == null ? 0 : high != null && value > high ? ABOVE : low != null && value < low ? BELOW : 0;
        String remark = reading.verdict() == Verdict.MARGINAL ? "MARGINAL" : reading.remark();
        int scale = -limits.unit().exponent();
        out.begin(15, 10)
                .u4(number)
                .u1(1)
                .u1(1)
                .u1(flags)
                .u1(run ? ENDS_PASS | side : 0)
                .r4(base(value))
                .encoded(name)
                .encoded(remark.isEmpty() ? NOTHING : StdfRecords.encode(remark))
                .u1(NO_SPEC_LIMITS | (low == null ? NO_LOW_LIMIT : 0) | (high == null ? NO_HIGH_LIMIT : 0))
                .u1(scale)
                .u1(scale)
                .u1(scale)
                .r4(base(low))
                .r4(base(high))
                .encoded(unit)
                .encoded(NOTHING)
                .encoded(NOTHING)
                .encoded(NOTHING)
                .r4(0)
                .r4(0)
                .end();
        executed += run ? 1 : 0;
        failed += (flags & FAILED) == 0 ? 0 : 1;
        alarms += flags & ALARM;
        seconds += rowSeconds / row.channels().size();
        if ((flags & (NO_RESULT | UNRELIABLE)) == 0) {
            double result = base(value);
            min = Math.min(min, result);
            max = Math.max(max, result);
            sum += result;
            squares += result * result;
        }
        return run;
    }

    /** Writes the TSR, over every attempt in the file. */
    void synopsis(StdfRecords out) {
        boolean measured = min <= max;
        out.begin(10, 30)
                .u1(255)
                .u1(0)
                .u1('P')
                .u4(number)
                .u4(executed)
                .u4(failed)
                .u4(alarms)
                .encoded(name)
                .text(row.name(), row.origin().label())
                .u1(measured ? 0xC8 : 0xFF)
                .r4(measured ? seconds / executed : 0)
                .r4(measured ? min : 0)
                .r4(measured ? max : 0)
                .r4(sum)
                .r4(squares)
                .end();
    }

    private double base(@Nullable Double value) {
        return value == null ? 0 : value * toBase;
    }
}
