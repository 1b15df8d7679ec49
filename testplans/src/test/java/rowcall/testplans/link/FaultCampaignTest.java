package rowcall.testplans.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rowcall.limits.Verdict;
import rowcall.simulator.serve.Protocol;
import rowcall.simulator.twin.Model;
import rowcall.testplans.link.Setup.Instruments;

/** Seeded random faults on good and bad parts. {@code -Drowcall.faults=500} runs the whole campaign, and CI its start. */
class FaultCampaignTest {
    private static final int FAULTS = Integer.getInteger("rowcall.faults", 60);
    private static final int FIRST = Integer.getInteger("rowcall.faults.first", 0);

    /** Trials spend most of their time waiting for a timeout. */
    private static final int THREADS = 3;

    /** A plan, rows that use every instrument between them, and a defect that one of the rows must catch. */
    private static final List<List<String>> PARTS = Stream.of(
                    "M52745SP gain.G=0.7 Icc1 Gv ΔGv Fc1'",
                    "M52745SP clamp.threshold=2.1 Vimax VthCP",
                    "M52745SP pedestal.tempco=0.004 Icc2 Tr PDCH",
                    "M52745SP sync.threshold=0.25 VB1 SS-SV TDS-F",
                    "M52745SP supply.short=true Icc1 Gv",
                    "M61311SP dac1.bit7=1.6 DNL",
                    "M61311SP dead=R Icc1 Gv",
                    "LDO33 socket.empty=true Vout")
            .map(line -> List.of(line.split(" ")))
            .toList();

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static Trial trial(int number) {
        Random random = new Random(new SplittableRandom(number).nextLong());
        Fault fault = List.of(Fault.values()).get(number % Fault.values().length);
        // The model is drawn first, or one that few rows use would hardly be met. Some faults cannot befall it.
        Model model = any(random, List.of(Model.values()));
        for (int draws = 1; ; draws++) {
            if (draws % 300 == 0) {
                model = any(random, List.of(Model.values()));
            }
            List<String> part = any(random, PARTS);
            Instruments instruments = any(
                    random,
                    List.of(
                            Instruments.REFERENCE,
                            Instruments.MIXED,
                            part.get(0).equals("M61311SP") ? Instruments.RED_PITAYA : Instruments.RIGOL));
            Setup setup = new Setup(
                    part.get(0), instruments, random.nextBoolean() ? part.get(1) : "", part.subList(2, part.size()));
            List<String> victims = Trial.clean(setup).victims(fault, instruments, model);
            if (!victims.isEmpty()) {
                Protocol protocol = any(random, List.of(Protocol.values()));
                return new Trial(
                        setup, any(random, victims), protocol, fault, random.nextDouble(), random.nextInt(5) == 0);
            }
        }
    }

    @Test
    void givesNoFalsePassNoFalseFailAndNoHang() throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        Map<String, Integer> tally = new TreeMap<>();
        List<String> failures = new ArrayList<>();
        try {
            List<Trial> trials = IntStream.range(FIRST, FIRST + FAULTS)
                    .mapToObj(FaultCampaignTest::trial)
                    .toList();
            List<Future<Trial.Outcome>> outcomes =
                    trials.stream().map(trial -> pool.submit(trial::run)).toList();
            for (int i = 0; i < FAULTS; i++) {
                Trial trial = trials.get(i);
                boolean good = trial.setup().defect().isEmpty();
                assertThat(Trial.clean(trial.setup()).results().attempt().verdict())
                        .as("%s", trial)
                        .isEqualTo(good ? Verdict.PASS : Verdict.FAIL);
                try {
                    Trial.Outcome outcome = outcomes.get(i).get(2, TimeUnit.MINUTES);
                    if (!trial.lasting() && outcome != Trial.Outcome.RIGHT_VALUES) {
                        failures.add("fault " + (FIRST + i) + ", " + trial + ": no retry got past it");
                    }
                    tally.merge(
                            (good ? "good" : "bad") + " part, " + (trial.lasting() ? "lasting" : "passing") + " fault: "
                                    + outcome,
                            1,
                            Integer::sum);
                } catch (ExecutionException | TimeoutException e) {
                    failures.add("fault " + (FIRST + i) + ", " + trial + ": "
                            + (e.getCause() == null ? "hung" : e.getCause()));
                }
            }
        } finally {
            pool.shutdownNow();
        }
        tally.forEach((kind, count) -> System.out.println(count + "\t" + kind));
        assertThat(failures.size()).as(String.join("\n", failures)).isZero();
    }
}
