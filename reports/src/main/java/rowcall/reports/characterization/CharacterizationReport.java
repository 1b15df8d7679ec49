package rowcall.reports.characterization;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.LotResults;
import rowcall.limits.stats.TargetCpk;
import rowcall.limits.table.LimitTable;
import rowcall.limits.table.TableWriter;
import rowcall.reports.content.Provenance;

/** The files of a sweep. Each method leaves its stream open, and several may run at once. */
public final class CharacterizationReport {
    private final Synopsis synopsis;

    /** Reads the sweep and works it out. Limits are proposed for the {@code target}. */
    public CharacterizationReport(LotResults results, TargetCpk target) {
        synopsis = new Synopsis(Findings.of(results, target), Provenance.of(results));
    }

    public void writePdf(OutputStream out) {
        CharacterizationPdf.write(synopsis, out);
    }

    public void writeWorkbook(OutputStream out) throws IOException {
        CharacterizationWorkbook.write(synopsis, out);
    }

    /** A line for each row, channel and variable, unrounded and in the row's unit, and again as people read it. */
    public void writeCoefficients(OutputStream out) throws IOException {
        Writer text = utf8(out);
        TableWriter table = new TableWriter(text);
        table.line(List.of(
                "symbol",
                "channel",
                "variable",
                "coefficient",
                "unit",
                "standard_error",
                "r_squared",
                "parts",
                "readings",
                "rounded"));
        for (Coefficient one : synopsis.findings().coefficients()) {
            table.text(one.row().symbol())
                    .text(one.channelName())
                    .text(one.variable().name())
                    .number(one.slope().value())
                    .text(one.unit())
                    .number(orNull(one.slope().standardError()))
                    .number(orNull(one.explained()))
                    .number((double) one.parts())
                    .number((double) one.readings())
                    .text(one.toString())
                    .endLine();
        }
        text.flush();
    }

    /** A limits file, without the rows for which none can be proposed. */
    public void writeProposedLimits(OutputStream out) throws IOException {
        List<LimitTable.Line> lines = new ArrayList<>();
        for (Proposal proposal : synopsis.findings().proposals()) {
            if (proposal.proposed() != null) {
                lines.add(new LimitTable.Line(proposal.symbol(), proposal.proposed(), ""));
            }
        }
        Writer text = utf8(out);
        LimitTable.write(lines, text);
        text.flush();
    }

    private static Writer utf8(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
