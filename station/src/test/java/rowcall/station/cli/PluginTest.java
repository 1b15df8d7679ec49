package rowcall.station.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds examples/plugin as the manual says, and uses each of the three things that it adds. */
class PluginTest {
    private static final Path EXAMPLE = Path.of("../examples/plugin").toAbsolutePath();

    @Test
    void aJarAddsAMethodADriverAndAModel(@TempDir Path home) throws Exception {
        User user = new User(home);
        List<String> javac = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", home + "/classes"));
        try (Stream<Path> sources = Files.list(EXAMPLE.resolve("src/lab"))) {
            sources.forEach(source -> javac.add(source.toString()));
        }
        assertThat(tool("javac", javac.toArray(String[]::new))).isZero();
        assertThat(tool(
                        "jar",
                        "cf",
                        home + "/lab.jar",
                        "-C",
                        home + "/classes",
                        ".",
                        "-C",
                        EXAMPLE + "/resources",
                        "."))
                .isZero();
        for (String file : List.of("plan.yaml", "device.yaml")) {
            Files.copy(EXAMPLE.resolve(file), home.resolve(file));
        }
        assertThat(user.run("run ~/plan.yaml").err()).as("without the jar").contains("wander");

        assertThat(user.start("", "run plan.yaml --sim voltage=2.6", "log").waitFor())
                .isEqualTo(1);
        assertThat(user.columns("out", "symbol", "verdict")).containsExactly("Vref FAIL", "Vn PASS");
        assertThat(Double.parseDouble(user.columns("out", "value").get(0))).isCloseTo(2.6, within(0.001));

        try (var unused = user.serve("LDO33", Map.of("output.voltage", "3.25"))) {
            user.write("station.yaml", user.read("station.yaml").replace("keysight-34465a", "plain-meter"));
            assertThat(user.start("", "run LDO33 --only Vout --station station.yaml", "log")
                            .waitFor())
                    .as(user.read("log"))
                    .isZero();
        }
        assertThat(Double.parseDouble(user.columns("out", "value").get(0))).isCloseTo(3.25, within(0.002));
    }

    private static int tool(String name, String... arguments) {
        return ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments);
    }
}
