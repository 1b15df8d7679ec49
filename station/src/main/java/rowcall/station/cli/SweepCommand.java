package rowcall.station.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import rowcall.framework.plan.Plan;
import rowcall.framework.program.Sweep;
import rowcall.framework.result.LotResults;
import rowcall.limits.stats.TargetCpk;
import rowcall.reports.Reports;

@Command(
        name = "sweep",
        description = "Characterizes parts at every combination of the varied conditions.",
        footer = "  rowcall sweep M61311SP --only Gv --vary temperature=-20,25,75 --vary VCC12=11.5,12,12.5 --parts 5")
final class SweepCommand extends TestCommand {
    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=VALUES",
            description =
                    "The temperature, a supply, a register or a signal's parameter, with a list (-20,25,75) or a range (-20..75:5).")
    private List<String> varies = new ArrayList<>();

    @Option(names = "--judge", description = "Apply the limits away from the datasheet's conditions too.")
    private boolean judge;

    @Mixin
    private CpkOption cpk = new CpkOption();

    private TargetCpk target = TargetCpk.USUAL;

    @Override
    Sweep sweep(Plan plan) {
        target = cpk.target();
        return Sweep.of(plan, varies, judge);
    }

    @Override
    Reports.Outcome write(LotResults results, Path folder) {
        return Reports.write(results, folder, target);
    }
}
