package rowcall.reports.export;

import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.framework.result.Run;
import rowcall.limits.Verdict;
import rowcall.reports.content.Figures;
import rowcall.reports.content.PartHistory;
import rowcall.reports.content.Wording;

/** {@code junit.xml}: a suite for the latest attempt of each part at each point, and a case for each row. */
public final class JUnitXml {
    private final Lot lot;
    private final Set<String> simulated;
    private final List<String> names;

    private JUnitXml(LotResults results) {
        lot = results.lot();
        simulated = results.runs().stream().filter(Run::simulated).map(Run::id).collect(Collectors.toSet());
        names = lot.plan().rows().stream()
                .map(row -> escaped(Wording.joined(" ", row.symbol(), row.name())))
                .toList();
    }

    public static void write(LotResults results, OutputStream out) {
        TextFile file = new TextFile(out);
        file.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\""
                + escaped(results.lot().id()) + "\">\n");
        file.writeLatestAttempts(results, new JUnitXml(results)::suite);
        file.write("</testsuites>\n");
    }

    private void suite(Attempt attempt, StringBuilder xml) {
        String name = escaped(Wording.joined(
                " ", lot.plan().name() + "." + attempt.serial(), attempt.point().toString()));
        Cases cases = new Cases(name);
        // Rows after a stop at the first failure were left on purpose; any others that were not run are the bench's
        // fault.
        boolean stoppedAtFailure = attempt.complete() && attempt.verdict() == Verdict.FAIL;
        for (int i = 0; i < names.size(); i++) {
            RowResult result = attempt.rows().get(i);
            Verdict verdict = result.verdict();
            String element = switch (verdict) {
                case PASS, INFO -> "";
                case FAIL, MARGINAL -> "failure";
                case ERROR -> "error";
                case NOT_RUN -> stoppedAtFailure ? "skipped" : "error";
                case SKIPPED -> "skipped";
            };
            cases.add(
                    names.get(i),
                    result.benchSeconds(),
                    element,
                    verdict,
                    element.isEmpty() ? "" : message(lot.plan().rows().get(i), result));
        }
        String remark = PartHistory.remark(attempt);
        if (!attempt.complete() && cases.count("error") == 0) {
            cases.add("The test runs to its end", 0, "error", Verdict.NOT_RUN, remark);
        }
        Attempt.Ending ending = attempt.ending();
        xml.append("  <testsuite name=\"")
                .append(name)
                .append("\" tests=\"")
                .append(cases.total)
                .append("\" failures=\"")
                .append(cases.count("failure"))
                .append("\" errors=\"")
                .append(cases.count("error"))
                .append("\" skipped=\"")
                .append(cases.count("skipped"))
                .append("\" time=\"")
                .append(Figures.fixed(ending == null ? 0 : ending.benchSeconds(), 3))
                .append("\" timestamp=\"")
                .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                        LocalDateTime.ofInstant(attempt.started().truncatedTo(ChronoUnit.SECONDS), ZoneOffset.UTC)))
                .append("\">\n    <properties>\n");
        property(xml, "verdict", attempt.verdict());
        property(xml, "attempt", attempt.number());
        property(xml, "plan.checksum", lot.plan().checksum());
        property(xml, "simulated", simulated.contains(attempt.run()));
        if (!remark.isEmpty()) {
            property(xml, "remark", remark);
        }
        xml.append("    </properties>\n").append(cases.xml).append("  </testsuite>\n");
    }

    private String message(RowRecord row, RowResult result) {
        String readings = IntStream.range(0, row.channels().size())
                .filter(channel -> result.readings().get(channel).verdict() != Verdict.PASS)
                .mapToObj(channel -> Wording.reading(row, result, channel))
                .collect(Collectors.joining("; "));
        String conditions =
                Wording.joined("; otherwise ", row.conditions(), lot.plan().defaults());
        return Wording.joined(
                ". ",
                row.symbol() + " " + result.verdict() + ": " + readings,
                "Limits: " + row.origin().label(),
                conditions.isEmpty() ? "" : "Conditions: " + conditions);
    }

    private static void property(StringBuilder xml, String name, Object value) {
        xml.append("      <property name=\"")
                .append(name)
                .append("\" value=\"")
                .append(escaped(value.toString()))
                .append("\"/>\n");
    }

    /** Any text, fit for an attribute or an element. */
    public static String escaped(String text) {
        return Wording.visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\n", "&#10;");
    }

    /** A suite's cases, gathered first because its opening tag counts them. */
    private static final class Cases {
        private final String suite;
        private final StringBuilder xml = new StringBuilder();
        private final Map<String, Integer> counts = new HashMap<>();
        private int total;

        Cases(String suite) {
            this.suite = suite;
        }

        /** The {@code element} is empty for a case that passed. */
        void add(String name, double seconds, String element, Verdict verdict, String message) {
            total++;
            xml.append("    <testcase classname=\"")
                    .append(suite)
                    .append("\" name=\"")
                    .append(name)
                    .append("\" time=\"")
                    .append(Math.round(seconds * 1000) / 1000.0);
            if (element.isEmpty()) {
                xml.append("\"/>\n");
                return;
            }
            counts.merge(element, 1, Integer::sum);
            String text = escaped(message);
            xml.append("\">\n      <").append(element).append(" message=\"").append(text);
            if (element.equals("skipped")) {
                xml.append("\"/>");
            } else {
                xml.append("\" type=\"")
                        .append(verdict)
                        .append("\">")
                        .append(text)
                        .append("</")
                        .append(element)
                        .append('>');
            }
            xml.append("\n    </testcase>\n");
        }

        int count(String element) {
            return counts.getOrDefault(element, 0);
        }
    }
}
