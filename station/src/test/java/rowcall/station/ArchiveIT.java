package rowcall.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the release archive holds. It runs after packaging. */
class ArchiveIT {
    private FileSystem zip;
    private Path home;

    @BeforeEach
    void open() throws IOException {
        Path archive = Path.of(System.getProperty("archive"));
        zip = FileSystems.newFileSystem(archive);
        home = zip.getPath(archive.getFileName().toString().replace(".zip", ""));
    }

    @AfterEach
    void close() throws IOException {
        zip.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bin/rowcall",
                "bin/rowcall.cmd",
                "lib/start.sh",
                "plugins/README.txt",
                "docs/install.md",
                "LICENSE"
            })
    void holds(String file) {
        assertThat(home.resolve(file)).isNotEmptyFile();
    }

    @Test
    void holdsNoBuildOutput() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            assertThat(files.map(Path::toString))
                    .noneMatch(name -> name.matches(".*/(target|rowcall-results|\\.rowcall)\\b.*"));
        }
    }

    @Test
    void theLicenceListNamesExactlyTheBundledJars() throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("lib"))) {
            List<String> jars = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".jar") && !name.startsWith("rowcall-"))
                    .map(name -> name.replaceFirst("-\\d.*", ""))
                    .toList();
            assertThat(textsByJar().keySet())
                    .as("station/src/dist/licenses/README.md")
                    .containsExactlyInAnyOrderElementsOf(jars);
        }
    }

    @Test
    void everyTextThatTheListNamesIsThere() throws IOException {
        for (String texts : textsByJar().values()) {
            for (String text : texts.replace("`", "").split(", ", -1)) {
                try (Stream<Path> files = Files.walk(home.resolve("licenses").resolve(text))) {
                    assertThat(files).as(text).anyMatch(Files::isRegularFile);
                }
            }
        }
    }

    private Map<String, String> textsByJar() throws IOException {
        return Pattern.compile("(?m)^\\| (\\S+) \\| \\S.* \\| (`.+`) \\|$")
                .matcher(Files.readString(home.resolve("licenses/README.md")))
                .results()
                .collect(Collectors.toMap(row -> row.group(1), row -> row.group(2)));
    }
}
