package rowcall.simulator.serve;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.channels.ServerSocketChannel;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** One TCP port, with a thread for each of a bounded number of connections. */
final class Listener implements Closeable {
    /** Talks to one client until it leaves. An exception drops that connection alone. */
    interface Service {
        void serve(Socket client) throws IOException;
    }

    private final ServerSocket server;
    private final int mostConnections;
    private final Service service;
    private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();

    private Listener(ServerSocket server, int mostConnections, Service service) {
        this.server = server;
        this.mostConnections = mostConnections;
        this.service = service;
    }

    static Listener start(InetAddress address, int port, int mostConnections, Service service) throws IOException {
        // From a channel, so that a service can read a client without blocking.
        ServerSocket server = ServerSocketChannel.open().socket();
        try {
            server.bind(new InetSocketAddress(address, port), 128);
        } catch (IOException taken) {
            drop(server);
            throw taken;
        }
        Listener listener = new Listener(server, mostConnections, service);
        listener.spawn(listener::accept);
        return listener;
    }

    int port() {
        return server.getLocalPort();
    }

    private void accept() {
        try {
            while (true) {
                Socket client = server.accept();
                if (clients.size() < mostConnections) {
                    clients.add(client);
                    spawn(() -> serve(client));
                } else {
                    drop(client);
                }
            }
        } catch (IOException closed) {
            drop(server);
            clients.forEach(Listener::drop);
        } finally {
            stopped.complete(null);
        }
    }

    private void serve(Socket client) {
        try (client) {
            client.setTcpNoDelay(true);
            client.setKeepAlive(true);
            service.serve(client);
        } catch (IOException e) {
            // The client left or broke the protocol; an instrument just hangs up.
        } finally {
            clients.remove(client);
        }
    }

    private void spawn(Runnable work) {
        Thread thread = new Thread(work, "instrument port " + port());
        thread.setDaemon(true);
        thread.start();
    }

    static void drop(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            // Nothing more can be done for a socket that fails to close.
        }
    }

    /** The port is free only once the accepting thread has left it, so this waits for that. */
    @Override
    public void close() {
        drop(server);
        stopped.join();
    }
}
