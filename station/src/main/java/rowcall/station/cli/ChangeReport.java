package rowcall.station.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rowcall.framework.baseline.Change;
import rowcall.framework.baseline.Comparison;
import rowcall.framework.baseline.ResultTable;
import rowcall.framework.baseline.Tolerance;
import rowcall.reports.content.Figures;
import rowcall.reports.content.Wording;
import rowcall.reports.export.JUnitXml;
import rowcall.station.lot.ExitStatus;

/** Tells how new results differ from a baseline: a line for each change, and JUnit XML on request. */
final class ChangeReport {
    private final ResultTable baseline;
    private final Tolerance tolerance;
    private final Terminal terminal;

    ChangeReport(ResultTable baseline, Tolerance tolerance, Terminal terminal) {
        this.baseline = baseline;
        this.tolerance = tolerance;
        this.terminal = terminal;
    }

    ExitStatus tell(ResultTable fresh, @Nullable Path junit) {
        Comparison.Outcome outcome = junit == null
                ? Comparison.run(baseline, fresh, tolerance, this::print)
                : WholeFile.write("JUnit XML", junit, xml -> {
                    xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"baseline\">\n");
                    Comparison.Outcome found = Comparison.run(baseline, fresh, tolerance, part -> {
                        print(part);
                        suite(part, xml);
                    });
                    xml.write("</testsuites>\n");
                    return found;
                });
        if (outcome.withinRounding() > 0) {
            terminal.warn(
                    Figures.count(outcome.withinRounding(), "value")
                            + " moved past the tolerance, but by no more than a spreadsheet had rounded off. For a full check, use the file that Rowcall wrote.");
        }
        String changes = outcome.changes().entrySet().stream()
                .map(count -> count.getKey().label() + " " + count.getValue())
                .collect(Collectors.joining(", "));
        terminal.say((outcome.same() ? "SAME as the baseline" : "CHANGED from the baseline: " + changes) + " ("
                + Figures.count(outcome.lines(), "line") + " compared, tolerance " + tolerance + ")");
        return outcome.same() ? ExitStatus.PASSED : ExitStatus.FAILED;
    }

    private void print(Comparison.Part part) {
        part.changes().forEach(change -> terminal.say(name(part) + " " + change));
        part.rows()
                .forEach(row ->
                        row.changes().forEach(change -> terminal.say(name(part) + " " + row.symbol() + " " + change)));
    }

    private static String name(Comparison.Part part) {
        return Wording.joined(" ", part.serial().isEmpty() ? "part" : part.serial(), part.conditions());
    }

    private static void suite(Comparison.Part part, Writer xml) {
        List<Comparison.Row> cases = part.changes().isEmpty()
                ? part.rows()
                : List.of(new Comparison.Row("The part is in both files", part.changes()));
        String name = JUnitXml.escaped("baseline." + name(part));
        StringBuilder text =
                new StringBuilder("  <testsuite name=\"" + name + "\" tests=\"" + cases.size() + "\" failures=\""
                        + cases.stream().filter(row -> !row.changes().isEmpty()).count()
                        + "\" errors=\"0\" skipped=\"0\" time=\"0\">\n");
        for (Comparison.Row row : cases) {
            text.append("    <testcase classname=\"" + name + "\" name=\"" + JUnitXml.escaped(row.symbol())
                    + "\" time=\"0\"");
            String message = JUnitXml.escaped(
                    row.changes().stream().map(Change::toString).collect(Collectors.joining("; ")));
            text.append(
                    row.changes().isEmpty()
                            ? "/>\n"
                            : ">\n      <failure type=\"CHANGED\" message=\"" + message + "\">" + message
                                    + "</failure>\n    </testcase>\n");
        }
        try {
            xml.write(text + "  </testsuite>\n");
        } catch (IOException refusal) {
            throw new UncheckedIOException(refusal);
        }
    }
}
