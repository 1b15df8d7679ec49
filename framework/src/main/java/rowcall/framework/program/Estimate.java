package rowcall.framework.program;

import java.time.Duration;
import rowcall.framework.device.Conditions;
import rowcall.framework.plan.Survey;

/** A rough time for one part at all of a program's points, from what its rows declare. */
public final class Estimate {
    private static final double READING = 0.05;
    private static final double POWER_CYCLE = 1;
    private static final double SIMULATED_DEGREES_A_SECOND = 5;
    /** A bench-top chamber's usual 3 °C a minute; an air stream is much faster. */
    private static final double REAL_DEGREES_A_SECOND = 0.05;

    private final double rate;
    private double temperature = Conditions.AMBIENT;
    private double seconds;

    private Estimate(boolean simulated) {
        rate = simulated ? SIMULATED_DEGREES_A_SECOND : REAL_DEGREES_A_SECOND;
    }

    public static Duration ofPart(Program program, boolean simulated) {
        Estimate estimate = new Estimate(simulated);
        program.forEachVisit((row, visit) -> estimate.add(visit));
        double cooling = Math.abs(estimate.temperature - Conditions.AMBIENT) / estimate.rate;
        return Duration.ofSeconds(Math.round(estimate.seconds
                + cooling
                + POWER_CYCLE * program.sweep().points().size()));
    }

    private void add(Survey.Visit visit) {
        Conditions at = visit.at();
        if (at.temperature() != temperature) {
            seconds += Math.abs(at.temperature() - temperature) / rate + at.soak();
            temperature = at.temperature();
        }
        seconds += visit.count() * (READING + at.settle());
    }
}
