package rowcall.framework.store;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rowcall.framework.result.Lot;
import rowcall.framework.result.RowRecord;
import rowcall.limits.BadInput;
import rowcall.limits.Limits;
import rowcall.limits.Quantity;

/** Decides whether a run may add to a stored lot. Parts judged in two ways must never share one yield. */
final class Agreement {
    private static final int CHECKSUM_SHOWN = 12;

    private final Lot stored;
    private final Lot wanted;

    private Agreement(Lot stored, Lot wanted) {
        this.stored = stored;
        this.wanted = wanted;
    }

    /** The stored lot, with its gaps filled from {@code wanted}. */
    static Lot between(Lot stored, Lot wanted) {
        return new Agreement(stored, wanted).reach();
    }

    private Lot reach() {
        same(Lot::kind, Agreement::describe, "is ");
        same(lot -> lot.plan().name(), name -> name, "was tested with the plan ");
        same(
                lot -> lot.plan().checksum(),
                sum -> sum.substring(0, Math.min(CHECKSUM_SHOWN, sum.length())),
                "was tested with another edition of the plan " + stored.plan().name() + ": checksum ");
        sameLimits();
        same(Lot::guardBand, share -> Quantity.plain(share * 100, 9) + " %", "has a guard band of ");
        same(Lot::axes, Agreement::describe, "sweeps ");
        return new Lot(
                stored.id(),
                stored.kind(),
                stored.plan(),
                either(Lot::supplier, "has the supplier "),
                either(Lot::dateCode, "has the date code "),
                either(stored.size(), wanted.size(), String::valueOf, "has a size of "),
                either(stored.sampling(), wanted.sampling(), Agreement::describe, "has the sampling plan "),
                stored.guardBand(),
                stored.axes());
    }

    private void sameLimits() {
        List<RowRecord> before = stored.plan().rows();
        List<RowRecord> now = wanted.plan().rows();
        same(lot -> lot.plan().rows().size(), size -> size + " rows", "was tested with ");
        for (int i = 0; i < before.size(); i++) {
            require(layout(before.get(i)), layout(now.get(i)), text -> text, "has as its row " + (i + 1) + " ");
            List<RowRecord.Channel> channels = before.get(i).channels();
            for (int c = 0; c < channels.size(); c++) {
                String source = stored.plan().limitsFile().isEmpty()
                        ? "the plan"
                        : stored.plan().limitsFile();
                require(
                        channels.get(c).limits(),
                        now.get(i).channels().get(c).limits(),
                        Agreement::describe,
                        "took its limits from " + source + ", and judges "
                                + before.get(i).symbol() + " by ");
            }
        }
    }

    private static String layout(RowRecord row) {
        return row.symbol() + " "
                + row.channels().stream().map(RowRecord.Channel::name).toList();
    }

    private <T> void same(Function<Lot, T> property, Function<T, String> shown, String phrase) {
        require(property.apply(stored), property.apply(wanted), shown, phrase);
    }

    private String either(Function<Lot, String> property, String phrase) {
        String before = property.apply(stored);
        String now = property.apply(wanted);
        if (!before.isEmpty() && !now.isEmpty()) {
            require(before, now, text -> "'" + text + "'", phrase);
        }
        return before.isEmpty() ? now : before;
    }

    private <T> @Nullable T either(@Nullable T before, @Nullable T now, Function<T, String> shown, String phrase) {
        if (before != null && now != null) {
            require(before, now, shown, phrase);
        }
        return before == null ? now : before;
    }

    private <T> void require(T before, T now, Function<T, String> shown, String phrase) {
        if (!before.equals(now)) {
            throw new BadInput("lot '" + stored.id() + "' " + phrase + shown.apply(before) + ", not " + shown.apply(now)
                    + ". Run it as it was begun, or give a new lot id.");
        }
    }

    private static String describe(Lot.Kind kind) {
        return switch (kind) {
            case SINGLE -> "a lone part";
            case INSPECTION -> "an inspection lot";
            case SWEEP -> "a sweep";
        };
    }

    private static String describe(Limits limits) {
        return limits + (limits.typ() == null ? "" : " (typ " + Quantity.plain(limits.typ(), 9) + ")");
    }

    private static String describe(Lot.Sampling sampling) {
        return "n=" + sampling.sampleSize() + ", c=" + sampling.accept()
                + (sampling.ltpd() == null || sampling.confidence() == null
                        ? ""
                        : " (LTPD " + Quantity.plain(sampling.ltpd() * 100, 9) + " %, confidence "
                                + Quantity.plain(sampling.confidence() * 100, 9) + " %)");
    }

    private static String describe(List<Lot.Axis> axes) {
        return axes.isEmpty()
                ? "nothing"
                : axes.stream()
                        .map(axis -> axis.values().stream()
                                .map(value -> Quantity.plain(value, 12))
                                .collect(Collectors.joining(",", axis.name() + "=", " " + axis.unit()))
                                .strip())
                        .collect(Collectors.joining(" and "));
    }
}
