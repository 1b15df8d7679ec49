package rowcall.testplans.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import rowcall.framework.station.Site;
import rowcall.instruments.transport.Connector;
import rowcall.instruments.transport.Transport;
import rowcall.instruments.visa.Visa;
import rowcall.limits.Verdict;
import rowcall.simulator.rack.Rack;
import rowcall.simulator.serve.Endpoint;
import rowcall.simulator.serve.InstrumentServer;
import rowcall.simulator.serve.Protocol;
import rowcall.simulator.twin.Model;

/**
 * One part tested with one instrument behind the proxy and a fault. The others are in process.
 *
 * @param moment where among the victim's suitable messages the fault comes, from 0 up to 1
 */
record Trial(Setup setup, String victim, Protocol protocol, Fault fault, double moment, boolean lasting) {
    private static final Map<Setup, Clean> CLEAN = new ConcurrentHashMap<>();

    private static final Duration SHORT_TIMEOUT = Duration.ofMillis(200);

    enum Outcome {
        RIGHT_VALUES,
        ERROR
    }

    /** What a run without faults gives, and what it says to each instrument once it is connected. */
    record Clean(Results results, Map<String, List<String>> connecting, Map<String, List<String>> messages) {
        List<String> victims(Fault fault, Setup.Instruments instruments, Model model) {
            return messages.keySet().stream()
                    .filter(name ->
                            !name.equals("sim") && instruments.apply(name) == model && count(messages, name, fault) > 0)
                    .toList();
        }

        static int count(Map<String, List<String>> messages, String name, Fault fault) {
            return (int) messages.getOrDefault(name, List.of()).stream()
                    .filter(fault::suits)
                    .count();
        }
    }

    static Clean clean(Setup setup) {
        return CLEAN.computeIfAbsent(setup, key -> {
            Map<String, List<String>> connecting = new TreeMap<>();
            Map<String, List<String>> messages = new TreeMap<>();
            Results results = Setup.run(
                    setup.program(), Site.of(setup.rack(), setup.plan().device(), ""), line -> {
                        String[] fields = line.split("\t", -1);
                        (fields[1].equals("-") ? connecting : messages)
                                .computeIfAbsent(fields[3], name -> new ArrayList<>())
                                .add(fields[4]);
                    });
            assertThat(results.errors()).isEmpty();
            return new Clean(results, connecting, messages);
        });
    }

    /** Runs it, and fails unless every number is right, every error names its cause, and nothing is left live unsaid. */
    Outcome run() throws IOException {
        Clean clean = clean(setup);
        WatchedBoard board = setup.board();
        Rack rack = new Rack(board.board(), 1, setup.instruments());
        Endpoint twin = rack.endpoints().stream()
                .filter(one -> one.name().equals(victim))
                .findFirst()
                .orElseThrow();
        int spared = Clean.count(clean.connecting(), victim, fault)
                + (int) (moment * Clean.count(clean.messages(), victim, fault));
        FaultyInstrument faulty = new FaultyInstrument(twin, fault, spared, lasting, Double.hashCode(moment));

        Results results;
        try (InstrumentServer server = InstrumentServer.start(List.of(faulty), protocol)) {

            try (LoopbackProxy proxy = new LoopbackProxy(server.firstPort(), protocol, SHORT_TIMEOUT)) {
                faulty.behind(proxy);
                String proxied = "TCPIP0::127.0.0.1"
                        + switch (protocol) {
                            case SOCKET -> "::" + proxy.port() + "::SOCKET";
                            case VXI11 -> "," + proxy.port() + "::inst0::INSTR";
                            case HISLIP -> "::hislip0," + proxy.port() + "::INSTR";
                        };
                String station = rack.station().replace("SIM::" + victim, proxied);
                Connector connector = (to, limit) ->
                        to.equals(proxied) ? impatient(new Visa().open(to, limit), faulty) : rack.open(to, limit);
                results = setup.run(
                        Site.of(new Cabled(station, connector), setup.plan().device(), ""));
            }
        }
        assertThat(faulty.strikes()).as("strikes of %s", this).isPositive();
        judge(results, clean.results(), board);
        return results.attempt().complete() ? Outcome.RIGHT_VALUES : Outcome.ERROR;
    }

    /** Cuts the timeout only where a fault may have to be sat out, so that a busy machine adds no faults of its own. */
    private Transport impatient(Transport link, FaultyInstrument faulty) {
        boolean exposed = !fault.harmless() && (lasting || faulty.strikes() == 0);
        return new Transport() {
            private boolean suitable;

            @Override
            public void write(byte[] message) throws IOException {
                suitable |= faulty.due() && fault.suits(new String(message, StandardCharsets.ISO_8859_1).strip());
                link.write(message);
            }

            @Override
            public int read(byte[] buffer, int offset, int length, Duration timeout) throws IOException {
                return link.read(
                        buffer,
                        offset,
                        length,
                        exposed && (suitable || faulty.strikes() > 0) ? SHORT_TIMEOUT : timeout);
            }

            @Override
            public void close() {
                link.close();
            }
        };
    }

    private void judge(Results results, Results truth, WatchedBoard board) {
        assertThat(results.departuresFrom(truth))
                .as("wrong numbers in %s", this)
                .isEmpty();
        if (results.attempt().complete()) {
            assertThat(results.attempt().verdict())
                    .as("%s", this)
                    .isEqualTo(truth.attempt().verdict());
        } else {
            assertThat(results.attempt().verdict()).as("%s", this).isNotEqualTo(Verdict.PASS);
            assertThat(results.errors().get(0))
                    .as("%s", this)
                    .contains(victim + ": ")
                    .containsPattern("command: |READ\\?|cannot connect");
        }
        if (!board.live().isEmpty()) {
            assertThat(board.live()).as("live after %s", this).allMatch(port -> port.startsWith(victim + "."));
            assertThat(results.unconfirmed())
                    .as("%s", this)
                    .anyMatch(line -> line.startsWith(victim + " IS NOT CONFIRMED OFF"));
        }
    }
}
