package rowcall.station.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the manual shows is what Rowcall takes. */
class ManualTest {
    private static final Path DOCS = Path.of("../docs");

    private User user;

    @BeforeEach
    void logIn(@TempDir Path home) {
        user = new User(home);
    }

    private static List<String> yaml(String page) throws IOException {
        return Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(DOCS.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void theTutorialsRowPassesAGoodPartAndFailsALeakyOne() throws IOException {
        user.run("init ~");
        user.write("plan.yaml", user.read("plan.yaml") + yaml("tutorial.md").get(0));

        assertThat(user.run("run ~/plan.yaml --only Isd").status()).isZero();
        assertThat(user.run("run ~/plan.yaml --only Isd --sim current.shutdown=5e-6")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void theReferencesExamplesAreValid() throws IOException {
        List<String> examples = yaml("plans.md");
        user.write("device.yaml", examples.get(0));
        user.write(
                "plan.yaml",
                "format: 1\ndevice: device.yaml\ndefaults: {supplies: {VCC: 5 V}, inputs: {IN: SG1}}\nrows:\n"
                        + "- symbol: A\n  limits: {max: 1 V}\n"
                        + examples.get(1).indent(2));
        user.write("sibling.yaml", examples.get(2));
        user.write("station.yaml", yaml("station.md").get(0));

        assertThat(user.run("validate ~/plan.yaml").err()).isEmpty();
        assertThat(user.run("validate ~/sibling.yaml --station ~/station.yaml").err())
                .isEmpty();
    }

    @Test
    void theApiListNamesPublicTypes() throws Exception {
        List<String> lines = Files.readAllLines(DOCS.resolve("architecture.md")).stream()
                .filter(line -> line.startsWith("| `rowcall."))
                .toList();
        assertThat(lines).isNotEmpty();
        for (String line : lines) {
            List<String> names = Pattern.compile("`(.+?)`")
                    .matcher(line)
                    .results()
                    .map(name -> name.group(1))
                    .toList();
            for (String type : names.subList(1, names.size())) {
                assertThat(Class.forName(names.get(0) + "." + type)).isPublic();
            }
        }
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        try (Stream<Path> pages = Files.list(DOCS)) {
            for (Path page : Stream.concat(pages, Stream.of(Path.of("../README.md")))
                    .filter(Files::isRegularFile)
                    .toList()) {
                Matcher link =
                        Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
                while (link.find()) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).as("a link in %s", page).exists();
                    if (!link.group(2).isEmpty()) {
                        assertThat(Files.readAllLines(target))
                                .filteredOn(line -> line.startsWith("#"))
                                .map(line -> line.toLowerCase(Locale.ROOT)
                                        .replaceAll("^#+ |[^\\w -]", "")
                                        .replace(' ', '-'))
                                .as("a link in %s", page)
                                .contains(link.group(2));
                    }
                }
            }
        }
    }
}
