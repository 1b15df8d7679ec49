package rowcall.reports.lot;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.limits.Quantity;
import rowcall.limits.stats.SamplingPlan;
import rowcall.reports.content.Fact;
import rowcall.reports.content.Figures;
import rowcall.reports.content.PartHistory;
import rowcall.reports.content.Provenance;
import rowcall.reports.content.Tone;
import rowcall.reports.content.Wording;
import rowcall.reports.inspection.LotSummary;
import rowcall.reports.inspection.LotTally;
import rowcall.reports.inspection.PartOutcome;

/** What the reports of an inspected lot say, worked out in one pass over its results. */
public final class LotReport {
    private static final int MOST_NAMED = 8;

    final Provenance provenance;
    final Lot lot;
    final List<Measurand> measurands;
    final List<Part> parts = new ArrayList<>();
    final LotSummary summary;
    /** In the plan's order. */
    final List<ChannelStatistics> statistics;

    final List<Outlier> outliers = new ArrayList<>();

    private final List<PackedAttempt> decisions;
    private final double[] benchSeconds;

    /** A part with all its attempts, of which one is {@code standing}. */
    record Part(PartOutcome outcome, List<PackedAttempt> attempts, PackedAttempt standing) {
        /** The verdict, or UNDECIDED. */
        String result() {
            return outcome.decided() ? outcome.verdict().name() : "UNDECIDED";
        }

        Tone tone() {
            return outcome.decided() ? Tone.of(outcome.verdict()) : Tone.WARNING;
        }
    }

    /** A part that passed, and the channels in which it is unlike its lot. */
    record Outlier(Part part, List<ChannelStatistics> channels) {}

    public LotReport(LotResults results) {
        provenance = Provenance.of(results);
        lot = provenance.lot();
        measurands = Measurand.of(lot.plan());
        double[] seconds = new double[lot.plan().rows().size()];
        LotTally tally = new LotTally(lot);
        Map<String, String> texts = new HashMap<>();
        results.forEachPart(attempts -> {
            Attempt standing = new PartHistory(attempts).standing();
            List<PackedAttempt> packed = attempts.stream()
                    .map(attempt -> new PackedAttempt(attempt, measurands.size(), texts))
                    .toList();
            parts.add(new Part(tally.put(attempts), packed, packed.get(attempts.indexOf(standing))));
            for (int row = 0; row < seconds.length; row++) {
                seconds[row] += standing.rows().get(row).benchSeconds();
            }
        });
        benchSeconds = Arrays.stream(seconds).map(sum -> sum / parts.size()).toArray();
        summary = tally.summary();
        decisions = parts.stream()
                .filter(part -> part.outcome.decided())
                .map(Part::standing)
                .toList();
        statistics = measurands.stream()
                .map(measurand -> ChannelStatistics.of(measurand, decisions))
                .toList();
        List<ChannelStatistics> withOutliers =
                statistics.stream().filter(channel -> channel.outliers() > 0).toList();
        for (Part part : parts) {
            List<ChannelStatistics> channels = withOutliers.stream()
                    .filter(channel -> channel.isOutlier(part.standing))
                    .toList();
            if (part.outcome.passed() && !channels.isEmpty()) {
                outliers.add(new Outlier(part, channels));
            }
        }
    }

    public void writePdf(OutputStream out) {
        LotPdf.write(this, out);
    }

    public void writeWorkbook(OutputStream out) throws IOException {
        LotWorkbook.write(this, out);
    }

    String subject() {
        return lot.plan().device() + ", lot " + lot.id();
    }

    /** Each row's mean over the parts. */
    double[] benchSeconds() {
        return benchSeconds.clone();
    }

    /** The channels that most need a look, of those with readings. */
    List<ChannelStatistics> worst(int most) {
        return statistics.stream()
                .filter(channel -> channel.n() > 0)
                .sorted(ChannelStatistics.WORST_FIRST)
                .limit(most)
                .toList();
    }

    Histogram histogram(Measurand measurand) {
        return Histogram.of(ChannelStatistics.values(measurand, decisions), measurand.limits());
    }

    /** Empty without a sampling plan. */
    List<SamplingPlan.OperatingPoint> operatingCurve() {
        Lot.Sampling plan = lot.sampling();
        return plan == null ? List.of() : new SamplingPlan(plan.sampleSize(), plan.accept()).operatingCurve(lot.size());
    }

    List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        List<Instant> starts = parts.stream()
                .flatMap(part -> part.attempts.stream())
                .map(attempt -> attempt.started)
                .toList();
        if (!starts.isEmpty()) {
            facts.add(new Fact("First part", Figures.time(Collections.min(starts))));
            facts.add(new Fact("Last part", Figures.time(Collections.max(starts))));
        }
        facts.addAll(provenance.facts());
        Lot.Sampling plan = lot.sampling();
        if (plan != null) {
            Double ltpd = plan.ltpd();
            Double confidence = plan.confidence();
            facts.add(new Fact(
                    "Sampling plan",
                    Figures.count(plan.sampleSize(), "part") + ", accept on " + plan.accept() + ", reject on "
                            + (plan.accept() + 1)
                            + (ltpd == null || confidence == null
                                    ? ""
                                    : ", for an LTPD of " + Quantity.plain(100 * ltpd, 6) + " % with "
                                            + Quantity.plain(100 * confidence, 6) + " % confidence")));
        }
        return facts;
    }

    List<String> cautions() {
        Set<Integer> judged = statistics.stream()
                .filter(channel -> channel.rejects() > 0
                        || (channel.n() > 0 && channel.measurand().limits().judges()))
                .map(channel -> channel.measurand().row().number())
                .collect(Collectors.toSet());
        List<String> cautions = new ArrayList<>(provenance.cautions(row -> judged.contains(row.number())));
        Set<Integer> skipped = new HashSet<>();
        parts.stream().map(Part::outcome).filter(PartOutcome::passed).forEach(part -> skipped.addAll(part.skipped()));
        if (!skipped.isEmpty()) {
            cautions.add("PARTIAL TEST: "
                    + Figures.count(
                            serials(part -> part.passed() && !part.skipped().isEmpty())
                                    .size(),
                            "part") + " passed with rows skipped: "
                    + Wording.some(provenance.symbols(row -> skipped.contains(row.number())), MOST_NAMED) + ".");
        }
        caution(cautions, "UNDECIDED", "had no attempt that ran to a decision", serials(part -> !part.decided()));
        caution(cautions, "SUSPECT", "failed a row in an unfinished attempt", serials(PartOutcome::suspect));
        caution(
                cautions,
                "RETESTED",
                "passed only on a retest",
                serials(part -> part.passed() && !part.passedFirstTime()));
        caution(
                cautions,
                "OUTLIERS",
                "passed, but read unlike the rest of the lot",
                outliers.stream().map(outlier -> outlier.part.outcome.serial()).toList());
        List<String> remarks = parts.stream()
                .flatMap(part -> part.attempts.stream())
                .map(attempt -> attempt.remark)
                .filter(remark -> !remark.isEmpty())
                .distinct()
                .map(remark -> "“" + Wording.shortened(remark, 120) + "”")
                .toList();
        if (!remarks.isEmpty()) {
            cautions.add("REMARKS: " + Wording.some(remarks, 2));
        }
        return cautions;
    }

    private List<String> serials(Predicate<PartOutcome> which) {
        return parts.stream()
                .map(Part::outcome)
                .filter(which)
                .map(PartOutcome::serial)
                .toList();
    }

    private static void caution(List<String> cautions, String label, String what, List<String> serials) {
        if (!serials.isEmpty()) {
            cautions.add(label + ": " + Figures.count(serials.size(), "part") + " " + what + ": "
                    + Wording.some(serials, MOST_NAMED) + ".");
        }
    }
}
