package rowcall.station.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Headless Chromium on a 1366×768 screen, through the few WebDriver commands that the tests need. */
final class Browser implements AutoCloseable {
    static final String ENTER = "\uE007";
    static final String ESCAPE = "\uE00C";

    private static final Path DRIVER = Path.of("/usr/bin/chromedriver");
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Process driver;
    private final Client client;
    private String session = "session";

    Browser(Path folder) throws IOException, InterruptedException {
        assumeTrue(
                Files.isExecutable(DRIVER) || "true".equals(System.getenv("CI")), "chromium-driver is not installed");
        Path log = folder.resolve("driver.log");
        driver = new ProcessBuilder(DRIVER.toString(), "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            Matcher port = Pattern.compile("successfully on port (\\d+)\\.").matcher("");
            until("chromedriver", () -> port.reset(Files.readString(log)).find());
            client = new Client("http://127.0.0.1:" + port.group(1) + "/");
            Map<String, Object> options = Map.of(
                    "args",
                            List.of(
                                    "--headless=new",
                                    "--no-sandbox",
                                    "--disable-gpu",
                                    "--disable-dev-shm-usage",
                                    "--no-proxy-server",
                                    "--disable-background-networking",
                                    "--disable-component-update",
                                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
                                    "--user-data-dir=" + folder.resolve("profile")),
                    "mobileEmulation",
                            Map.of(
                                    "deviceMetrics",
                                    Map.of(
                                            "width",
                                            1366,
                                            "height",
                                            768,
                                            "pixelRatio",
                                            1,
                                            "touch",
                                            false,
                                            "mobile",
                                            false)),
                    "prefs",
                            Map.of(
                                    "download.default_directory",
                                    folder.toString(),
                                    "profile.default_content_setting_values.automatic_downloads",
                                    1));
            session += "/"
                    + post(
                                    "",
                                    Map.of(
                                            "capabilities",
                                            Map.of(
                                                    "alwaysMatch",
                                                    Map.of(
                                                            "goog:chromeOptions",
                                                            options,
                                                            "goog:loggingPrefs",
                                                            Map.of("browser", "SEVERE")))))
                            .get("sessionId")
                            .stringValue();
        } catch (RuntimeException | Error failure) {
            end();
            throw failure;
        }
    }

    void open(String url) {
        post("/url", Map.of("url", url));
    }

    /** Presses keys wherever the cursor is, as a scanner does. */
    void type(String text) {
        List<Map<String, String>> keys = text.codePoints()
                .mapToObj(Character::toString)
                .flatMap(key ->
                        Stream.of(Map.of("type", "keyDown", "value", key), Map.of("type", "keyUp", "value", key)))
                .toList();
        post("/actions", Map.of("actions", List.of(Map.of("type", "key", "id", "keyboard", "actions", keys))));
    }

    void click(String selector) {
        JsonNode element = post("/element", Map.of("using", "css selector", "value", selector));
        post("/element/" + element.iterator().next().stringValue() + "/click", Map.of());
    }

    /** What can be read in an element; nothing if it is hidden or missing. */
    String text(String selector) {
        return script(
                        "const e = document.querySelector(arguments[0]); return e?.checkVisibility() ? e.innerText ?? e.textContent : ''",
                        selector)
                .stringValue();
    }

    JsonNode script(String script, String... arguments) {
        return post("/execute/sync", Map.of("script", script, "args", arguments));
    }

    void await(String selector, String text) throws InterruptedException {
        try {
            until(text + " in " + selector, () -> text(selector).contains(text));
        } catch (AssertionError late) {
            throw new AssertionError(late.getMessage() + ". The page says:\n" + text("body") + errors(), late);
        }
    }

    /** What scripts threw, and what the page's policy blocked. A refused request is no error. */
    List<String> errors() {
        return post("/se/log", Map.of("type", "browser"))
                .valueStream()
                .filter(entry -> !entry.get("source").stringValue().equals("network"))
                .map(JsonNode::toString)
                .toList();
    }

    /** Saves a picture under {@code target/screenshots}. */
    void screenshot(String name) throws IOException {
        Files.write(
                Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
                Base64.getDecoder().decode(client.get(session + "/screenshot").at("/value")));
    }

    static void until(String what, Callable<Boolean> condition) throws InterruptedException {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!holds(condition)) {
            assertThat(end - System.nanoTime())
                    .withFailMessage("Waited in vain for " + what)
                    .isPositive();
            Thread.sleep(40);
        }
    }

    private static boolean holds(Callable<Boolean> condition) {
        try {
            return condition.call();
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
    }

    private JsonNode post(String path, Object body) {
        Client.Reply reply = client.send("POST", session + path, Client.JSON.writeValueAsString(body))
                .join();
        assertThat(reply.status()).as(reply.at("/value/message")).isEqualTo(200);
        return reply.json().get("value");
    }

    @Override
    public void close() {
        try {
            client.send("DELETE", session, "").join();
        } finally {
            end();
        }
    }

    private void end() {
        driver.descendants().forEach(ProcessHandle::destroyForcibly);
        driver.destroyForcibly().onExit().join();
    }
}
