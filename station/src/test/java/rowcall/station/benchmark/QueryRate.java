package rowcall.station.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rowcall.instruments.role.Link;
import rowcall.instruments.scpi.Answer;
import rowcall.instruments.scpi.Batch;
import rowcall.instruments.scpi.Dialect;
import rowcall.instruments.scpi.Identity;
import rowcall.instruments.scpi.ScpiInstrument;
import rowcall.instruments.visa.Visa;
import rowcall.simulator.Simulator;
import rowcall.simulator.rack.Lineup;
import rowcall.simulator.rack.Rack;
import rowcall.simulator.serve.InstrumentServer;
import rowcall.simulator.serve.Protocol;

/** Queries a second to one simulated meter over loopback TCP: through Rowcall's SCPI session, and through PyVISA-py. */
final class QueryRate {
    private static final int QUERIES = 50_000;
    private static final String PYVISA = """
            import pyvisa, sys, time
            meter = pyvisa.ResourceManager('@py').open_resource(sys.argv[1], read_termination='\\n', write_termination='\\n')
            start = time.perf_counter()
            for _ in range(int(sys.argv[2])):
                assert meter.query('*OPC?') == '1'
            print(int(sys.argv[2]) / (time.perf_counter() - start))
            """;

    List<String> measure() throws IOException {
        Rack rack = new Simulator().rack("LDO33", 1, Map.of(), Lineup.REFERENCE).orElseThrow();
        List<Double> own = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        List<Double> bare = new ArrayList<>();
        try (InstrumentServer server = InstrumentServer.start(rack.endpoints(), Protocol.SOCKET)) {
            String address = server.addresses().get("meter");
            for (int round = 0; round < 7; round++) {
                try (Client client = new Client(address)) {
                    own.add(client.rate());
                }
                bare.add(bareRate(Integer.parseInt(address.split("::", -1)[2])));
                Process python = new ProcessBuilder("/usr/bin/python3", "-c", PYVISA, address, "" + QUERIES)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start();
                theirs.add(Double.parseDouble(new String(python.getInputStream().readAllBytes(), UTF_8)));
            }
        }
        double rate = Benchmark.median(own);
        double other = Benchmark.median(theirs);
        return List.of(
                Benchmark.line(
                        "queries a second: %.0f; PyVISA-py %.0f; %.1f times its rate", rate, other, rate / other),
                Benchmark.line("  a bare socket that polls and parses nothing: %.0f", Benchmark.median(bare)));
    }

    /** The most that any client could get. */
    private static double bareRate(int port) throws IOException {
        try (SocketChannel channel =
                SocketChannel.open(new InetSocketAddress(InetAddress.getLoopbackAddress(), port))) {
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
            ByteBuffer query = ByteBuffer.allocateDirect(6).put("*OPC?\n".getBytes(UTF_8));
            ByteBuffer reply = ByteBuffer.allocateDirect(16);
            long start = System.nanoTime();
            for (int count = 0; count < QUERIES; count++) {
                channel.write(query.rewind());
                while (channel.read(reply.clear()) == 0) {
                    Thread.onSpinWait();
                }
            }
            return QUERIES * 1e9 / (System.nanoTime() - start);
        }
    }

    /** With no error query, so that both clients send the same bytes. */
    private static final class Client extends ScpiInstrument {
        Client(String address) {
            super(
                    new Link(
                            "meter",
                            address,
                            Duration.ofSeconds(5),
                            Map.of(),
                            new Visa(),
                            (name, message, reply) -> {}),
                    Dialect.BARE,
                    "a meter");
        }

        @Override
        protected boolean recognise(Identity identity) {
            return true;
        }

        double rate() {
            open();
            long start = System.nanoTime();
            for (int query = 0; query < QUERIES; query++) {
                Batch batch = session.batch();
                Answer complete = batch.ask("*OPC?");
                batch.run();
                if (!complete.flag()) {
                    throw complete.wrong("1");
                }
            }
            return QUERIES * 1e9 / (System.nanoTime() - start);
        }
    }
}
