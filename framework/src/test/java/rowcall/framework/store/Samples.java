package rowcall.framework.store;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rowcall.framework.result.Attempt;
import rowcall.framework.result.Bin;
import rowcall.framework.result.Lot;
import rowcall.framework.result.LotResults;
import rowcall.framework.result.PlanRecord;
import rowcall.framework.result.Point;
import rowcall.framework.result.Reading;
import rowcall.framework.result.Recorder;
import rowcall.framework.result.RowRecord;
import rowcall.framework.result.RowResult;
import rowcall.framework.result.Run;
import rowcall.limits.Limits;
import rowcall.limits.Origin;
import rowcall.limits.Unit;
import rowcall.limits.Verdict;

/** A small lot with every kind of field filled, and awkward text in each. */
final class Samples {
    static final String AWKWARD = "=1+1 '; DROP TABLE lot; -- \0 \\ %_ 电 ␛0041 \ud83d\ude00 \ud800\n";
    static final Instant START = Instant.parse("2026-03-01T08:00:00.123456789Z");
    static final List<String> CHANNELS = List.of("R", "G", "B");

    private Samples() {}

    static PlanRecord plan(int rows, String checksum, double max) {
        Limits limits = new Limits(-1.5, null, max, Unit.parse("uA"));
        List<RowRecord.Channel> channels = CHANNELS.stream()
                .map(name -> new RowRecord.Channel(name, limits, new Limits(null, 0.1, 9.0, limits.unit())))
                .toList();
        List<RowRecord> records = IntStream.rangeClosed(1, rows)
                .mapToObj(n -> new RowRecord(
                        n,
                        "ΔI" + n,
                        "Name",
                        "a=1",
                        "current",
                        Origin.OVERRIDE,
                        "9",
                        AWKWARD,
                        channels,
                        new Bin(4, 400, "I")))
                .toList();
        return new PlanRecord(
                "Plan", "Device", "Title", checksum, "b=2", records, Map.of("p.yaml", AWKWARD), "lab.csv");
    }

    static Lot lot(String id, int rows) {
        return new Lot(id, Lot.Kind.INSPECTION, plan(rows, "abc", 2), "", "", null, null, 0, List.of());
    }

    static Run run(String id, boolean simulated) {
        List<Run.Equipment> equipment = List.of(
                new Run.Equipment("scope", "driver", "address", AWKWARD, LocalDate.of(2027, 1, 31)),
                new Run.Equipment("meter", "", "", "", null));
        return new Run(id, START, AWKWARD, "Bench 1", "file" + AWKWARD, equipment, simulated, "seed 1", "0.1");
    }

    static RowResult row(int number, double value, Verdict verdict) {
        List<Reading> readings = CHANNELS.stream()
                .map(name -> new Reading(name, value, verdict, ""))
                .toList();
        return new RowResult(number, readings, true, null, 0.25, List.of());
    }

    static Attempt.Ending ending(boolean complete) {
        return new Attempt.Ending(START.plusSeconds(9), complete, Bin.PASS, AWKWARD, 8.5, 2000, 200);
    }

    /** Stores a whole attempt of a plan with one row for each verdict. */
    static void test(Recorder recorder, String serial, Verdict... verdicts) {
        Recorder.Entry entry = recorder.begin(serial, Point.NOMINAL, START);
        for (int i = 0; i < verdicts.length; i++) {
            entry.add(row(i + 1, 1, verdicts[i]));
        }
        entry.end(ending(true));
    }

    static List<List<Attempt>> parts(LotResults results) {
        List<List<Attempt>> parts = new ArrayList<>();
        results.forEachPart(parts::add);
        return parts;
    }
}
