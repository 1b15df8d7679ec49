package rowcall.station.lot;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import rowcall.framework.program.Program;
import rowcall.framework.result.Lot;
import rowcall.limits.BadInput;
import rowcall.limits.stats.SamplingPlan;

/**
 * What a user says of a lot; the program says the rest. What is empty or null is taken from the stored lot.
 *
 * @param size how many parts were delivered
 */
public record LotRequest(
        String id,
        Lot.Kind kind,
        String supplier,
        String dateCode,
        @Nullable Integer size,
        Lot.@Nullable Sampling sampling) {
    private static final int LONGEST_PREFIX = 60;
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT);

    public LotRequest {
        id = Labels.required("lot id", id);
        supplier = Labels.optional("supplier", supplier);
        dateCode = Labels.optional("date code", dateCode);
        if (size != null && size < 1) {
            throw new BadInput("a lot cannot have " + size + " parts. Give the number delivered.");
        }
        if (size != null && sampling != null && sampling.sampleSize() > size) {
            throw new BadInput("a sample of " + sampling.sampleSize() + " cannot be drawn from a lot of " + size
                    + ". Give a sample of at most the lot's size.");
        }
    }

    /** An inspection lot of which only the id is known. */
    public static LotRequest inspection(String id) {
        return new LotRequest(id, Lot.Kind.INSPECTION, "", "", null, null);
    }

    /** A sampling plan as a user states it, checked. Without an accept number, no failure is accepted. */
    public static Lot.Sampling sample(int sampleSize, @Nullable Integer accept) {
        SamplingPlan plan = new SamplingPlan(sampleSize, Objects.requireNonNullElse(accept, 0));
        return new Lot.Sampling(plan.sampleSize(), plan.accept(), null, null);
    }

    /** A name that no other run has, fit for a lot or a folder: {@code PREFIX-20270131-093000-5f2c}. */
    public static String madeUpName(String prefix) {
        String safe = prefix.replaceAll("[^A-Za-z0-9_-]+", "_").replaceFirst("^-", "_");
        return String.join(
                "-",
                safe.substring(0, Math.min(safe.length(), LONGEST_PREFIX)),
                STAMP.format(LocalDateTime.now(ZoneId.systemDefault())),
                HexFormat.of().toHexDigits((short) ThreadLocalRandom.current().nextInt()));
    }

    Lot lot(Program program) {
        return new Lot(
                id,
                kind,
                program.plan().record(),
                supplier,
                dateCode,
                size,
                sampling,
                program.guardBand(),
                List.copyOf(program.sweep().axes()));
    }
}
