package rowcall.station.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import rowcall.framework.store.Store;
import rowcall.limits.BadInput;
import rowcall.station.lot.Faults;

/** The web server. Every path that it answers is in one fixed table, so no request can name a file. */
public final class OperatorPage implements AutoCloseable {
    private static final List<String> FILES = List.of(
            "page.css",
            "icon.svg",
            "page.js",
            "api.js",
            "dom.js",
            "verdict.js",
            "rows.js",
            "plot.js",
            "tally.js",
            "lots.js");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private final Guard guard;
    private final Desk desk;
    private final Map<String, Route> routes = new HashMap<>();
    private final String host;
    private final HttpServer server;
    private boolean cutShort;

    /** Unbounded, so that no number of slow callers can keep a stop waiting. */
    private final ExecutorService threads = Executors.newCachedThreadPool(job -> {
        Thread thread = new Thread(job, "page");
        thread.setDaemon(true);
        return thread;
    });

    /**
     * Takes the port; nothing is answered until {@link #start}. The store stays the caller's.
     *
     * @param token what each API request must carry; may be empty on a loopback address
     */
    public OperatorPage(InetSocketAddress address, String token, Store store, List<Offer> offers) {
        guard = new Guard(address, token);
        desk = new Desk(store, offers);
        routes.putAll(new SocketRoutes(desk).routes());
        routes.putAll(new StoreRoutes(store).routes());
        routes.put("GET /", file("index.html"));
        FILES.forEach(name -> routes.put("GET /" + name, file(name)));
        host = address.getAddress().isAnyLocalAddress() ? "localhost" : address.getHostString();
        // The JDK's server is set up by these alone. By default it waits for ever for half a request.
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "30");
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(address, 0);
        } catch (IOException taken) {
            throw new BadInput("cannot listen on " + address.getHostString() + ", port " + address.getPort() + ": "
                    + Faults.cause(taken) + ". Give another --port or --listen.");
        }
        server.createContext("/", this::answer);
        server.setExecutor(threads);
    }

    /** Switches the bench off, since the last program may have been killed with the power on, and begins to answer. */
    public void start() {
        desk.stop();
        server.start();
    }

    public String url() {
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + server.getAddress().getPort() + "/";
    }

    /** A line for each instrument that could not be confirmed off. */
    public List<String> unconfirmed() {
        return desk.state().unconfirmed();
    }

    /** Whether {@link #close} found a part being tested. */
    public boolean cutAPartShort() {
        return cutShort;
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Call call = new Call(exchange);
            try {
                route(exchange, call).answer(call);
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            } catch (IOException | RuntimeException | Error failure) {
                call.refuse(Refusal.of(failure));
            }
        }
    }

    private Route route(HttpExchange exchange, Call call) {
        guard.checkSender(
                exchange.getRequestHeaders(), exchange.getLocalAddress().getAddress());
        String path = exchange.getRequestURI().getRawPath();
        if (path.startsWith("/api/")) {
            guard.checkCaller(exchange.getRequestHeaders());
        }
        Route route = routes.get(exchange.getRequestMethod() + " " + path);
        if (route != null) {
            return route;
        }
        for (String method : List.of("GET", "POST")) {
            if (routes.containsKey(method + " " + path)) {
                call.header("Allow", method);
                throw new Refusal(405, "method", path + " takes " + method + ".");
            }
        }
        throw new Refusal(404, "not-found", "there is nothing at that path.");
    }

    private static Route file(String name) {
        String type = TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8";
        try (InputStream resource = Objects.requireNonNull(OperatorPage.class.getResourceAsStream(name), name)) {
            byte[] content = resource.readAllBytes();
            return call -> call.send(200, type, content);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Stops the part that is being tested, waits until the bench is safe, and then stops answering. */
    @Override
    public void close() {
        try {
            cutShort |= desk.state().phase() == State.Phase.TESTING;
            desk.close();
            // Those who wait for the part hear how it ended.
            threads.shutdown();
            threads.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        } finally {
            server.stop(0);
        }
    }
}
