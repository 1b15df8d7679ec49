package rowcall.instruments.i2c;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rowcall.instruments.role.I2c;
import rowcall.instruments.role.InstrumentException;
import rowcall.instruments.role.Link;

/** An I2C adapter of this computer, written to by {@code i2ctransfer} from i2c-tools. */
final class LinuxBus implements I2c {
    private static final Pattern DEVICE = Pattern.compile("/dev/i2c-(\\d{1,4})");
    private static final int MOST_OUTPUT = 400;

    /** ENXIO and EREMOTEIO, which adapters give for a missing acknowledge. Any other failure may be the adapter's. */
    private static final Pattern NOT_ACKNOWLEDGED =
            Pattern.compile("Error: Sending messages failed: (No such device or address|Remote I/O error)");

    private final Link link;
    private final Path root;
    private final List<Path> folders;
    private final String bus;
    private double clock;
    private volatile @Nullable Path program;
    private volatile @Nullable Process running;

    private record Outcome(int status, String output) {}

    /** {@code root} holds {@code dev} and {@code sys}, and the program is in one of {@code folders}. */
    LinuxBus(Link link, Path root, List<Path> folders) {
        Matcher device = DEVICE.matcher(link.address());
        if (!device.matches()) {
            throw new IllegalArgumentException(
                    "'" + link.address() + "' is no I2C adapter. Give its device file, such as /dev/i2c-1.");
        }
        this.link = link;
        this.root = root;
        this.folders = folders;
        this.bus = device.group(1);
        this.clock = Transfer.clock(link);
    }

    /** Distributions put the program in a folder that is not on an ordinary user's path. */
    static LinuxBus onThisComputer(Link link) {
        Stream<String> path = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
        List<Path> folders = Stream.concat(path, Stream.of("/usr/sbin"))
                .filter(folder -> folder.startsWith("/"))
                .map(Path::of)
                .toList();
        return new LinuxBus(link, Path.of("/"), folders);
    }

    @Override
    public String open() {
        close();
        if (!Files.isWritable(root.resolve("dev/i2c-" + bus))) {
            throw fail("cannot write to " + link.address() + ". Load the i2c-dev module, and join the group i2c");
        }
        program = folders.stream()
                .map(folder -> folder.resolve("i2ctransfer"))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> fail("i2ctransfer is not installed. Install the package i2c-tools"));
        Outcome version = run(List.of("-V"));
        if (version.status() != 0) {
            throw fail(version.output() + " (command: i2ctransfer -V)");
        }
        clock = Math.max(clock, configuredClock());
        return "Linux,i2ctransfer," + link.address() + "," + version.output().replace("i2ctransfer version ", "");
    }

    /** What the device tree says, where there is one; else 0. */
    private double configuredClock() {
        try {
            byte[] word =
                    Files.readAllBytes(root.resolve("sys/bus/i2c/devices/i2c-" + bus + "/of_node/clock-frequency"));
            return word.length == Integer.BYTES ? ByteBuffer.wrap(word).getInt() : 0;
        } catch (IOException noDeviceTree) {
            return 0;
        }
    }

    @Override
    public double clock() {
        return clock;
    }

    @Override
    public boolean write(int address, byte[] bytes) {
        Transfer.refusal(address, bytes).ifPresent(why -> {
            throw fail(why);
        });
        List<String> arguments = new ArrayList<>(List.of("-y", bus, "w" + bytes.length + "@" + hex((byte) address)));
        for (byte each : bytes) {
            arguments.add(hex(each));
        }
        Outcome outcome = run(arguments);
        // A transfer that was only partly sent gives a warning, and status 0.
        if (outcome.status() == 0 && outcome.output().isEmpty()) {
            return true;
        }
        if (NOT_ACKNOWLEDGED.matcher(outcome.output()).matches()) {
            return false;
        }
        throw fail("ended with status " + outcome.status() + " and '" + outcome.output() + "' (command: "
                + shown(arguments) + ")");
    }

    private static String hex(byte value) {
        return "0x" + HexFormat.of().toHexDigits(value);
    }

    private static String shown(List<String> arguments) {
        return "i2ctransfer " + String.join(" ", arguments);
    }

    private Outcome run(List<String> arguments) {
        Path found = program;
        if (found == null) {
            throw fail("the link is not open");
        }
        ProcessBuilder builder = new ProcessBuilder(found.toString()).redirectErrorStream(true);
        builder.command().addAll(arguments);
        builder.environment().put("LC_ALL", "C");
        String output = null;
        try {
            Process process = builder.start();
            running = process;
            try (InputStream printed = process.getInputStream()) {
                if (!process.waitFor(link.timeout().toMillis(), TimeUnit.MILLISECONDS)) {
                    throw fail("did not end within " + link.timeout().toMillis() + " ms (command: " + shown(arguments)
                            + ")");
                }
                output = new String(printed.readNBytes(MOST_OUTPUT), StandardCharsets.UTF_8)
                        .strip()
                        .replaceAll("\\s+", " ");
                return new Outcome(process.exitValue(), output);
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException e) {
            throw fail(e.getMessage() + " (command: " + shown(arguments) + ")");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw fail("was interrupted while waiting");
        } finally {
            link.tap().exchanged(link.name(), shown(arguments), output);
        }
    }

    private InstrumentException fail(String problem) {
        close();
        return new InstrumentException(link.name() + ": " + problem);
    }

    @Override
    public void close() {
        program = null;
        Process process = running;
        if (process != null) {
            process.destroyForcibly();
        }
    }
}
