package rowcall.reports.characterization;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rowcall.framework.result.LotResults;
import rowcall.reports.characterization.GaugeStudy.Line;
import rowcall.reports.characterization.GaugeStudy.Rating;
import rowcall.reports.content.Fact;
import rowcall.reports.content.Figures;
import rowcall.reports.content.Headline;
import rowcall.reports.content.Provenance;
import rowcall.reports.content.Wording;

/** Whether the bench is good enough: a gauge study of the parts that a lot has tested more than once. */
public final class GaugeReport {
    static final String TITLE = "Gauge study";

    private static final int MOST_NAMED = 10;
    private static final int AMPLE_REPEATS = 15;

    final GaugeStudy study;
    final Provenance provenance;

    private GaugeReport(GaugeStudy study, Provenance provenance) {
        this.study = study;
        this.provenance = provenance;
    }

    /**
     * Reads the lot and works the study out.
     *
     * @throws BadInput saying how to collect the data, if the lot holds no repeats
     */
    public static GaugeReport of(LotResults results) {
        return new GaugeReport(GaugeStudy.of(results), Provenance.of(results));
    }

    public void writePdf(OutputStream out) {
        GaugePdf.write(this, out);
    }

    public void writeWorkbook(OutputStream out) throws IOException {
        GaugeWorkbook.write(this, out);
    }

    /** For a terminal: each row's worst channel, worst first. */
    public String text() {
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("Row", "σ", "Unit", "Repeat. %", "Reprod. %", "R&R %", "Rating"));
        for (Line line : study.worstOfEachRow()) {
            table.add(List.of(
                    Wording.visible(line.name()),
                    Figures.number(line.gauge().combined()),
                    line.row().unit().symbol(),
                    percent(line.repeatability()),
                    percent(line.reproducibility()),
                    percent(line.combined()),
                    line.rating().label));
        }
        int[] widths = IntStream.range(0, table.get(0).size())
                .map(column -> table.stream()
                        .mapToInt(cells -> cells.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        StringBuilder text =
                new StringBuilder(Wording.visible(TITLE + ": " + subject() + ". " + design() + ".") + "\n\n");
        for (List<String> cells : table) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - cells.get(column).length());
                boolean words = column == 0 || column == 2 || column == widths.length - 1;
                line.append(words ? cells.get(column) + padding : padding + cells.get(column))
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        text.append('\n');
        cautions().forEach(caution -> text.append(Wording.visible(caution)).append('\n'));
        return text.append(headline().word())
                .append(": ")
                .append(Wording.visible(headline().reason()))
                .append('\n')
                .toString();
    }

    static String percent(OptionalDouble percent) {
        return Figures.fixed(percent.orElse(Double.NaN), 1);
    }

    String subject() {
        return provenance.lot().plan().device() + ", lot " + provenance.lot().id();
    }

    private String design() {
        return Figures.count(study.attempts(), "test") + " of " + Figures.count(study.parts(), "part") + " by "
                + Figures.count(study.appraisers().size(), "appraiser");
    }

    Headline headline() {
        List<Line> rows = study.worstOfEachRow();
        Rating worst = rows.get(0).rating();
        List<String> symbols = rows.stream()
                .filter(line -> line.rating() == worst)
                .map(line -> line.row().symbol())
                .toList();
        String what = study.comparesAppraisers() ? "R&R" : "Repeatability";
        return new Headline(
                worst.label,
                worst.tone,
                what + " in " + symbols.size() + " of " + Figures.count(rows.size(), "row") + ": " + worst.meaning
                        + (worst == Rating.GOOD ? "" : " (" + Wording.some(symbols, MOST_NAMED) + ")") + ".");
    }

    List<String> cautions() {
        List<String> cautions = new ArrayList<>(provenance.cautions(row -> false));
        if (!study.comparesAppraisers()) {
            cautions.add("REPEATABILITY ONLY: "
                    + (study.appraisers().size() == 1
                            ? "there is one appraiser"
                            : "no part was tested by every appraiser")
                    + ". For reproducibility, test the same parts under each operator or at each station.");
        } else if (study.crossed() < study.parts()) {
            cautions.add("UNEVEN: appraisers are compared on the " + Figures.count(study.crossed(), "part")
                    + " that they all tested.");
        }
        if (study.repeats() < AMPLE_REPEATS) {
            cautions.add("ROUGH: the figures rest on " + Figures.count(study.repeats(), "repeated test")
                    + ". Test ten parts three times each.");
        }
        if (!study.leftOut().isEmpty()) {
            cautions.add("NOT STUDIED: no repeated reading of " + Wording.some(study.leftOut(), MOST_NAMED) + ".");
        }
        return cautions;
    }

    List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Study", design()));
        facts.add(new Fact("Last run", Figures.time(provenance.date())));
        facts.add(new Fact(
                "Appraisers",
                Wording.some(study.appraisers().stream().map(Object::toString).toList(), MOST_NAMED)));
        facts.addAll(provenance.facts());
        return facts;
    }

    static String method() {
        return "Repeatability is the spread of one part's readings under one appraiser, an operator at a station."
                + " Reproducibility is the spread between appraisers, by crossed ANOVA. Percentages are 6σ over the"
                + " distance from min to max or, with one limit, 3σ over the distance from the mean to it. "
                + Arrays.stream(Rating.values())
                        .map(rating -> rating.label + ": " + rating.meaning + ".")
                        .collect(Collectors.joining(" "));
    }
}
