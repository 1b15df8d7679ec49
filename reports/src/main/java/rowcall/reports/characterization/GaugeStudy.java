package rowcall.reports.characterization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.Run;
import rowcall.limits.BadInput;
import rowcall.limits.Limits;
import rowcall.limits.stats.GaugeRr;
import rowcall.reports.content.PartHistory;
import rowcall.reports.content.Tone;
import rowcall.reports.content.Wording;

/**
 * What repeated tests of the same parts say about the bench.
 *
 * @param parts how many were tested more than once; in a sweep, a part counts again at each point
 * @param crossed how many of those every appraiser tested
 * @param repeats how many of the attempts repeated an earlier one of that part by that appraiser
 * @param lines one for each channel that was repeated, worst first
 * @param leftOut the symbols of the rows that gave no repeated reading
 */
record GaugeStudy(
        List<Appraiser> appraisers,
        int parts,
        int crossed,
        int attempts,
        int repeats,
        List<Line> lines,
        List<String> leftOut) {
    /** The customary bounds, in per cent of the tolerance. */
    static final double GOOD = 10;

    static final double USABLE = 30;

    record Appraiser(String operator, String station) {
        @Override
        public String toString() {
            return operator.isEmpty() ? station : operator + " at " + station;
        }
    }

    /** One channel of a row. The shares are of its tolerance, in per cent. */
    record Line(RowRecord row, int channel, GaugeRr gauge) {
        String name() {
            return Wording.name(row, channel);
        }

        Limits limits() {
            return row.channels().get(channel).limits();
        }

        OptionalDouble repeatability() {
            return percent(OptionalDouble.of(gauge.repeatability()));
        }

        OptionalDouble reproducibility() {
            return percent(gauge.reproducibility());
        }

        OptionalDouble combined() {
            return percent(OptionalDouble.of(gauge.combined()));
        }

        private OptionalDouble percent(OptionalDouble sigma) {
            return sigma.stream()
                    .flatMap(one -> gauge.shareOfTolerance(one, limits()).stream())
                    .map(share -> 100 * share)
                    .findAny();
        }

        Rating rating() {
            OptionalDouble share = combined();
            if (share.isEmpty()) {
                return Rating.NO_TOLERANCE;
            }
            if (gauge.combined() == 0) {
                return Rating.UNRESOLVED;
            }
            return share.getAsDouble() < GOOD
                    ? Rating.GOOD
                    : share.getAsDouble() <= USABLE ? Rating.MARGINAL : Rating.POOR;
        }
    }

    /** From the worst down. */
    enum Rating {
        POOR("POOR", Tone.BAD, "over 30 % of the tolerance"),
        MARGINAL("MARGINAL", Tone.WARNING, "10 % to 30 % of the tolerance"),
        GOOD("GOOD", Tone.GOOD, "under 10 % of the tolerance"),
        UNRESOLVED("NO SPREAD", Tone.NEUTRAL, "every repeat read the same, so the resolution is the limit"),
        NO_TOLERANCE("UNRATED", Tone.NEUTRAL, "no tolerance to compare with");

        final String label;
        final Tone tone;
        final String meaning;

        Rating(String label, Tone tone, String meaning) {
            this.tone = tone;
            this.label = label;
            this.meaning = meaning;
        }
    }

    /** One complete attempt: the values of each row's channels, NaN for no reading. */
    private record Trial(Appraiser appraiser, List<double[]> values) {}

    static GaugeStudy of(LotResults results) {
        List<List<Trial>> parts = repeatedParts(results);
        List<Appraiser> appraisers = parts.stream()
                .flatMap(List::stream)
                .map(Trial::appraiser)
                .distinct()
                .toList();
        List<RowRecord> rows = results.lot().plan().rows();
        List<Line> lines = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            int before = lines.size();
            for (int channel = 0; channel < rows.get(row).channels().size(); channel++) {
                Optional<GaugeRr> gauge = GaugeRr.of(readings(parts, appraisers, row, channel));
                if (gauge.isPresent()) {
                    lines.add(new Line(rows.get(row), channel, gauge.get()));
                }
            }
            if (lines.size() == before) {
                leftOut.add(rows.get(row).symbol());
            }
        }
        if (lines.isEmpty()) {
            String lot = results.lot().id();
            throw new BadInput("lot '" + lot + "' has no part that one operator measured twice at one station, so there"
                    + " is nothing to study. Test about ten parts two or three times each: repeat 'rowcall run "
                    + results.lot().plan().name() + " --lot " + lot + " --serial SERIAL'. For reproducibility, have a"
                    + " second operator or station do the same with the same parts.");
        }
        lines.sort(Comparator.comparing(Line::rating)
                .thenComparingDouble(line -> -line.combined().orElse(0)));
        int[] testers = parts.stream()
                .mapToInt(part ->
                        (int) part.stream().map(Trial::appraiser).distinct().count())
                .toArray();
        int attempts = parts.stream().mapToInt(List::size).sum();
        int crossed = (int) Arrays.stream(testers)
                .filter(count -> count == appraisers.size())
                .count();
        return new GaugeStudy(
                appraisers,
                parts.size(),
                crossed,
                attempts,
                attempts - Arrays.stream(testers).sum(),
                lines,
                leftOut);
    }

    private static List<List<Trial>> repeatedParts(LotResults results) {
        Map<String, Appraiser> byRun = results.runs().stream()
                .collect(Collectors.toMap(Run::id, run -> new Appraiser(run.operator(), run.station())));
        List<List<Trial>> parts = new ArrayList<>();
        results.forEachPart(attempts -> {
            List<Attempt> counted = attempts.stream()
                    // An attempt whose run began after the runs were read is not yet part of the study.
                    .filter(attempt -> attempt.complete() && byRun.containsKey(attempt.run()))
                    .toList();
            for (PartHistory atPoint : PartHistory.byPoint(counted)) {
                if (atPoint.attempts().size() > 1) {
                    parts.add(atPoint.attempts().stream()
                            .map(attempt ->
                                    new Trial(Objects.requireNonNull(byRun.get(attempt.run())), values(attempt)))
                            .toList());
                }
            }
        });
        return parts;
    }

    private static List<double[]> values(Attempt attempt) {
        return attempt.rows().stream()
                .map(row -> row.readings().stream()
                        .mapToDouble(reading ->
                                Sweep.isThePartsOwn(reading) && reading.value() != null ? reading.value() : Double.NaN)
                        .toArray())
                .toList();
    }

    private static double[][][] readings(List<List<Trial>> parts, List<Appraiser> appraisers, int row, int channel) {
        return parts.stream()
                .map(part -> appraisers.stream()
                        .map(appraiser -> part.stream()
                                .filter(trial -> trial.appraiser.equals(appraiser))
                                .mapToDouble(trial -> trial.values.get(row)[channel])
                                .filter(Double::isFinite)
                                .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    /** Whether appraisers could be compared, which makes it a full R&R. */
    boolean comparesAppraisers() {
        return appraisers.size() > 1 && crossed > 0;
    }

    /** Each row's worst channel, worst first. */
    List<Line> worstOfEachRow() {
        Set<Integer> seen = new HashSet<>();
        return lines.stream().filter(line -> seen.add(line.row.number())).toList();
    }
}
