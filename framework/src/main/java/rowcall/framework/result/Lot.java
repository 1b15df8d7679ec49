package rowcall.framework.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rowcall.limits.Unit;

/**
 * Parts tested against one plan and one set of limits. A lone part and a sweep are lots too.
 *
 * @param supplier empty when not given, like {@code dateCode}
 * @param size how many parts were delivered
 * @param guardBand the share of each limit window that is MARGINAL; 0 for none
 * @param axes what a sweep varies, slowest first; empty otherwise
 */
public record Lot(
        String id,
        Kind kind,
        PlanRecord plan,
        String supplier,
        String dateCode,
        @Nullable Integer size,
        @Nullable Sampling sampling,
        double guardBand,
        List<Axis> axes) {
    public enum Kind {
        /** One part, run without a lot; the id was made up. */
        SINGLE,
        INSPECTION,
        SWEEP
    }

    /**
     * Accept the lot if at most {@code accept} of {@code sampleSize} parts fail.
     *
     * @param ltpd with {@code confidence}, the shares that a zero-defect sample was worked out from
     */
    public record Sampling(
            int sampleSize,
            int accept,
            @Nullable Double ltpd,
            @Nullable Double confidence) {}

    /** A swept quantity: its values and the plan's own value for it, in {@code unit}. */
    public record Axis(String name, Unit unit, List<Double> values, double nominal) {}
}
