package rowcall.station.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rowcall.framework.engine.Part;
import rowcall.framework.engine.Progress;
import rowcall.framework.plan.Plans;
import rowcall.framework.program.Program;
import rowcall.framework.result.Attempt;
import rowcall.framework.station.Site;
import rowcall.framework.store.Store;
import rowcall.instruments.role.Driver;
import rowcall.instruments.role.Instrument;
import rowcall.instruments.role.Link;
import rowcall.instruments.role.Meter;
import rowcall.instruments.role.Supply;
import rowcall.instruments.role.Switch;
import rowcall.limits.Verdict;
import rowcall.station.lot.LotRequest;
import rowcall.station.lot.Sitting;

/** What the engine and the SQLite store spend on a row of three values, with instruments that answer at once. */
public record RowCost(Path folder, int partsARound) {
    private static final int ROWS = 100;

    List<String> measure() throws IOException {
        Files.writeString(folder.resolve("device.yaml"), """
                format: 1
                device: ANY
                supplies: {VCC: {max: 6 V, current-limit: 1 A}}
                pins: {A: {}, B: {}, C: {}}
                """);
        // Each row changes the supply, so none gets by on the conditions of the one before.
        String rows = IntStream.range(0, ROWS)
                .mapToObj(row -> "  - {symbol: R" + row + ", supplies: {VCC: " + (4000 + row)
                        + " mV}, measure: {voltage: [A, B, C]}, limits: {min: 0 V, max: 2 V}}\n")
                .collect(Collectors.joining());
        Path plan = Files.writeString(
                folder.resolve("rows.yaml"),
                "format: 1\ndevice: device.yaml\ndefaults: {supplies: {VCC: 5 V}}\nrows:\n" + rows);
        Path station = Files.writeString(folder.resolve("instant.yaml"), """
                format: 1
                instruments:
                  psu: {driver: instant-supply, address: "TCPIP0::psu.example::INSTR"}
                  meter: {driver: instant-meter, address: "TCPIP0::meter.example::INSTR"}
                  switch: {driver: instant-switch, address: "TCPIP0::switch.example::INSTR"}
                supplies: {VCC: {from: psu.1}}
                probes: [{pin: A, to: meter, close: 1}, {pin: B, to: meter, close: 2}, {pin: C, to: meter, close: 3}]
                """);
        Program program = Program.of(Plans.open(plan.toString()));
        List<Double> millis = new ArrayList<>();
        try (Store store = Store.open(folder.resolve("rows.db").toString());
                Sitting sitting = Sitting.open(
                        store,
                        LotRequest.inspection("L"),
                        program,
                        Site.of(station, program.plan().device()),
                        "",
                        null)) {
            for (int round = 0; round < 7; round++) {
                long start = System.nanoTime();
                for (int part = 0; part < partsARound; part++) {
                    Attempt attempt = sitting.test(new Part(round + "-" + part, false), Progress.NONE)
                            .get(0);
                    Benchmark.require(attempt.verdict() == Verdict.PASS, attempt);
                }
                millis.add((System.nanoTime() - start) / 1e6 / partsARound / ROWS);
            }
        }
        return List.of(Benchmark.line(
                "a row of three values, stored: %.3f ms (%.3f ms in the first round)",
                Benchmark.median(millis), millis.get(0)));
    }

    private abstract static class Instantaneous implements Driver, Instrument {
        @Override
        public Instrument create(Link link) {
            return this;
        }

        @Override
        public String open() {
            return name();
        }

        @Override
        public void close() {}
    }

    public static final class InstantMeter extends Instantaneous implements Meter {
        private final Random noise = new Random(1);

        @Override
        public String name() {
            return "instant-meter";
        }

        @Override
        public OptionalDouble volts(double largest) {
            return OptionalDouble.of(1 + noise.nextDouble(0.1));
        }
    }

    public static final class InstantSwitch extends Instantaneous implements Switch {
        @Override
        public String name() {
            return "instant-switch";
        }

        @Override
        public Optional<String> refusal(int relay) {
            return Optional.empty();
        }

        @Override
        public void release(Set<Integer> relays) {}

        @Override
        public void make(Set<Integer> relays) {}
    }

    public static final class InstantSupply extends Instantaneous implements Supply {
        @Override
        public String name() {
            return "instant-supply";
        }

        @Override
        public int outputs() {
            return 1;
        }

        @Override
        public Optional<String> refusal(int output, double volts, double amps) {
            return Optional.empty();
        }

        @Override
        public void protect(int output, double amps, double overVolts) {}

        @Override
        public void on(int output, double volts) {}

        @Override
        public void off(int output) {}

        @Override
        public Map<Integer, State> states() {
            return Map.of(1, State.REGULATING);
        }
    }
}
