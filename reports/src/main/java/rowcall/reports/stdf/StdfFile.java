package rowcall.reports.stdf;

import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Bin;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.Reading;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.framework.result.Run;
import rowcall.limits.Verdict;
import rowcall.reports.content.PartHistory;
import rowcall.reports.content.Provenance;
import rowcall.reports.content.Wording;
import rowcall.reports.inspection.Disposition;
import rowcall.reports.inspection.LotSummary;
import rowcall.reports.inspection.LotTally;

/** {@code results.stdf}: every attempt of a lot, from head 1 and site 1, with times in UTC. */
public final class StdfFile {
    private static final int REPLACES_EARLIER = 0x01;
    private static final int FAILED = 0x08;
    private static final int ABORTED_WITHOUT_VERDICT = 0x14;
    private static final int NO_COORDINATE = Short.MIN_VALUE;
    private static final int ALL_SITES = 255;

    private final StdfRecords out;
    private final Provenance provenance;
    private final List<Parameter> tests = new ArrayList<>();
    private final LotTally tally;
    private boolean opened;
    private Instant finished;

    private StdfFile(LotResults results, OutputStream stream) {
        out = new StdfRecords(stream);
        provenance = Provenance.of(results);
        tally = new LotTally(results.lot());
        finished = provenance.date();
        for (RowRecord row : results.lot().plan().rows()) {
            for (int channel = 0; channel < row.channels().size(); channel++) {
                tests.add(new Parameter(row, channel));
            }
        }
    }

    public static void write(LotResults results, OutputStream out) {
        StdfFile file = new StdfFile(results, out);
        results.forEachPart(file::part);
        file.close();
    }

    /** Writes the FAR and MIR once; they wait for the first part, whose start the MIR holds. */
    private void open(Instant firstPart) {
        if (opened) {
            return;
        }
        opened = true;
        Lot lot = provenance.lot();
        String station = provenance.distinct(Run::station);
        String remarks = Wording.joined(
                " ",
                provenance.simulated() ? "SIMULATED." : "",
                "Times are UTC.",
                lot.supplier().isEmpty() ? "" : "Supplier: " + lot.supplier());
        out.begin(0, 10).u1(2).u1(4).end();
        out.begin(1, 10)
                .time(
                        provenance.runs().isEmpty()
                                ? firstPart
                                : provenance.runs().get(0).started())
                .time(firstPart)
                .u1(1)
                .u1('Q')
                .u1('N')
                .u1(' ')
                .u2(0xFFFF)
                .u1(' ')
                // LOT_ID, PART_TYP, NODE_NAM, TSTR_TYP
                .text(
                        lot.id(),
                        lot.plan().device(),
                        station.isEmpty() ? "unnamed" : station,
                        provenance.simulated() ? "Rowcall SIMULATED" : "Rowcall")
                // JOB_NAM, JOB_REV, SBLOT_ID, OPER_NAM, EXEC_TYP, EXEC_VER
                .text(
                        lot.plan().name(),
                        lot.plan().checksum(),
                        "",
                        provenance.distinct(Run::operator),
                        "Rowcall",
                        provenance.distinct(Run::version))
                // TEST_COD, TST_TEMP, USER_TXT, AUX_FILE, PKG_TYP, FAMLY_ID, DATE_COD
                .text("IQC", "", remarks, lot.plan().limitsFile(), "", "", lot.dateCode())
                .end();
    }

    /** Readers keep a part's last record, so the standing attempt goes last, even after a later unfinished one. */
    private void part(List<Attempt> attempts) {
        open(attempts.get(0).started());
        tally.put(attempts);
        List<Attempt> ordered = new ArrayList<>(attempts);
        ordered.add(ordered.remove(ordered.indexOf(new PartHistory(attempts).standing())));
        for (int i = 0; i < ordered.size(); i++) {
            attempt(ordered.get(i), i > 0);
        }
    }

    private void attempt(Attempt attempt, boolean replaces) {
        out.begin(5, 10).u1(1).u1(1).end();
        Iterator<Parameter> test = tests.iterator();
        int run = 0;
        for (RowResult row : attempt.rows()) {
            for (Reading reading : row.readings()) {
                run += test.next().result(out, reading, row.benchSeconds()) ? 1 : 0;
            }
        }
        boolean decides = PartHistory.decides(attempt);
        Bin bin = decides ? attempt.bin() : Bin.RETEST;
        Attempt.Ending ending = attempt.ending();
        out.begin(5, 20)
                .u1(1)
                .u1(1)
                .u1((replaces ? REPLACES_EARLIER : 0)
                        | (!decides ? ABORTED_WITHOUT_VERDICT : attempt.verdict() == Verdict.PASS ? 0 : FAILED))
                .u2(Math.min(run, 0xFFFF))
                .u2(bin.hard())
                .u2(bin.soft())
                .u2(NO_COORDINATE)
                .u2(NO_COORDINATE)
                .u4(ending == null ? 0 : Math.round(1000 * ending.benchSeconds()))
                .text(
                        attempt.serial(),
                        Wording.joined(": ", "attempt " + attempt.number(), PartHistory.remark(attempt)))
                .u1(0)
                .end();
        Instant end = ending == null ? attempt.started() : ending.finished();
        finished = end.isAfter(finished) ? end : finished;
    }

    private void close() {
        open(finished);
        tests.forEach(test -> test.synopsis(out));
        LotSummary summary = tally.summary();
        bins(40, Bin::hard, summary);
        bins(50, Bin::soft, summary);
        out.begin(1, 30)
                .u1(ALL_SITES)
                .u1(0)
                .u4(summary.parts())
                .u4(summary.retested())
                .u4(summary.unfinished())
                .u4(summary.passed())
                .u4(0xFFFFFFFFL)
                .end();
        Disposition disposition = summary.disposition();
        char code = disposition.decision() == Disposition.Decision.NO_PLAN
                ? ' '
                : disposition.decision().name().charAt(0);
        out.begin(1, 20)
                .time(finished)
                .u1(code)
                .text(disposition.headline().word(), disposition.reason())
                .end();
    }

    /** An HBR or SBR for each number in use; several reasons may share a tray. */
    private void bins(int subtype, java.util.function.ToIntFunction<Bin> numbered, LotSummary summary) {
        summary.bins().stream()
                .collect(Collectors.groupingBy(
                        count -> numbered.applyAsInt(count.bin()), TreeMap::new, Collectors.toList()))
                .forEach((number, counts) -> {
                    Bin first = counts.get(0).bin();
                    out.begin(1, subtype)
                            .u1(ALL_SITES)
                            .u1(0)
                            .u2(number)
                            .u4(counts.stream()
                                    .mapToInt(LotSummary.BinCount::parts)
                                    .sum())
                            .u1(first.equals(Bin.PASS) ? 'P' : first.equals(Bin.RETEST) ? ' ' : 'F')
                            .text(counts.stream()
                                    .map(count -> count.bin().name())
                                    .distinct()
                                    .collect(Collectors.joining(", ")))
                            .end();
                });
    }
}
