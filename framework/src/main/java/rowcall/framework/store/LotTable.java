package rowcall.framework.store;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import rowcall.framework.result.Lot;
import rowcall.framework.result.PlanRecord;
import rowcall.limits.BadInput;
import rowcall.limits.Names;

/** Lots and their plans. A plan is kept once, however many lots use it, since each lone part is a lot. */
final class LotTable {
    private static final int MOST_SUGGESTED = 2000;

    private final Database database;

    LotTable(Database database) {
        this.database = database;
    }

    Optional<StoredLot> find(String id) {
        return database
                .query(
                        "SELECT l.*, p.packed AS plan_packed FROM lot l JOIN plan p ON p.digest = l.plan"
                                + " WHERE l.name = ?",
                        LotTable::read,
                        id)
                .stream()
                .findFirst();
    }

    StoredLot get(String id) {
        return find(id).orElseThrow(() -> unknown(id));
    }

    private BadInput unknown(String id) {
        List<String> ids = database.query(
                "SELECT name FROM lot ORDER BY CASE kind WHEN 'SINGLE' THEN 1 ELSE 0 END, id DESC LIMIT ?",
                row -> Columns.text(row, "name"),
                MOST_SUGGESTED);
        BadInput unknown = ids.isEmpty()
                ? new BadInput("unknown lot '" + id + "'. This store holds no lots yet.")
                : Names.unknown("lot", id, ids);
        return unknown.at(database.location().toString());
    }

    Lot join(Lot wanted) {
        return database.alone(() -> {
            Optional<StoredLot> stored = find(wanted.id());
            if (stored.isEmpty()) {
                insert(wanted);
                return wanted;
            }
            Lot lot = Agreement.between(stored.get().lot(), wanted);
            database.update(
                    "UPDATE lot SET supplier = ?, date_code = ?, keywords = ?, packed = ? WHERE id = ?",
                    lot.supplier(),
                    lot.dateCode(),
                    keywords(lot),
                    pack(lot),
                    stored.get().key());
            return lot;
        });
    }

    private void insert(Lot lot) {
        byte[] plan = PlanLayout.pack(lot.plan());
        String digest = digest(plan);
        database.update(
                "INSERT INTO plan VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                digest,
                lot.plan().name(),
                plan);
        database.update(
                "INSERT INTO lot VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                database.number("SELECT MAX(id) FROM lot") + 1,
                lot.id(),
                lot.kind().name(),
                digest,
                lot.supplier(),
                lot.dateCode(),
                Instant.now(),
                keywords(lot),
                pack(lot));
    }

    /** Folded here, because the databases fold letter case differently beyond ASCII. */
    private static String keywords(Lot lot) {
        return String.join("\n", lot.id(), lot.plan().name(), lot.plan().device(), lot.supplier(), lot.dateCode())
                .toLowerCase(Locale.ROOT);
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    private static byte[] pack(Lot lot) {
        return new Packer()
                .optional(lot.size(), Packer::count)
                .optional(
                        lot.sampling(),
                        (out, sampling) -> out.count(sampling.sampleSize())
                                .count(sampling.accept())
                                .optional(sampling.ltpd(), Packer::number)
                                .optional(sampling.confidence(), Packer::number))
                .number(lot.guardBand())
                .list(lot.axes(), (out, axis) -> {
                    PlanLayout.putUnit(out.text(axis.name()), axis.unit());
                    out.list(axis.values(), Packer::number).number(axis.nominal());
                })
                .bytes();
    }

    private static StoredLot read(ResultSet row) throws SQLException {
        String id = Columns.text(row, "name");
        String kind = row.getString("kind");
        PlanRecord plan = Unpacker.unpack(row.getBytes("plan_packed"), PlanLayout::plan);
        String supplier = Columns.text(row, "supplier");
        String dateCode = Columns.text(row, "date_code");
        Lot lot = Unpacker.unpack(
                row.getBytes("packed"),
                in -> new Lot(
                        id,
                        Lot.Kind.valueOf(kind),
                        plan,
                        supplier,
                        dateCode,
                        in.optional(Unpacker::count),
                        in.optional(LotTable::sampling),
                        in.number(),
                        in.list(LotTable::axis)));
        return new StoredLot(row.getLong("id"), lot);
    }

    private static Lot.Sampling sampling(Unpacker in) {
        return new Lot.Sampling(in.count(), in.count(), in.optional(Unpacker::number), in.optional(Unpacker::number));
    }

    private static Lot.Axis axis(Unpacker in) {
        return new Lot.Axis(in.text(), PlanLayout.unit(in), in.list(Unpacker::number), in.number());
    }
}
