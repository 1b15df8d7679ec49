package rowcall.station.web;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Speaks JSON to a server that the test has started. */
final class Client {
    static final JsonMapper JSON = new JsonMapper();

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final String base;

    @SuppressWarnings("ArrayRecordComponent") // Replies are never compared.
    record Reply(int status, byte[] body, String disposition) {
        JsonNode json() {
            return JSON.readTree(body);
        }

        /** The value at a JSON pointer. */
        String at(String pointer) {
            JsonNode value = json().at(pointer);
            return value.isString() ? value.stringValue() : value.toString();
        }
    }

    Client(String base) {
        this.base = base;
    }

    Reply get(String path) {
        return send("GET", path, "").join();
    }

    /** Single quotes stand for double ones. */
    Reply post(String path, String json) {
        return send("POST", path, json.replace('\'', '"')).join();
    }

    CompletableFuture<Reply> send(String method, String path, String body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(base + path))
                .timeout(Duration.ofSeconds(90))
                .header("Content-Type", "application/json")
                .method(
                        method,
                        body.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(body))
                .build();
        return http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray())
                .thenApply(response -> new Reply(
                        response.statusCode(),
                        response.body(),
                        response.headers().firstValue("Content-Disposition").orElse("")));
    }

    /** Follows the station until it is in a phase. */
    Reply await(String phase) {
        Reply state = get("state");
        while (!state.at("/phase").equals(phase)) {
            state = get("state?after=" + state.at("/version"));
        }
        return state;
    }
}
