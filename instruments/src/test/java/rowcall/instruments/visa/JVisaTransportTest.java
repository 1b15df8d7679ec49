package rowcall.instruments.visa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rowcall.instruments.visa.Peer.PATIENT;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import rowcall.instruments.transport.Transport;
import xyz.froud.jvisa.JVisaResourceManager;

/** Against stand-ins with JVisa's names and signatures; no vendor's library is involved. */
class JVisaTransportTest {
    @BeforeEach
    void forgetCalls() {
        JVisaResourceManager.CALLS.clear();
    }

    @Test
    void withoutTheJarTheMessageSaysWhatToInstallAndWhere() {
        Address.Vendor address = new Address.Vendor("GPIB0::7::INSTR");
        assertThatThrownBy(() -> JVisaTransport.requireJar(address, ClassLoader.getPlatformClassLoader()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("GPIB0::7::INSTR", "JVisa jar", "VISA library", "plugins folder");
    }

    @Test
    void checkingOpensNothing() {
        Visa.check("GPIB0::7::INSTR");
        assertThat(JVisaResourceManager.CALLS).isEmpty();
    }

    @Test
    void clearsTalksAndClosesOnce() throws IOException {
        Transport link = new Visa().open("GPIB0::7::INSTR", PATIENT);
        Peer.write(link, "#13a\nb\n");
        assertThat(Peer.read(link, 3) + Peer.read(link, 4)).isEqualTo("#13a\nb\n");
        link.close();
        link.close();
        assertThat(JVisaResourceManager.CALLS)
                .containsExactly("open GPIB0::7::INSTR", "terminator false", "clear", "close", "close manager");
    }

    @Test
    void theLibrarysTimeoutIsTheOneAskedForAndIsReportedAsOne() throws IOException {
        try (Transport link = new Visa().open("GPIB0::7::INSTR", PATIENT)) {
            assertThatThrownBy(() -> link.read(new byte[1], 0, 1, Duration.ofMillis(9_999)))
                    .isInstanceOf(InterruptedIOException.class)
                    .hasMessageMatching(".*Timeout expired after \\d{4} ms");
        }
    }

    @Test
    void aFailedOpeningReleasesTheLibrary() {
        assertThatThrownBy(() -> new Visa().open("GPIB0::9::INSTR", PATIENT))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("not present");
        assertThat(JVisaResourceManager.CALLS).containsExactly("close manager");
    }

    @Test
    void aMissingNativeLibrarySaysWhatToInstall() {
        JVisaResourceManager.INSTALLED.set(false);
        try {
            assertThatThrownBy(() -> new Visa().open("GPIB0::7::INSTR", PATIENT))
                    .isInstanceOf(IOException.class)
                    .hasMessageContainingAll("Unable to load library", "Install a VISA library");
        } finally {
            JVisaResourceManager.INSTALLED.set(true);
        }
    }
}
