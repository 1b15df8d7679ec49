package rowcall.limits.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    private static final String SAMPLE = "symbol: ΔVc1\nunit: µs\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAMark(String name) {
        assertThat(Text.decode(SAMPLE.getBytes(Charset.forName(name)))).isEqualTo(SAMPLE);
        assertThat(Text.decode(("\ufeff" + SAMPLE).getBytes(Charset.forName(name))))
                .isEqualTo(SAMPLE);
    }

    @Test
    void takesWhatIsNotUtf8ForWindows1252() {
        assertThat(Text.decode(new byte[] {(byte) 0xb5, 's', (byte) 0x97})).isEqualTo("µs—");
    }

    @Test
    void namesTheFileThatItCannotRead() throws IOException {
        Path binary = Files.write(folder.resolve("a.png"), new byte[] {(byte) 0x89, 'P', 0, 0, 0, 13, 1, 2});
        Path large = Files.writeString(folder.resolve("large"), "x".repeat(101));
        assertThatThrownBy(() -> Text.read(binary, 100)).hasMessageContaining("a.png: this is not a text file");
        assertThatThrownBy(() -> Text.read(large, 100)).hasMessageContaining("more than 100 bytes");
        assertThatThrownBy(() -> Text.read(folder, 100)).hasMessageContaining("a folder");
        assertThatThrownBy(() -> Text.read(folder.resolve("none"), 100)).hasMessageContaining("no such file");
        assertThat(Text.read(large, 101)).hasSize(101);
    }
}
