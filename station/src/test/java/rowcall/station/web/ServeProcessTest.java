package rowcall.station.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import rowcall.framework.store.Store;
import rowcall.simulator.Simulator;
import rowcall.simulator.rack.Lineup;
import rowcall.simulator.rack.Rack;
import rowcall.simulator.serve.Endpoint;
import rowcall.simulator.serve.InstrumentServer;
import rowcall.simulator.serve.Protocol;

/** {@code rowcall serve} as a process of its own, on instruments that it reaches over TCP. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no SIGTERM")
class ServeProcessTest {
    private final Rack rack =
            new Simulator().rack("LDO33", 1, Map.of(), Lineup.REFERENCE).orElseThrow();
    private final Semaphore measuring = new Semaphore(0);
    private final CompletableFuture<Boolean> released = new CompletableFuture<>();

    @Test
    @Timeout(120)
    void switchesOffAtTheStartAndOnSigterm(@TempDir Path folder) throws Exception {
        List<Endpoint> endpoints = rack.endpoints().stream()
                .map(one -> one.name().equals("meter") ? held(one) : one)
                .toList();
        try (InstrumentServer instruments = InstrumentServer.start(endpoints, Protocol.SOCKET)) {
            Files.writeString(folder.resolve("bench.yaml"), rack.station(instruments.addresses()));
            assertThat(supply("OUTP ON,(@1);:OUTP? (@1,2,3)")).isEqualTo("1,0,0");
            Path log = folder.resolve("log");
            ProcessBuilder command = new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "rowcall.station.Main",
                    "serve",
                    "--port",
                    "0",
                    "--station",
                    "bench.yaml",
                    "--db",
                    "results.db");
            command.environment().remove("ROWCALL_TOKEN");
            Process serve = command.directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                Matcher url = Pattern.compile("(http://localhost:\\d+/) ").matcher("");
                Browser.until(
                        "the address", () -> url.reset(Files.readString(log)).find() || !serve.isAlive());
                assertThat(serve.isAlive()).as(Files.readString(log)).isTrue();
                assertThat(supply("OUTP? (@1,2,3)")).isEqualTo("0,0,0");

                Client api = new Client(url.group(1) + "api/");
                assertThat(api.get("plans")
                                .json()
                                .valueStream()
                                .map(plan -> plan.get("name").stringValue()))
                        .containsExactly("LDO33");
                api.post("open", "{'plan':'LDO33','lot':'L','operator':'Op'}");
                assertThat(api.post("test", "{'serial':'A','defect':'dropout=0.6'}")
                                .status())
                        .isEqualTo(400);
                api.post("test", "{'serial':'A'}");
                measuring.acquire();
                assertThat(supply("OUTP? (@1,2,3)")).startsWith("1");
                serve.destroy();
                api.await("STOPPING");
                released.complete(true);

                assertThat(serve.waitFor()).as(Files.readString(log)).isEqualTo(3);
                assertThat(supply("OUTP? (@1,2,3)")).isEqualTo("0,0,0");
            } finally {
                released.complete(true);
                serve.destroyForcibly().waitFor();
            }
        }
        try (Store store = Store.openExisting(folder.resolve("results.db").toString())) {
            assertThat(store.results("L").part("A").get(0).ending().remark()).contains("stopped");
        }
    }

    private String supply(String message) {
        byte[] bytes = message.getBytes(UTF_8);
        Endpoint supply = rack.endpoints().stream()
                .filter(one -> one.name().equals("psu1"))
                .findFirst()
                .orElseThrow();
        return new String(supply.connect().receive(bytes, 0, bytes.length, true), UTF_8).strip();
    }

    /** A meter whose readings wait until they are released. */
    private Endpoint held(Endpoint meter) {
        return new Endpoint() {
            @Override
            public String name() {
                return meter.name();
            }

            @Override
            public Endpoint.Connection connect() {
                Endpoint.Connection link = meter.connect();
                return new Endpoint.Connection() {
                    @Override
                    public byte[] receive(byte[] bytes, int offset, int length, boolean end) {
                        if (new String(bytes, offset, length, UTF_8).contains("READ?")) {
                            measuring.release();
                            released.join();
                        }
                        return link.receive(bytes, offset, length, end);
                    }

                    @Override
                    public void clear() {
                        link.clear();
                    }
                };
            }
        };
    }
}
