package rowcall.framework.device;

import java.util.Locale;
import rowcall.limits.Dimension;

/** A figure of a signal. */
public enum Parameter {
    FREQUENCY(Dimension.FREQUENCY),
    /** A pulse's resting level. */
    LOW(Dimension.VOLTAGE),
    HIGH(Dimension.VOLTAGE),
    DELAY(Dimension.TIME),
    WIDTH(Dimension.TIME),
    /** The 10 to 90 % time. */
    EDGE(Dimension.TIME),
    /** More than one makes the pulse a staircase. */
    STEPS(Dimension.RATIO),
    /** The depth of a second pulse, below the resting level. */
    SYNC(Dimension.VOLTAGE),
    SYNC_DELAY(Dimension.TIME),
    SYNC_WIDTH(Dimension.TIME),
    /** A sine's, peak to peak. */
    AMPLITUDE(Dimension.VOLTAGE),
    OFFSET(Dimension.VOLTAGE);

    private final Dimension dimension;

    Parameter(Dimension dimension) {
        this.dimension = dimension;
    }

    Dimension dimension() {
        return dimension;
    }

    /** As files spell it. */
    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
