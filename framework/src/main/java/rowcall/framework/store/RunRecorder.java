package rowcall.framework.store;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Point;
import rowcall.framework.result.Recorder;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.framework.result.Run;
import rowcall.limits.Verdict;

/** Writes one run's attempts. Each row is one statement, committed before the next is measured. */
final class RunRecorder implements Recorder {
    private final Database database;
    private final long lot;
    private final long run;
    private final String runId;
    private final boolean simulated;
    private final PartTable parts;
    private final Map<Integer, RowRecord> plan = new HashMap<>();

    RunRecorder(Database database, StoredLot lot, Run run) {
        this.database = database;
        this.lot = lot.key();
        this.run = new RunTable(database).add(lot, run);
        this.runId = run.id();
        this.simulated = run.simulated();
        this.parts = new PartTable(database, lot);
        lot.lot().plan().rows().forEach(row -> plan.put(row.number(), row));
    }

    @Override
    public String run() {
        return runId;
    }

    @Override
    public Entry begin(String serial, Point point, Instant started) {
        String conditions = new Point(new TreeMap<>(point.values())).toString();
        return database.alone(() -> {
            long part = parts.enrol(serial);
            long id = database.number("SELECT MAX(id) FROM attempt") + 1;
            Entry entry = database.query(
                            "SELECT COUNT(*), SUM(complete) FROM attempt WHERE part = ? AND conditions = ?",
                            row -> new OpenAttempt(id, row.getInt(1) + 1, row.getInt(2)),
                            part,
                            conditions)
                    .get(0);
            database.update(
                    "INSERT INTO attempt (id, lot, part, conditions, number, run, started, point)"
                            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    id,
                    lot,
                    part,
                    conditions,
                    entry.number(),
                    run,
                    started,
                    AttemptLayout.pack(point));
            return entry;
        });
    }

    private final class OpenAttempt implements Entry {
        private final long id;
        private final int number;
        private final int completedBefore;
        private int rows;
        private Verdict worst = Verdict.SKIPPED;
        private boolean ended;

        OpenAttempt(long id, int number, int completedBefore) {
            this.id = id;
            this.number = number;
            this.completedBefore = completedBefore;
        }

        @Override
        public int number() {
            return number;
        }

        @Override
        public int completedBefore() {
            return completedBefore;
        }

        @Override
        public synchronized void add(RowResult row) {
            checkOpen();
            checkChannels(row);
            Verdict verdict = row.verdict();
            database.update(
                    "INSERT INTO result VALUES (?, ?, ?, ?)",
                    ResultId.of(id, row.number()),
                    verdict.name(),
                    AttemptLayout.pack(row),
                    row.curves().isEmpty() ? null : AttemptLayout.pack(row.curves()));
            rows++;
            worst = worst.worst(verdict);
        }

        @Override
        public synchronized void end(Attempt.Ending ending) {
            checkOpen();
            database.checkPresent();
            Verdict verdict = ending.complete() && rows == plan.size() ? worst : worst.worst(Verdict.NOT_RUN);
            Runnable write = () -> database.update(
                    "UPDATE attempt SET finished = ?, complete = ?, verdict = ?, ending = ? WHERE id = ?",
                    ending.finished(),
                    ending.complete() ? 1 : 0,
                    verdict.name(),
                    AttemptLayout.pack(ending),
                    id);
            // A simulated part comes back from its seed, so it is not worth a wait for the disk.
            if (simulated) {
                write.run();
            } else {
                database.durably(write);
            }
            ended = true;
        }

        /** A {@link Snapshot} relies on an attempt never changing after its end. */
        private void checkOpen() {
            if (ended) {
                throw new IllegalStateException("the attempt has ended");
            }
        }
    }

    /** Readings are stored by their place, so one out of order would come back under another channel's name. */
    private void checkChannels(RowResult row) {
        RowRecord declared = plan.get(row.number());
        if (declared == null || declared.channels().size() != row.readings().size()) {
            throw new IllegalArgumentException("the lot's plan has no such row: " + row);
        }
        for (int i = 0; i < row.readings().size(); i++) {
            if (!declared.channels().get(i).name().equals(row.readings().get(i).channel())) {
                throw new IllegalArgumentException("not the channels of " + declared.symbol() + ": " + row);
            }
        }
    }
}
