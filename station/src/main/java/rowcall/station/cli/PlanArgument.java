package rowcall.station.cli;

import picocli.CommandLine.Parameters;
import rowcall.framework.plan.Plan;
import rowcall.framework.plan.Plans;

/** The plan that a command works on. */
final class PlanArgument {
    @Parameters(index = "0", paramLabel = "PLAN", description = "A bundled plan's name, or a plan file.")
    private String name = "";

    Plan open() {
        return Plans.open(name);
    }
}
