package rowcall.reports.lot;

import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowResult;
import rowcall.limits.Verdict;
import rowcall.reports.content.Figures;
import rowcall.reports.content.PartHistory;
import rowcall.reports.content.Wording;

/** An attempt's readings by {@link Measurand#column}, in nine bytes each, so that a whole lot fits in memory. */
final class PackedAttempt {
    private static final Verdict[] VERDICTS = Verdict.values();

    final int number;
    final Instant started;
    final Verdict verdict;
    final boolean decides;
    final String remark;

    private final double[] values;
    private final byte[] verdicts;
    private String @Nullable [] remarks;

    /** Remarks are shared through {@code texts}: an empty socket gives the same one in every channel. */
    PackedAttempt(Attempt attempt, int columns, Map<String, String> texts) {
        number = attempt.number();
        started = attempt.started();
        verdict = attempt.verdict();
        decides = PartHistory.decides(attempt);
        remark = PartHistory.remark(attempt);
        values = new double[columns];
        verdicts = new byte[columns];
        int column = 0;
        for (RowResult row : attempt.rows()) {
            for (Reading reading : row.readings()) {
                values[column] = reading.value() == null ? Double.NaN : reading.value();
                verdicts[column] = (byte) Arrays.binarySearch(VERDICTS, reading.verdict());
                if (!reading.remark().isEmpty()) {
                    remarks = remarks == null ? new String[columns] : remarks;
                    remarks[column] = texts.computeIfAbsent(reading.remark(), text -> text);
                }
                column++;
            }
        }
    }

    /** NaN where there is no reading. */
    double value(Measurand measurand) {
        return values[measurand.column()];
    }

    Verdict verdict(Measurand measurand) {
        return VERDICTS[verdicts[measurand.column()]];
    }

    /** Whether the reading failed or was marginal. */
    boolean rejects(Measurand measurand) {
        return verdict(measurand) == Verdict.FAIL || verdict(measurand) == Verdict.MARGINAL;
    }

    String remark(Measurand measurand) {
        return remarks == null ? "" : Objects.requireNonNullElse(remarks[measurand.column()], "");
    }

    /** The row, channel, value and unit. */
    String describe(Measurand measurand) {
        double value = value(measurand);
        return Double.isNaN(value)
                ? measurand.name() + " no reading"
                : Wording.joined(
                        " ",
                        measurand.name(),
                        Figures.reading(value, measurand.limits()),
                        measurand.limits().unit().symbol());
    }
}
