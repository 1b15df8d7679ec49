package rowcall.station.cli;

import picocli.CommandLine.Option;
import rowcall.framework.plan.Plan;
import rowcall.framework.program.Program;
import rowcall.framework.program.Selection;
import rowcall.framework.program.Sweep;
import rowcall.limits.BadInput;

/** How strictly parts are judged, and how long a failed one is kept. */
final class JudgingOptions {
    @Option(
            names = "--guard-band",
            paramLabel = "P%",
            converter = Percent.class,
            description = "A reading within this share of the window from a limit is MARGINAL.")
    private double guardBand;

    @Option(names = "--stop-at-failure", description = "End each part at its first failing row.")
    private boolean stopAtFailure;

    Program program(Plan plan, Selection selection, Sweep sweep) {
        if (guardBand >= 0.5) {
            throw new BadInput("--guard-band is taken from each end of the window, so it must be below 50%.");
        }
        return new Program(plan, selection, sweep, guardBand, stopAtFailure);
    }
}
