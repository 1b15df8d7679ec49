package rowcall.station.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rowcall.limits.BadInput;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** One request and its answer. */
final class Call {
    private static final int LARGEST_BODY = 16 << 10;
    private static final int LONGEST_QUERY = 8 << 10;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final HttpExchange exchange;

    Call(HttpExchange exchange) {
        this.exchange = exchange;
        header(
                "Content-Security-Policy",
                "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
        header("X-Content-Type-Options", "nosniff");
        header("Referrer-Policy", "same-origin");
        header("Cache-Control", "no-store");
    }

    Fields query(String... known) {
        String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
        if (query.length() > LONGEST_QUERY) {
            throw new Refusal(414, "too-large", "a query may have " + LONGEST_QUERY + " characters at most.");
        }
        ObjectNode fields = JSON.createObjectNode();
        for (String pair : query.split("&", -1)) {
            String[] sides = pair.split("=", 2);
            if (!pair.isEmpty()) {
                fields.put(
                        URLDecoder.decode(sides[0], UTF_8),
                        sides.length == 1 ? "" : URLDecoder.decode(sides[1], UTF_8));
            }
        }
        return new Fields(fields, List.of(known));
    }

    Fields body(String... known) throws IOException {
        // No form on another site can send this type.
        String type = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Type"), "");
        if (!type.matches("(?i)application/json\\s*(;.*)?")) {
            throw new Refusal(
                    415, "not-json", "the request is not marked as JSON. Send 'Content-Type: application/json'.");
        }
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST_BODY + 1);
        if (body.length > LARGEST_BODY) {
            throw new Refusal(413, "too-large", "a request may have " + LARGEST_BODY + " bytes at most.");
        }
        try {
            return new Fields(JSON.readTree(body), List.of(known));
        } catch (JacksonException malformed) {
            throw new BadInput("the request is not valid JSON: " + malformed.getOriginalMessage());
        }
    }

    void header(String name, String value) {
        exchange.getResponseHeaders().set(name, value);
    }

    void reply(int status, Object json) throws IOException {
        send(status, "application/json", JSON.writeValueAsBytes(json));
    }

    void refuse(Refusal refusal) throws IOException {
        if (exchange.getResponseCode() < 0) {
            if (refusal.status == 401) {
                header("WWW-Authenticate", "Bearer");
            }
            reply(refusal.status, Map.of("error", refusal.code, "message", String.valueOf(refusal.getMessage())));
        }
    }

    void send(int status, String type, byte[] body) throws IOException {
        header("Content-Type", type);
        if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(status, -1);
        } else {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    /** Sends a file to be saved under a name, of which only what is harmless in any file system is kept. */
    void attach(String name, String type, InputStream content, long length) throws IOException {
        String safe = name.replaceAll("[^\\p{L}\\p{N}._-]+", "_").replaceFirst("^[.-]", "_");
        header("Content-Type", type);
        header(
                "Content-Disposition",
                "attachment; filename=\"" + safe.replaceAll("[^ -~]", "_") + "\"; filename*=UTF-8''"
                        + URLEncoder.encode(safe, UTF_8));
        exchange.sendResponseHeaders(200, length);
        content.transferTo(exchange.getResponseBody());
    }
}
