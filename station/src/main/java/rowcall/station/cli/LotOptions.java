package rowcall.station.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rowcall.framework.program.Program;
import rowcall.framework.result.Lot;
import rowcall.limits.BadInput;
import rowcall.limits.stats.SamplingPlan;
import rowcall.station.lot.LotRequest;

/** What the user says of a lot. */
final class LotOptions {
    private static final double USUAL_CONFIDENCE = 0.9;

    @Option(
            names = "--lot",
            paramLabel = "ID",
            description = "The lot that the parts belong to. A later run may add to it.")
    private @Nullable String id;

    @Option(names = "--supplier", paramLabel = "NAME", description = "Who delivered the lot.")
    private String supplier = "";

    @Option(names = "--date-code", paramLabel = "CODE", description = "The parts' date code.")
    private String dateCode = "";

    @Option(names = "--lot-size", paramLabel = "N", description = "How many parts were delivered.")
    private @Nullable Integer size;

    @Option(
            names = "--sample",
            paramLabel = "N",
            description = "The sampling plan's sample size; --parts unless given.")
    private @Nullable Integer sample;

    @Option(
            names = "--accept",
            paramLabel = "N",
            description = "Accept the lot if at most N of the sample fail; 0 unless given.")
    private @Nullable Integer accept;

    @Option(
            names = "--ltpd",
            paramLabel = "P%",
            converter = Percent.class,
            description = "Work out a zero-defect sample that rejects a lot this bad.")
    private @Nullable Double ltpd;

    @Option(
            names = "--confidence",
            paramLabel = "P%",
            converter = Percent.class,
            description = "How surely --ltpd does so; 90%% unless given.")
    private @Nullable Double confidence;

    boolean named() {
        return id != null;
    }

    /** Without an id, one is made up. A plain run of one part is no inspection. */
    LotRequest request(Program program, PartOptions parts) {
        Lot.Sampling sampling = sampling(parts.count());
        boolean swept = !program.sweep().axes().isEmpty();
        if (swept && sampling != null) {
            throw new BadInput("a sweep accepts or rejects no lot. Leave the sampling plan out.");
        }
        Integer count = parts.count();
        if (size != null && size > 0 && count != null && count > size) {
            throw new BadInput("--parts " + count + " is more than --lot-size " + size + ". Correct one of them.");
        }
        Lot.Kind kind = swept
                ? Lot.Kind.SWEEP
                : id == null && sampling == null && !parts.several() ? Lot.Kind.SINGLE : Lot.Kind.INSPECTION;
        return new LotRequest(
                id == null ? LotRequest.madeUpName(program.plan().record().name()) : id,
                kind,
                supplier,
                dateCode,
                size,
                sampling);
    }

    private Lot.@Nullable Sampling sampling(@Nullable Integer parts) {
        if (ltpd != null) {
            if (sample != null || accept != null) {
                throw new BadInput(
                        "--ltpd works the sample out, and accepts no failure. Leave --sample and --accept out.");
            }
            double sureness = confidence == null ? USUAL_CONFIDENCE : confidence;
            return new Lot.Sampling(
                    SamplingPlan.zeroDefect(size, ltpd, sureness).sampleSize(), 0, ltpd, sureness);
        }
        if (confidence != null) {
            throw new BadInput("--confidence belongs to --ltpd. Add that, such as --ltpd 5%.");
        }
        if (sample == null && accept == null) {
            return null;
        }
        Integer sampleSize = sample == null ? parts : sample;
        if (sampleSize == null) {
            throw new BadInput("--accept needs the sample's size. Add --sample N.");
        }
        return LotRequest.sample(sampleSize, accept);
    }
}
