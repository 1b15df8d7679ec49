package rowcall.station.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.Headers;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rowcall.limits.BadInput;

/** Foreign names appear only in the text of requests, which all go to the test's own server. */
class GuardTest {
    private static final String TOKEN = "0123456789abcdef";
    private static final String OURS =
            "Host: localhost;Authorization: Bearer " + TOKEN + ";Content-Type: application/json";

    private static Rig rig;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        rig = new Rig(folder, TOKEN, "LDO33");
    }

    @AfterAll
    static void close() {
        rig.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200 | Host: localhost:8080
            200 | Host: 127.0.0.1:9;Origin: http://127.0.0.1:9;Sec-Fetch-Site: same-origin
            200 | Host: [::1]:8080
            403 | Host: other.example
            403 | Host: localhost.other.example
            403 | Host: 127.0.0.1.other.example
            403 | Host: localhost@other.example
            403 | Host: localhost;Host: other.example
            403 | Accept: */*
            403 | Host: other.example;Origin: http://other.example
            403 | Host: localhost:8080;Origin: http://other.example
            403 | Host: localhost:8080;Origin: http://localhost:8081
            403 | Host: localhost:8080;Origin: null
            403 | Host: localhost:8080;Sec-Fetch-Site: cross-site
            """)
    void onlyTheStationsOwnPageIsHeard(int status, String headers) throws IOException {
        assertThat(ask("POST /api/stop", headers + ";Authorization: Bearer " + TOKEN, ""))
                .startsWith("HTTP/1.1 " + status);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Accept: */*",
                "Authorization: Bearer",
                "Authorization: Bearer 0123456789abcde",
                "Authorization: " + TOKEN
            })
    void theApiNeedsTheToken(String header) throws IOException {
        for (String request : List.of("GET /api/state", "GET /api/lots", "GET /api/report", "POST /api/test")) {
            assertThat(ask(request, "Host: localhost;" + header, "")).startsWith("HTTP/1.1 401");
        }
    }

    /** Nothing listens or connects here: the guard is only shown an address that is kept for documentation. */
    @Test
    void anAddressOtherThanLoopbackNeedsAGoodToken() throws IOException {
        InetAddress lab = InetAddress.getByAddress("bench.example", new byte[] {(byte) 192, 0, 2, 7});
        InetSocketAddress address = new InetSocketAddress(lab, 8080);
        assertThatThrownBy(() -> new Guard(address, ""))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("ROWCALL_TOKEN");
        assertThatThrownBy(() -> new Guard(address, "secret")).hasMessageContaining("too easy");

        Guard guard = new Guard(address, TOKEN);
        Headers headers = new Headers();
        for (String host : List.of("Bench.example:8080", "192.0.2.7")) {
            headers.set("Host", host);
            guard.checkSender(headers, lab);
        }
        headers.set("Host", "other.example");
        assertThatThrownBy(() -> guard.checkSender(headers, lab)).isInstanceOf(Refusal.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET /../web/page.js                     |                                  | 404 | nothing at that path
            GET /%2e%2e/plans/index                 |                                  | 404 | nothing at that path
            GET /Desk.class                         |                                  | 404 | nothing at that path
            GET /api/stop                           |                                  | 405 | takes POST
            GET /api/report?lot=L&file=../results.db |                                 | 400 | unknown file
            GET /api/report?lot=L&file=report.pdf   |                                  | 404 | no lot 'L'
            GET /api/state?after=soon               |                                  | 400 | whole number
            POST /api/open | {"plan":"M52745SP","lot":"L","operator":"O"}              | 400 | unknown plan
            POST /api/open | {"plan":"rowcall/plans/LDO33.yaml","lot":"L","operator":"O"} | 400 | unknown plan
            POST /api/open | {"plan":"LDO33","lot":" ","operator":"O"}                 | 400 | lot id is empty
            POST /api/open | {"plan":"LDO33","lot":"L","operator":"O","accept":1}      | 400 | needs a sample size
            POST /api/open | {"plan":"LDO33","lot":"L","operator":"O","size":1.5}      | 400 | whole number
            POST /api/test | {"serial":7}                                              | 400 | in quotes
            POST /api/test | {"serial":"A","retets":true}                              | 400 | Did you mean 'retest'
            POST /api/test | {"serial":"A","serial":"B"}                               | 400 | not valid JSON
            POST /api/test | {"serial":                                                | 400 | not valid JSON
            POST /api/test | []                                                        | 400 | not a JSON object
            POST /api/test |                                                           | 400 | not a JSON object
            """)
    void aWrongRequestGetsOneMessageAndChangesNothing(String request, String body, int status, String message)
            throws IOException {
        assertThat(ask(request, OURS, body == null ? "" : body))
                .startsWith("HTTP/1.1 " + status)
                .contains(message);
        assertThat(rig.store.lots("", 1)).isEmpty();
    }

    @Test
    void requestsAreBounded() throws IOException {
        assertThat(ask("POST /api/test", OURS, " ".repeat(17_000))).startsWith("HTTP/1.1 413");
        assertThat(ask("POST /api/test", OURS, "[".repeat(10_000))).startsWith("HTTP/1.1 400");
        assertThat(ask("GET /api/lots?search=" + "x".repeat(9000), OURS, "")).startsWith("HTTP/1.1 414");
        assertThat(ask("POST /api/test", OURS.replace("application/json", "text/plain"), "{}"))
                .startsWith("HTTP/1.1 415");
    }

    @Test
    void thePageLoadsNothingFromElsewhereAndCannotBeFramed() throws IOException {
        assertThat(ask("GET /", "Host: localhost", ""))
                .startsWith("HTTP/1.1 200")
                .contains("default-src 'self'", "frame-ancestors 'none'");
    }

    /** By hand, since an HTTP client would put the request right. */
    private static String ask(String request, String headers, String body) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(rig.page.url()).getPort())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + headers.replace(";", "\r\n")
                                    + "\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
