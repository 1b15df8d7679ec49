package rowcall.station.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import rowcall.framework.plan.Plans;
import rowcall.framework.program.Program;
import rowcall.framework.station.Site;
import rowcall.framework.store.Store;
import rowcall.instruments.transport.Transport;
import rowcall.instruments.transport.VirtualBench;

/** A page on the simulator, with cables that a test can hold up or pull. */
final class Rig implements AutoCloseable {
    final Store store;
    final OperatorPage page;
    private final AtomicInteger messagesUntilHeld = new AtomicInteger(-1);
    private final Semaphore held = new Semaphore(0);
    private final Semaphore released = new Semaphore(0);
    private volatile VirtualBench heldBench;
    volatile boolean supplyUnplugged;

    Rig(Path folder, String token, String... plans) {
        store = Store.open(folder.resolve("results.db").toString());
        page = new OperatorPage(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                token,
                store,
                Stream.of(plans).map(this::offer).toList());
        page.start();
    }

    private Offer offer(String plan) {
        Offer plain = Offer.simulated(Program.of(Plans.open(plan)), 1, Map.of());
        return new Offer(plain.program(), plain.sites().andThen(this::cabled), plain.defects());
    }

    private Site cabled(Site site) {
        VirtualBench bench = (VirtualBench) site.connector();
        return new Site(
                site.station(),
                new VirtualBench() {
                    @Override
                    public String station() {
                        return bench.station();
                    }

                    @Override
                    public Transport open(String address, Duration timeout) throws IOException {
                        return new Cable(bench, address, bench.open(address, timeout));
                    }
                },
                site.simulation());
    }

    /** The bench will freeze after so many more messages, until {@link #release}. */
    void holdAfter(int messages) {
        messagesUntilHeld.set(messages);
    }

    void awaitHeld() throws InterruptedException {
        assertThat(held.tryAcquire(60, TimeUnit.SECONDS)).isTrue();
    }

    void release() {
        released.release();
    }

    /** Asks the supply of the bench that was last held. */
    boolean powered() throws IOException {
        try (Transport supply = heldBench.open("SIM::psu1", Duration.ofSeconds(1))) {
            supply.write("OUTP? (@1,2,3)\n".getBytes(UTF_8));
            byte[] reply = new byte[64];
            String states = new String(reply, 0, supply.read(reply, 0, reply.length, Duration.ofSeconds(1)), UTF_8);
            assertThat(states).matches("[01],[01],[01]\\s*");
            return states.contains("1");
        }
    }

    @Override
    public void close() {
        release();
        page.close();
        store.close();
    }

    private final class Cable implements Transport {
        private final VirtualBench bench;
        private final String address;
        private final Transport link;

        Cable(VirtualBench bench, String address, Transport link) {
            this.bench = bench;
            this.address = address;
            this.link = link;
        }

        @Override
        public void write(byte[] message) throws IOException {
            if (messagesUntilHeld.getAndDecrement() == 0) {
                heldBench = bench;
                held.release();
                released.acquireUninterruptibly();
            }
            if (supplyUnplugged && address.endsWith("psu1")) {
                throw new IOException("no link");
            }
            link.write(message);
        }

        @Override
        public int read(byte[] buffer, int offset, int length, Duration timeout) throws IOException {
            return link.read(buffer, offset, length, timeout);
        }

        @Override
        public void close() {
            link.close();
        }
    }
}
