package rowcall.station.cli;

import picocli.CommandLine.Command;
import rowcall.framework.plan.Plans;
import rowcall.framework.result.PlanRecord;
import rowcall.station.lot.ExitStatus;

@Command(name = "plans", description = "Lists the bundled plans.", footer = "  rowcall plans")
final class PlansCommand extends Subcommand {
    @Override
    ExitStatus run() {
        TextTable table = new TextTable("Plan", "Rows", "Part");
        for (String name : Plans.bundled()) {
            PlanRecord plan = Plans.open(name).record();
            table.add(name, Integer.toString(plan.rows().size()), plan.title());
        }
        table.print(terminal());
        return ExitStatus.PASSED;
    }
}
