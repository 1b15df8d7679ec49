package rowcall.station.cli;

import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rowcall.framework.plan.Plan;
import rowcall.framework.result.PlanRecord;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Limits;
import rowcall.limits.table.LimitTable;
import rowcall.reports.content.Figures;
import rowcall.reports.content.Wording;
import rowcall.station.lot.ExitStatus;

@Command(
        name = "show",
        description = "Prints a plan as a table, or its limits as a file for --limits.",
        footer = "  rowcall show M52745SP --format csv > limits.csv")
final class ShowCommand extends Subcommand {
    private enum Format {
        TABLE,
        CSV
    }

    @Mixin
    private PlanArgument plan = new PlanArgument();

    @Option(names = "--format", paramLabel = "NAME", description = "table or csv; table unless given.")
    private Format format = Format.TABLE;

    @Mixin
    private LimitsOption limits = new LimitsOption();

    @Override
    ExitStatus run() {
        Plan opened = limits.applyTo(plan.open(), terminal());
        if (format == Format.CSV) {
            LimitTable.write(opened.limitLines(), terminal().out());
        } else {
            print(opened.record());
        }
        return ExitStatus.PASSED;
    }

    private void print(PlanRecord record) {
        terminal().say(Wording.joined(": ", record.name(), record.title()));
        terminal().say("Unless a row says otherwise: " + record.defaults() + "\n");
        TextTable table = new TextTable("No.", "Symbol", "Name", "Min", "Typ", "Max", "Unit", "Origin", "Conditions");
        for (RowRecord row : record.rows()) {
            table.add(
                    Integer.toString(row.number()),
                    row.symbol(),
                    row.name(),
                    figures(row, Limits::min),
                    figures(row, Limits::typ),
                    figures(row, Limits::max),
                    row.unit().symbol(),
                    row.origin().label(),
                    row.conditions());
        }
        table.print(terminal());
        terminal().say("");
        record.rows().stream()
                .filter(row -> !Wording.note(row).isEmpty())
                .forEach(row -> terminal().say(row.symbol() + ": " + Wording.note(row)));
    }

    private static String figures(RowRecord row, Function<Limits, @Nullable Double> which) {
        return row.channels().stream()
                .map(channel -> Figures.limit(which.apply(channel.limits())))
                .distinct()
                .collect(Collectors.joining(" / "));
    }
}
