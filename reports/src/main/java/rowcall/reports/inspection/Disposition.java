package rowcall.reports.inspection;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.Lot;
import rowcall.reports.content.Figures;
import rowcall.reports.content.Headline;
import rowcall.reports.content.Tone;

/** What the sampling plan makes of a lot, and why, in a sentence or two. */
public record Disposition(Decision decision, String reason) {
    public enum Decision {
        ACCEPT,
        REJECT,
        /** The sample meets the plan, but parts outside it speak against the lot. */
        HOLD,
        /** Fewer parts have been decided than the plan asks for. */
        INCOMPLETE,
        /** Without a sampling plan there is nothing to accept a lot by. */
        NO_PLAN
    }

    /** The sample is the first parts to be tested, of those that have been decided, each by its final verdict. */
    static Disposition of(Lot.@Nullable Sampling plan, Collection<PartOutcome> parts) {
        List<PartOutcome> decided = parts.stream().filter(PartOutcome::decided).toList();
        long bad = decided.stream().filter(PartOutcome::nonconforming).count();
        if (plan == null) {
            return new Disposition(
                    Decision.NO_PLAN,
                    bad + " of " + Figures.count(decided.size(), "decided part")
                            + " did not pass. No sampling plan was given, so the lot is neither accepted nor rejected.");
        }
        List<PartOutcome> sample = decided.subList(0, Math.min(decided.size(), plan.sampleSize()));
        long badInSample = sample.stream().filter(PartOutcome::nonconforming).count();
        String found = badInSample + " of " + Figures.count(sample.size(), "sampled part")
                + " did not pass; the plan allows " + plan.accept() + " of " + plan.sampleSize() + ".";
        if (badInSample > plan.accept()) {
            return new Disposition(Decision.REJECT, found);
        }
        if (sample.size() < plan.sampleSize()) {
            return new Disposition(
                    Decision.INCOMPLETE,
                    found + " Test " + Figures.count(plan.sampleSize() - (long) sample.size(), "more part") + ".");
        }
        if (bad > plan.accept()) {
            return new Disposition(
                    Decision.HOLD,
                    found + " But " + (bad - badInSample) + " of "
                            + Figures.count(decided.size() - (long) sample.size(), "further part")
                            + " did not pass: review the lot.");
        }
        long suspects = parts.stream().filter(PartOutcome::suspect).count();
        if (bad + suspects > plan.accept()) {
            return new Disposition(
                    Decision.HOLD,
                    found + " But " + Figures.count(suspects, "part")
                            + " failed a row in an unfinished attempt, and must be tested again.");
        }
        boolean partial = decided.stream()
                .anyMatch(part -> part.passed() && !part.skipped().isEmpty());
        return new Disposition(
                Decision.ACCEPT, found + (partial ? " Rows were skipped, and this says nothing of them." : ""));
    }

    public Headline headline() {
        return switch (decision) {
            case ACCEPT -> new Headline("ACCEPT", Tone.GOOD, reason);
            case REJECT -> new Headline("REJECT", Tone.BAD, reason);
            case HOLD, INCOMPLETE -> new Headline(decision.name(), Tone.WARNING, reason);
            case NO_PLAN -> new Headline("NO DISPOSITION", Tone.NEUTRAL, reason);
        };
    }
}
