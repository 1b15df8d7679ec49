package rowcall.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launch scripts on a real JVM, with stand-ins for Maven and for Rowcall. CI also tries them with the real ones. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class LauncherTest {
    private static final String MAIN = """
            package rowcall.station;

            public class Main {
                public static void main(String[] arguments) throws Exception {
                    switch (arguments[0]) {
                        case "wait" -> {
                            Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("safe")));
                            System.out.println(ProcessHandle.current().pid());
                            Thread.sleep(60_000);
                        }
                        case "plugin" -> System.out.println(Main.class.getResource("/note.txt") != null);
                        case "property" -> System.out.println(System.getProperty(arguments[1]));
                        case "exit" -> System.exit(2);
                        default -> System.out.println(String.join("|", arguments) + "|" + arguments[0].length());
                    }
                }
            }
            """;
    private static final String MAVEN = """
            #!/bin/sh
            echo build >>"$HOME/builds"
            echo noise; echo noise >&2
            if grep -rq broken limits/src/main; then echo "[ERROR] cannot find symbol"; exit 1; fi
            mkdir -p station/target/launcher/lib && cp "$HOME/main.jar" station/target
            """;

    @TempDir
    private static Path standIn;

    @TempDir
    private Path home;

    private Path checkout;
    private Path source;

    private record Result(int status, String out, String err) {
        static Result printed(String line) {
            return new Result(0, line + "\n", "");
        }
    }

    @BeforeAll
    static void compileStandIn() throws IOException {
        Path classes = standIn.resolve("classes");
        tool("javac", "--release", 17, "-proc:none", "-d", classes, write(standIn.resolve("Main.java"), MAIN));
        tool("jar", "cf", standIn.resolve("main.jar"), "-C", classes, ".");
    }

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = home.resolve("my checkout");
        for (String file : List.of("rowcall", "station/src/dist/lib/start.sh", "station/src/dist/bin/rowcall")) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.copy(Path.of("..", file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        for (String file : List.of("pom.xml", "limits/pom.xml", ".mvn/jvm.config")) {
            write(checkout.resolve(file), "");
        }
        source = write(checkout.resolve("limits/src/main/java/One.java"), "one");
        assertThat(write(home.resolve("bin/mvn"), MAVEN).toFile().setExecutable(true))
                .isTrue();
        Files.copy(standIn.resolve("main.jar"), home.resolve("main.jar"));
    }

    @Test
    void startsThroughALinkWithItsArgumentsIntactInAnAsciiLocale() throws Exception {
        Files.createSymbolicLink(home.resolve("bin/link"), Path.of("../my checkout/rowcall"));
        assertThat(run("LC_ALL=C link 'Δµ' 'a b' '*' ''")).isEqualTo(Result.printed("Δµ|a b|*||2"));
        assertThat(run("link exit").status()).isEqualTo(2);
    }

    @Test
    void buildsOnlyWhenASourceIsEditedAddedOrDeleted() throws Exception {
        Path other = write(source.resolveSibling("Two.java"), "two");
        assertThat(buildsAfterAStart()).isEqualTo(1);
        write(source, "one");
        write(checkout.resolve("limits/target/classes/One.class"), "");
        write(checkout.resolve("limits/src/test/java/OneTest.java"), "");
        assertThat(buildsAfterAStart()).isEqualTo(1);
        write(source, "eno");
        assertThat(buildsAfterAStart()).isEqualTo(2);
        Files.delete(other);
        assertThat(buildsAfterAStart()).isEqualTo(3);
        write(source.resolveSibling("Three.java"), "");
        assertThat(buildsAfterAStart()).isEqualTo(4);
    }

    @Test
    void twoStartsAtOnceShareOneBuild() throws Exception {
        assertThat(run("\"$R\" a & \"$R\" a; wait")).isEqualTo(Result.printed("a|1\na|1"));
        assertThat(buildsAfterAStart()).isEqualTo(1);
    }

    @Test
    void aFailedBuildIsShownAndNeverFallsBackOnOldCode() throws Exception {
        buildsAfterAStart();
        write(source, "broken");
        assertRefused(run("\"$R\" a"), "cannot find symbol", "the build failed");
    }

    @Test
    void aMissingOrUnfitToolIsNamed() throws Exception {
        String fewTools =
                "mkdir few; for t in readlink find sort cksum tr mkdir touch rm; do cp $(command -v $t) few; done;";
        assertRefused(run(fewTools + "PATH=$HOME/few \"$R\" a"), "Maven was not found");
        assertRefused(run("JAVA_HOME= PATH=$HOME/few \"$R\" a"), "Java was not found");
        assertRefused(run("JAVA_HOME=$HOME \"$R\" a"), "has no bin/java");
        write(home.resolve("bin/java"), "#!/bin/sh\necho 'java version \"1.8.0_402\"' >&2");
        assertRefused(run("chmod +x bin/java; JAVA_HOME=$HOME \"$R\" a"), "Java 17 or newer is needed", "1.8.0_402");
        assertRefused(run("JAVA_OPTS=-Xmx5q \"$R\" a"), "refuses JAVA_OPTS");
    }

    @Test
    void takesPluginsAndOptionsAndStillUsesItsClassData() throws Exception {
        // JDK 17 archives no class from a path with a space.
        checkout = Files.move(checkout, home.resolve("plain"));
        buildsAfterAStart();
        Path note = write(checkout.resolve("plugins/note.txt"), "");
        tool("jar", "cf", note.resolveSibling("mine.jar"), "-C", note.getParent(), "note.txt");
        assertThat(run("JAVA_OPTS=-Xlog:class+load \"$R\" plugin").out())
                .contains("\ntrue\n", "rowcall.station.Main source: shared objects file");
        assertThat(run("JAVA_OPTS='-Dlab=* -XX:+UseG1GC' \"$R\" property lab")).isEqualTo(Result.printed("*"));
    }

    @Test
    void theLauncherBecomesTheJvmSoASignalRunsItsHooks() throws Exception {
        Process process = shell("exec \"$R\" wait").start();
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(out.readLine()).isEqualTo(Long.toString(process.pid()));
            process.toHandle().destroy();
            assertThat(out.readLine()).isEqualTo("safe");
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void anInstalledCopyIsSilentWhateverBecomesOfItsCache() throws Exception {
        String start = "'my checkout/station/src/dist/bin/rowcall' a";
        Files.copy(home.resolve("main.jar"), checkout.resolve("station/src/dist/lib/main.jar"));
        assertThat(run("XDG_CACHE_HOME=$HOME/main.jar/cache " + start)).isEqualTo(Result.printed("a|1"));
        assertThat(run(start)).isEqualTo(Result.printed("a|1"));
        String made =
                "until [ -f .cache/rowcall/*/classes.jsa ] && [ ! -d .cache/rowcall/*/work ]; do sleep 0.1; done;";
        assertThat(run(made + start)).isEqualTo(Result.printed("a|1"));
        String cut = "cd .cache/rowcall/*; cp classes.jsa whole; chmod u+w *; truncate -s 9000 classes.jsa; cd;";
        assertThat(run(cut + start + "; cd .cache/rowcall/*; mv whole classes.jsa"))
                .isEqualTo(Result.printed("a|1"));
        // The JVM finds this stale by the jar's time, which the launcher sees only to the minute.
        Path jar = checkout.resolve("station/src/dist/lib/main.jar");
        Files.setLastModifiedTime(
                jar, FileTime.from(Files.getLastModifiedTime(jar).to(TimeUnit.SECONDS) ^ 1, TimeUnit.SECONDS));
        assertThat(run(start)).isEqualTo(Result.printed("a|1"));
    }

    private static void assertRefused(Result result, String... words) {
        assertThat(result.err()).contains(words);
        assertThat(result.out()).isEmpty();
        assertThat(result.status()).isEqualTo(3);
    }

    private int buildsAfterAStart() throws Exception {
        assertThat(run("\"$R\" a")).isEqualTo(Result.printed("a|1"));
        return Files.readAllLines(home.resolve("builds")).size();
    }

    private Result run(String command) throws Exception {
        Path out = home.resolve("out");
        Path err = home.resolve("err");
        Process process = shell(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            return new Result(process.waitFor(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }

    /** The command goes through a file, since this JVM's own locale may be unable to pass it on. */
    private ProcessBuilder shell(String command) throws IOException {
        ProcessBuilder shell =
                new ProcessBuilder("sh", write(home.resolve("command"), command).toString());
        Map<String, String> environment = shell.directory(home.toFile()).environment();
        environment.clear();
        environment.put("HOME", home.toString());
        environment.put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("R", checkout.resolve("rowcall").toString());
        return shell;
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static void tool(String name, Object... arguments) {
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }
}
