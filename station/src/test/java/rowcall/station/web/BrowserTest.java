package rowcall.station.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static rowcall.station.web.Browser.ENTER;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page as an operator uses it. After the lot is opened, keys go only to wherever the page has put the cursor. */
class BrowserTest {
    private static final String MARKUP = "<img src=x><b>";

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void startChromium() throws Exception {
        browser = new Browser(folder);
    }

    @AfterAll
    static void endChromium() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aWholeLot(@TempDir Path store) throws Exception {
        try (Rig rig = new Rig(store, "", "M52745SP", "LDO33")) {
            browser.open(rig.page.url());
            browser.await("#setup", "Start a lot");
            assertThat(browser.text("#simulated")).isEqualTo("SIMULATED");
            browser.click("#plan option[value=M52745SP]");
            fill("#sample-size", "4");
            fill("[name=accept]", "1");
            fill("#lot", "L-2041");
            fill("#operator", "Day shift");
            browser.screenshot("setup");
            browser.type(ENTER);
            browser.await("#word", "READY");

            scan("SN-0001", "PASS");
            assertThat(browser.text("#bin")).contains("BIN 1");
            browser.screenshot("pass");

            aReloadDoesNotDisturbAPart(rig);
            aFailureShowsItsEvidence();
            aStoppedPartIsRetestedByScannerAlone(rig);

            assertThat(browser.text("#yield")).isEqualTo("75.0 %");
            assertThat(browser.text("#sample")).isEqualTo("4 of 4");
            assertThat(browser.text("#disposition")).contains("ACCEPT");
            theReportsAreDownloaded();
        }
        browser.await("#socket", "NO CONNECTION");
    }

    private static void aReloadDoesNotDisturbAPart(Rig rig) throws Exception {
        rig.holdAfter(500);
        browser.type("SN-0002" + ENTER);
        rig.awaitHeld();
        browser.open(rig.page.url());
        browser.await("#word", "TESTING");
        assertThat(browser.text("#socket")).contains("POWERED");
        assertThat(browser.text("#rows")).contains("Icc1");
        assertThat(browser.script("return document.getElementById('progress').position")
                        .doubleValue())
                .isStrictlyBetween(0.0, 1.0);
        browser.type("SN-0099" + ENTER);
        browser.await("#advice", "SN-0099 was ignored");
        browser.screenshot("testing");
        rig.release();
        awaitVerdict("SN-0002", "PASS");
        assertThat(rig.store.results("L-2041").part("SN-0002")).hasSize(1);
    }

    private static void aFailureShowsItsEvidence() throws Exception {
        browser.click("#defect option[value='gain.B=0.76']");
        scan("SN-0003", "FAIL");
        assertThat(browser.text("#rows tr")).contains("FAIL", "B ");
        assertThat(browser.text("#rows")).contains("15 to 18 dB");
        assertThat(browser.text("#pareto")).contains("Gv");
        browser.await("#evidence figure", "Time");
        assertThat(browser.script("const p = document.documentElement; return [p.scrollWidth, p.scrollHeight].join()")
                        .stringValue())
                .isEqualTo("1366,768");
        browser.screenshot("fail");
    }

    private static void aStoppedPartIsRetestedByScannerAlone(Rig rig) throws Exception {
        rig.holdAfter(500);
        browser.type("SN-0004" + ENTER);
        rig.awaitHeld();
        browser.click("#stop");
        browser.await("#word", "STOPPING");
        rig.release();
        awaitVerdict("SN-0004", "INCOMPLETE");
        assertThat(rig.powered()).isFalse();
        browser.screenshot("stopped");

        browser.type("SN-0004" + ENTER);
        browser.await("#word", "RETEST?");
        browser.screenshot("retest");
        Thread.sleep(1100); // Any sooner, it is taken for the scanner's bounce.
        scan("SN-0004", "PASS");
        assertThat(browser.text("#which")).contains("attempt 2");
    }

    private static void theReportsAreDownloaded() throws Exception {
        browser.click("#close");
        browser.await("#found", "L-2041");
        browser.screenshot("lots");
        for (Map.Entry<String, String> file : Map.of(
                        "report.xlsx", "PK", "report.pdf", "%PDF", "results.stdf", "\2\0\0\n")
                .entrySet()) {
            browser.click("[data-file='" + file.getKey() + "']");
            Path saved = folder.resolve("L-2041-" + file.getKey());
            Browser.until(saved.toString(), () -> Files.exists(saved) && Files.size(saved) > 0);
            assertThat(Files.readAllBytes(saved)).startsWith(file.getValue().getBytes(UTF_8));
        }
        fill("#search", "x");
        browser.await("#lots-note", "No lot");
    }

    @Test
    void aTokenUsersTextAndABrokenBench(@TempDir Path store) throws Exception {
        try (Rig rig = new Rig(store, "0123456789abcdef", "LDO33")) {
            browser.open(rig.page.url());
            browser.await("#login", "token");
            browser.type("wrong" + ENTER);
            browser.await("#login-error", "not the token");
            browser.type("0123456789abcdef" + ENTER);
            browser.await("#setup", "Start a lot");
            fill("#lot", MARKUP);
            fill("#operator", MARKUP + ENTER);
            browser.await("#context", MARKUP + " · " + MARKUP);
            scan(MARKUP, "PASS");

            browser.type(MARKUP + ENTER);
            browser.await("#word", "RETEST?");
            browser.click("#no-retest");
            browser.await("#word", "NOT TESTED");
            browser.type(MARKUP + ENTER);
            browser.await("#word", "RETEST?");
            rig.supplyUnplugged = true;
            browser.click("#retest");
            browser.await("#word", "BENCH\nERROR");
            assertThat(browser.text("#socket")).contains("DO NOT TOUCH", "psu1 IS NOT CONFIRMED OFF");
            browser.screenshot("bench-error");

            rig.supplyUnplugged = false;
            browser.type(Browser.ESCAPE);
            browser.await("#socket", "unpowered");
            browser.click("#close");
            browser.await("#found", MARKUP);
            assertThat(browser.script("return document.images.length").intValue())
                    .isZero();
            browser.click(".resume");
            browser.type(ENTER);
            browser.await("#yield", "100.0 %");
        }
    }

    private static void fill(String field, String text) {
        browser.click(field);
        browser.type(text);
    }

    private static void scan(String serial, String verdict) throws InterruptedException {
        browser.type(serial + ENTER);
        awaitVerdict(serial, verdict);
    }

    private static void awaitVerdict(String serial, String verdict) throws InterruptedException {
        browser.await("#which", serial);
        browser.await("#word", verdict);
        assertThat(browser.text("#socket")).contains("unpowered");
        assertThat(browser.script("return document.activeElement.id").stringValue())
                .isEqualTo("serial");
    }
}
