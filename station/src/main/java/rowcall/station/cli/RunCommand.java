package rowcall.station.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import rowcall.framework.plan.Plan;
import rowcall.framework.program.Sweep;
import rowcall.framework.result.LotResults;
import rowcall.reports.Reports;

@Command(
        name = "run",
        description = "Tests one part or a lot, and writes the reports.",
        footer = {
            "  rowcall run M52745SP --sim gain.G=0.7",
            "  rowcall run M52745SP --lot L42 --parts 50 --accept 1 --supplier Acme"
        })
final class RunCommand extends TestCommand {
    @Override
    Sweep sweep(Plan plan) {
        return Sweep.NONE;
    }

    @Override
    Reports.Outcome write(LotResults results, Path folder) {
        return Reports.write(results, folder);
    }
}
