package rowcall.station.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import rowcall.framework.engine.Part;
import rowcall.framework.engine.Progress;
import rowcall.framework.plan.Plan;
import rowcall.framework.plan.Plans;
import rowcall.framework.program.Program;
import rowcall.framework.program.Selection;
import rowcall.framework.program.Sweep;
import rowcall.framework.result.Attempt;
import rowcall.framework.station.Site;
import rowcall.framework.store.Store;
import rowcall.limits.Verdict;
import rowcall.station.lot.LotRequest;
import rowcall.station.lot.Sitting;

/** One M52745SP without its two chamber rows, by the simulator's clock: as shipped, and as a plain script would do it. */
record BenchTime(Path folder) {
    private static final List<String> CHAMBER = List.of("PDCH", "PDCL");

    List<String> measure() throws IOException {
        Plan plan = Plans.open("M52745SP");
        String text = plan.record().files().get("rowcall/plans/M52745SP.yaml");
        Plan ramped = Plans.open(Files.writeString(folder.resolve("ramped.yaml"), text.replace("search:", "ramp:"))
                .toString());
        try (Store store = Store.open(folder.resolve("bench.db").toString())) {
            Attempt.Ending tuned = test(store, program(plan, List.of()), site(plan), new Part("1", true));

            Site same = site(plan);
            double lot = IntStream.rangeClosed(1, 100)
                    .mapToObj(serial -> test(store, program(plan, List.of()), same, new Part("" + serial, false)))
                    .mapToDouble(Attempt.Ending::benchSeconds)
                    .average()
                    .orElseThrow();

            double ramps = test(store, program(ramped, List.of()), site(plan), new Part("1", true))
                    .benchSeconds();

            // Each row connects afresh and powers up, so every one of its conditions is sent.
            Program whole = program(ramped, List.of());
            Site bench = site(plan);
            double plain = whole.order().stream()
                    .filter(whole::usesBench)
                    .mapToDouble(row -> test(store, program(ramped, List.of(row.symbol())), bench, new Part("1", true))
                            .benchSeconds())
                    .sum();
            return List.of(
                    Benchmark.line(
                            "bench time %.2f s, %d round trips, %d acquisitions",
                            tuned.benchSeconds(), tuned.roundTrips(), tuned.acquisitions()),
                    Benchmark.line("  mean of a lot of 100: %.2f s", lot),
                    Benchmark.line("  with each search ramped: %.1f s", ramps),
                    Benchmark.line(
                            "  and every condition sent for every row: %.1f s, %.1f times as long",
                            plain, plain / tuned.benchSeconds()));
        }
    }

    private static Program program(Plan plan, List<String> only) {
        return new Program(plan, new Selection(only, CHAMBER), Sweep.NONE, 0, false);
    }

    private static Site site(Plan plan) {
        return Site.simulated(plan.device(), 1, Map.of());
    }

    private static Attempt.Ending test(Store store, Program program, Site site, Part part) {
        try (Sitting sitting =
                Sitting.open(store, LotRequest.inspection(UUID.randomUUID().toString()), program, site, "", null)) {
            Attempt attempt = sitting.test(part, Progress.NONE).get(0);
            Benchmark.require(part.nominal() ? attempt.verdict() == Verdict.PASS : attempt.complete(), attempt);
            return attempt.ending();
        }
    }
}
