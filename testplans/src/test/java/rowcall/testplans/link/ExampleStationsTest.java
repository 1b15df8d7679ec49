package rowcall.testplans.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rowcall.framework.bench.Bench;
import rowcall.framework.plan.Plans;
import rowcall.framework.station.Site;
import rowcall.instruments.transport.Connector;
import rowcall.limits.Verdict;
import rowcall.simulator.rack.Rack;
import rowcall.testplans.link.Setup.Instruments;

/** The examples' host names are placeholders, and nothing here looks one up. */
class ExampleStationsTest {
    private static Path file(String name) {
        return Path.of("../examples/stations", name + ".yaml");
    }

    static Stream<Arguments> examplesAndPlans() {
        return Stream.of("keysight", "mixed")
                .flatMap(example -> Plans.bundled().stream()
                        .filter(plan -> !plan.equals("LDO33"))
                        .map(plan -> Arguments.of(example, plan)));
    }

    @ParameterizedTest
    @MethodSource("examplesAndPlans")
    void canDoEveryRowOfEveryPreamplifier(String example, String plan) {
        Setup setup = Setup.of(plan, Instruments.REFERENCE, "");
        try (Bench unopened = new Bench(
                Site.of(file(example), setup.plan().device()), setup.plan().device(), (name, message, reply) -> {})) {
            setup.program()
                    .forEachVisit((row, visit) -> assertThat(unopened.shortfall(visit))
                            .as(row.symbol())
                            .isEmpty());
        }
    }

    /** Each address leads, in process, to the twin that has its host's name. */
    @ParameterizedTest
    @CsvSource({"keysight, REFERENCE, M52780SP", "mixed, MIXED, M61311SP"})
    void describesTheSimulatedBoard(String example, Instruments instruments, String plan) throws IOException {
        Setup setup = Setup.of(plan, instruments, "");
        Rack rack = setup.rack();
        String station = Files.readString(file(example))
                .replace(
                        "\ninstruments:\n",
                        "\ninstruments:\n  sim: {driver: rowcall-simulator, address: \"SIM::sim\"}\n");
        Connector twins = (address, timeout) ->
                rack.open(address.replaceFirst("TCPIP0::(\\w+)\\.example::.*", "SIM::$1"), timeout);
        Results results =
                setup.run(Site.of(new Cabled(station, twins), setup.plan().device(), ""));
        assertThat(results.attempt().verdict()).isEqualTo(Verdict.PASS);
        assertThat(results.departuresFrom(setup.inProcess())).isEmpty();
    }
}
