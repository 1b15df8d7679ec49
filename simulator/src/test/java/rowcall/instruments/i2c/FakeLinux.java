package rowcall.instruments.i2c;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import rowcall.instruments.role.I2c;
import rowcall.instruments.role.Link;

/** A folder that stands for a computer with adapter 1, whose {@code i2ctransfer} is a script. */
public record FakeLinux(Path root) {
    public FakeLinux {
        try {
            Files.createFile(Files.createDirectory(root.resolve("dev")).resolve("i2c-1"));
            Path program = Files.writeString(root.resolve("i2ctransfer"), """
                    #!/bin/sh
                    cd "$(dirname "$0")"
                    [ "$1" = -V ] && { echo 'i2ctransfer version 4.3' >&2; exit 0; }
                    echo "$@" >> calls
                    . ./behaviour
                    """);
            program.toFile().setExecutable(true);
            Files.createFile(root.resolve("calls"));
            Files.createFile(root.resolve("behaviour"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public I2c driver(String address) {
        Link link = new Link(
                "a", address, Duration.ofSeconds(2), Map.of("clock", "100 kHz"), null, (name, message, reply) -> {});
        return new LinuxBus(link, root, List.of(root));
    }

    /** The shell commands that each transfer ends with. */
    public void behave(String script) throws IOException {
        Files.writeString(root.resolve("behaviour"), script);
    }

    public List<String> calls() throws IOException {
        return Files.readAllLines(root.resolve("calls"));
    }
}
