package rowcall.simulator.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rowcall.instruments.i2c.FakeLinux;
import rowcall.instruments.role.I2c;
import rowcall.instruments.role.InstrumentException;
import rowcall.simulator.twin.Model;

class I2cContractTest {
    private static final byte[] BYTES = {2, (byte) 0xC8, '\n'};

    static Stream<Model> models() {
        return Jig.models(I2c.class);
    }

    @ParameterizedTest
    @MethodSource("models")
    void writesTheBytesOnceAtTheClockThatItStates(Model model) {
        Jig jig = new Jig(model);
        I2c bus = jig.open(I2c.class);
        assertThat(bus.write(0x44, BYTES)).isTrue();
        assertThat(bus.write(0x3E, new byte[] {0})).isTrue();
        assertThat(jig.transfers).containsExactly("44:02c80a", "3e:00");
        assertThat(jig.busClock).isEqualTo(bus.clock());
        assertThatThrownBy(() -> bus.write(0x88, BYTES)).hasMessage("a: 136 is no 7-bit address");
    }

    @ParameterizedTest
    @MethodSource("models")
    void aMissingAcknowledgeIsThePartsAndLeavesTheLinkUp(Model model) {
        Jig jig = new Jig(model);
        I2c bus = jig.open(I2c.class);
        jig.acknowledges = false;
        assertThat(bus.write(0x44, BYTES)).isFalse();
        jig.acknowledges = true;
        assertThat(bus.write(0x44, BYTES)).isTrue();
    }

    @ParameterizedTest
    @MethodSource("models")
    void aResetIsTheBenchsFault(Model model) {
        Jig jig = new Jig(model);
        I2c bus = jig.open(I2c.class);
        bus.write(0x44, BYTES);
        jig.talk("*RST");
        jig.acknowledges = false;
        assertThatThrownBy(() -> bus.write(0x44, BYTES)).isInstanceOf(InstrumentException.class);
    }

    @Nested
    @DisabledOnOs(OS.WINDOWS)
    class OnLinux {
        private FakeLinux linux;
        private I2c bus;

        @BeforeEach
        void open(@TempDir Path root) {
            linux = new FakeLinux(root);
            bus = linux.driver("/dev/i2c-1");
            assertThat(bus.open()).isEqualTo("Linux,i2ctransfer,/dev/i2c-1,4.3");
        }

        @Test
        void writesTheBytesOnce() throws IOException {
            assertThat(bus.write(0x44, BYTES)).isTrue();
            assertThatThrownBy(() -> bus.write(0x88, BYTES)).hasMessage("a: 136 is no 7-bit address");
            assertThat(linux.calls()).containsExactly("-y 1 w3@0x44 0x02 0xc8 0x0a");
        }

        @ParameterizedTest
        @ValueSource(strings = {"Remote I/O error", "No such device or address"})
        void aMissingAcknowledgeIsThePartsAndLeavesTheLinkUp(String cause) throws IOException {
            linux.behave("echo 'Error: Sending messages failed: " + cause + "' >&2; exit 1");
            assertThat(bus.write(0x44, BYTES)).isFalse();
            linux.behave("");
            assertThat(bus.write(0x44, BYTES)).isTrue();
        }

        @ParameterizedTest
        @ValueSource(
                strings = {
                    "echo 'Error: Sending messages failed: Connection timed out' >&2; exit 1",
                    "echo 'Error: Could not open file: No such device or address' >&2; exit 1",
                    "echo 'Warning: only 0/1 messages were sent' >&2",
                    "exit 3",
                    "exec sleep 60"
                })
        void anyOtherFailureIsTheBenchsFault(String script) throws IOException {
            linux.behave(script);
            assertThatThrownBy(() -> bus.write(0x44, BYTES))
                    .isInstanceOf(InstrumentException.class)
                    .hasMessageStartingWith("a: ")
                    .hasMessageContaining("i2ctransfer -y 1 w3@0x44");
        }

        @Test
        void believesTheKernelOverAClockThatWasGivenTooLow() throws IOException {
            assertThat(bus.clock()).isEqualTo(100e3);
            Path node = Files.createDirectories(linux.root().resolve("sys/bus/i2c/devices/i2c-1/of_node"));
            Files.write(node.resolve("clock-frequency"), HexFormat.of().parseHex("00061a80"));
            bus.open();
            assertThat(bus.clock()).isEqualTo(400e3);
        }

        @Test
        void saysWhatIsMissing() throws IOException {
            assertThatThrownBy(() -> linux.driver("i2c-1")).hasMessageContaining("such as /dev/i2c-1");
            assertThatThrownBy(linux.driver("/dev/i2c-2")::open).hasMessageContainingAll("/dev/i2c-2", "i2c-dev");
            Files.delete(linux.root().resolve("i2ctransfer"));
            assertThatThrownBy(bus::open).hasMessageContaining("Install the package i2c-tools");
        }
    }
}
