package rowcall.testplans.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rowcall.simulator.rack.Rack;
import rowcall.simulator.serve.InstrumentServer;
import rowcall.simulator.serve.Protocol;

/** Clients that share no code with ours drive the served instruments. Debian's versions of them have no HiSLIP. */
class OtherClientsTest {
    private static final String PYTHON = "/usr/bin/python3";

    private final Rack rack =
            Setup.of("M52745SP", Setup.Instruments.REFERENCE, "").rack();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"SOCKET", "VXI11"})
    void pyVisaMeasuresASineAcrossThreeInstruments(Protocol protocol)
            throws IOException, InterruptedException, URISyntaxException {
        require("PyVISA-py", PYTHON, "-c", "import pyvisa_py");
        try (InstrumentServer server = InstrumentServer.start(rack.endpoints(), protocol)) {
            Path script = Path.of(getClass().getResource("pyvisa_client.py").toURI());
            List<String> command = new ArrayList<>(List.of(
                    PYTHON,
                    "-W",
                    "ignore",
                    script.toString(),
                    Integer.toString(lacksPortmapper(server) ? server.firstPort() : 0)));
            server.addresses().forEach((name, address) -> command.add(name + "=" + address));
            Map<String, String> read = run(command)
                    .lines()
                    .map(line -> line.split("=", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

            server.addresses()
                    .keySet()
                    .forEach(name -> assertThat(read.get(name))
                            .endsWith(",SIM-" + name.toUpperCase(Locale.ROOT) + ",SIMULATED"));
            assertThat(read)
                    .containsEntry("points", "50000")
                    .containsEntry("samples", "+20000")
                    .containsEntry("error", "-113,\"Undefined header\"");
            // The board's paths to the pin and from it have these gains.
            assertThat(Double.parseDouble(read.get("peak-to-peak"))).isCloseTo(0.985 * 0.989, within(0.01));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SOCKET", "VXI11"})
    void lxiToolsSetsInOneConnectionWhatItReadsInTheNext(Protocol protocol) throws IOException, InterruptedException {
        require("lxi-tools", "lxi", "--version");
        try (InstrumentServer server = InstrumentServer.start(rack.endpoints(), protocol)) {
            assumeTrue(
                    !lacksPortmapper(server),
                    "lxi-tools finds VXI-11 only through port 111, which the simulator could not have");
            List<String> link = protocol == Protocol.SOCKET
                    ? List.of("-a", "127.0.0.1", "-t", "20", "--raw", "-p", Integer.toString(server.firstPort()))
                    : List.of("-a", "127.0.0.1", "-t", "20");
            assertThat(lxi("scpi", link, "*IDN?")).startsWith("KEYSIGHT TECHNOLOGIES,MSO-X 6004A,");
            assertThat(lxi("scpi", link, ":CHAN2:SCAL 0.25;*OPC?")).isEqualTo("1");
            assertThat(Double.parseDouble(lxi("scpi", link, ":CHAN2:SCAL?"))).isEqualTo(0.25);
            assertThat(lxi("benchmark", link, "--count=50")).contains("requests/second");
        }
    }

    private static boolean lacksPortmapper(InstrumentServer server) {
        return server.addresses().get("scope").contains(",");
    }

    private String lxi(String command, List<String> link, String last) throws IOException, InterruptedException {
        return run(Stream.of(List.of("lxi", command), link, List.of(last))
                .flatMap(List::stream)
                .toList());
    }

    private void require(String name, String... probe) throws InterruptedException {
        try {
            run(List.of(probe));
        } catch (IOException | AssertionError missing) {
            assumeTrue("true".equals(System.getenv("CI")), name + " is not installed");
        }
    }

    private String run(List<String> command) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("%s ended", command)
                    .isTrue();
            assertThat(process.exitValue()).as(Files.readString(output)).isZero();
            return Files.readString(output).strip();
        } finally {
            process.destroyForcibly();
        }
    }
}
