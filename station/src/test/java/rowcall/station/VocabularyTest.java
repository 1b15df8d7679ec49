package rowcall.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Only the plans and the simulator know the bundled parts, so that everything else serves any part. */
class VocabularyTest {
    private static final Pattern PART_NUMBER = Pattern.compile("(?i)(?<![a-z0-9])M[56]\\d{4}(?!\\d)");
    private static final Pattern SYMBOL_KEY = Pattern.compile("\\bsymbol:\\s*\"?([^\\s,\"}]+)");
    /** The command line's help may name a bundled plan in its examples. */
    private static final Path HELP = Path.of("../station/src/main/java/rowcall/station/cli");

    @Test
    void nothingElseSpeaksOfVideo() throws IOException {
        assertThat(mentions(Pattern.compile("(?i)video"), generalSources())).isEmpty();
    }

    @Test
    void nothingElseNamesAPart() throws IOException {
        assertThat(mentions(PART_NUMBER, generalSources())).isEmpty();
        assertThat(mentions(PART_NUMBER, sources("simulator")))
                .as("the pattern finds them where they belong")
                .isNotEmpty();
    }

    @Test
    void nothingElseNamesARow() throws IOException {
        Set<String> symbols = new TreeSet<>(List.of("Gv", "Vc1", "Vomax", "VthCP", "SS-NV", "PDCH"));
        for (Path plan : sources("testplans")) {
            SYMBOL_KEY.matcher(text(plan)).results().forEach(key -> symbols.add(key.group(1)));
        }
        // Also a SCPI keyword, and the name of a method.
        symbols.removeAll(Set.of("VOL", "DNL"));
        String anySymbol = symbols.stream().map(Pattern::quote).collect(Collectors.joining("|"));
        assertThat(mentions(Pattern.compile("(?<!\\w)(?:" + anySymbol + ")(?!\\w)"), generalSources()))
                .isEmpty();
    }

    private static List<Path> generalSources() throws IOException {
        List<Path> sources = sources("limits", "instruments", "framework", "reports", "station");
        sources.removeIf(file -> file.startsWith(HELP));
        assertThat(sources).isNotEmpty();
        return sources;
    }

    private static List<Path> sources(String... modules) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : modules) {
            try (Stream<Path> files = Files.walk(Path.of("..", module))) {
                files.filter(file -> file.startsWith(Path.of("..", module, "src", "main")) && Files.isRegularFile(file))
                        .forEach(sources::add);
            }
        }
        return sources;
    }

    private static List<String> mentions(Pattern words, List<Path> files) throws IOException {
        List<String> mentions = new ArrayList<>();
        for (Path file : files) {
            words.matcher(text(file)).results().forEach(word -> mentions.add(file + ": " + word.group()));
        }
        return mentions;
    }

    /** Empty for a picture or another binary resource, where any two letters can turn up by chance. */
    private static String text(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        return text.indexOf('\0') < 0 ? text : "";
    }
}
