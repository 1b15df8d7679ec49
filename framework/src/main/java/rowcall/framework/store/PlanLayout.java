package rowcall.framework.store;

import rowcall.framework.result.Bin;
import rowcall.framework.result.PlanRecord;
import rowcall.framework.result.RowRecord;
import rowcall.limits.Dimension;
import rowcall.limits.Limits;
import rowcall.limits.Origin;
import rowcall.limits.Unit;

/** The bytes of a stored plan, field by field, so that renaming a field cannot change them. Part of the schema. */
final class PlanLayout {
    private PlanLayout() {}

    static byte[] pack(PlanRecord plan) {
        return new Packer()
                .text(plan.name())
                .text(plan.device())
                .text(plan.title())
                .text(plan.checksum())
                .text(plan.defaults())
                .list(plan.rows(), PlanLayout::putRow)
                .map(plan.files(), Packer::text)
                .text(plan.limitsFile())
                .bytes();
    }

    static PlanRecord plan(Unpacker in) {
        return new PlanRecord(
                in.text(),
                in.text(),
                in.text(),
                in.text(),
                in.text(),
                in.list(PlanLayout::row),
                in.map(Unpacker::text),
                in.text());
    }

    private static void putRow(Packer out, RowRecord row) {
        out.count(row.number())
                .text(row.symbol())
                .text(row.name())
                .text(row.conditions())
                .text(row.method())
                .text(row.origin().name())
                .text(row.printed())
                .text(row.note())
                .list(row.channels(), PlanLayout::putChannel);
        putBin(out, row.bin());
    }

    private static RowRecord row(Unpacker in) {
        return new RowRecord(
                in.count(),
                in.text(),
                in.text(),
                in.text(),
                in.text(),
                Origin.valueOf(in.text()),
                in.text(),
                in.text(),
                in.list(PlanLayout::channel),
                bin(in));
    }

    private static void putChannel(Packer out, RowRecord.Channel channel) {
        out.text(channel.name());
        putLimits(out, channel.limits());
        putLimits(out, channel.datasheet());
    }

    private static RowRecord.Channel channel(Unpacker in) {
        return new RowRecord.Channel(in.text(), limits(in), limits(in));
    }

    private static void putLimits(Packer out, Limits limits) {
        out.optional(limits.min(), Packer::number)
                .optional(limits.typ(), Packer::number)
                .optional(limits.max(), Packer::number);
        putUnit(out, limits.unit());
    }

    private static Limits limits(Unpacker in) {
        return new Limits(
                in.optional(Unpacker::number), in.optional(Unpacker::number), in.optional(Unpacker::number), unit(in));
    }

    static void putUnit(Packer out, Unit unit) {
        out.text(unit.symbol()).text(unit.dimension().name()).count(unit.exponent());
    }

    static Unit unit(Unpacker in) {
        return new Unit(in.text(), Dimension.valueOf(in.text()), in.count());
    }

    static void putBin(Packer out, Bin bin) {
        out.count(bin.hard()).count(bin.soft()).text(bin.name());
    }

    static Bin bin(Unpacker in) {
        return new Bin(in.count(), in.count(), in.text());
    }
}
