package rowcall.simulator.serve;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Virtual instruments on free TCP ports. Its threads are daemons: the caller keeps the process alive. */
public final class InstrumentServer implements AutoCloseable {
    /** For each instrument. */
    static final int MOST_CONNECTIONS = 32;

    private final InetAddress bound;
    private final List<Listener> listeners = new ArrayList<>();
    private final Map<String, String> addresses = new LinkedHashMap<>();

    private InstrumentServer(InetAddress bound) {
        this.bound = bound;
    }

    /** Serves on the loopback interface. */
    public static InstrumentServer start(List<? extends Endpoint> endpoints, Protocol protocol) throws IOException {
        return start(endpoints, protocol, InetAddress.getLoopbackAddress());
    }

    /** Returns once every instrument listens. Anyone who can reach {@code address} can drive them. */
    public static InstrumentServer start(List<? extends Endpoint> endpoints, Protocol protocol, InetAddress address)
            throws IOException {
        InstrumentServer server = new InstrumentServer(address);
        try {
            switch (protocol) {
                case SOCKET -> server.serveSockets(endpoints);
                case VXI11 -> server.serveVxi11(endpoints);
                case HISLIP -> server.serveHislip(endpoints);
            }
            return server;
        } catch (IOException e) {
            server.close();
            throw new IOException("cannot listen on " + address.getHostAddress() + ": " + e.getMessage(), e);
        }
    }

    /** Each instrument's VISA address by its name, in the order given. */
    public Map<String, String> addresses() {
        return Collections.unmodifiableMap(addresses);
    }

    /** The port that the first instrument listens at, which a portmapper may keep out of its address. */
    public int firstPort() {
        return listeners.get(0).port();
    }

    private void serveSockets(List<? extends Endpoint> endpoints) throws IOException {
        for (Endpoint endpoint : endpoints) {
            int port = listen(0, MOST_CONNECTIONS, new SocketService(endpoint));
            publish(endpoint, "::" + port + "::SOCKET");
        }
    }

    private void serveHislip(List<? extends Endpoint> endpoints) throws IOException {
        for (Endpoint endpoint : endpoints) {
            int port = listen(0, 2 * MOST_CONNECTIONS, new HislipService(endpoint));
            publish(endpoint, "::" + HislipService.DEVICE + "," + port + "::INSTR");
        }
    }

    /** A portmapper names one port for a host, so the instruments share it as the devices of a gateway do. */
    private void serveVxi11(List<? extends Endpoint> endpoints) throws IOException {
        Map<String, Endpoint> devices = new LinkedHashMap<>();
        endpoints.forEach(endpoint -> devices.put("inst" + devices.size(), endpoint));
        int port = listen(0, MOST_CONNECTIONS * devices.size(), new RpcService(() -> new Vxi11Core(devices)));
        String hostPort = bound.isLoopbackAddress() && servePortmapper(port) ? "" : "," + port;
        devices.forEach((device, endpoint) -> publish(endpoint, hostPort + "::" + device + "::INSTR"));
    }

    private boolean servePortmapper(int corePort) {
        try {
            listen(Portmapper.PORT, MOST_CONNECTIONS, new RpcService(() -> new Portmapper(corePort)));
            return true;
        } catch (IOException takenOrPrivileged) {
            return false;
        }
    }

    private int listen(int port, int mostConnections, Listener.Service service) throws IOException {
        Listener listener = Listener.start(bound, port, mostConnections, service);
        listeners.add(listener);
        return listener.port();
    }

    private void publish(Endpoint endpoint, String afterHost) {
        InetAddress reachable = bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
        String host = reachable.getHostAddress();
        addresses.put(
                endpoint.name(),
                "TCPIP0::" + (reachable instanceof Inet6Address ? "[" + host + "]" : host) + afterHost);
    }

    /** Stops listening and drops every connection. */
    @Override
    public void close() {
        listeners.forEach(Listener::close);
    }
}
