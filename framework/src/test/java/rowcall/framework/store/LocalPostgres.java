package rowcall.framework.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Debian's PostgreSQL on a free loopback port, with its data in a folder of the test's. */
final class LocalPostgres {
    static final String PASSWORD = "hunter-2&two";
    private static final Path VERSIONS = Path.of("/usr/lib/postgresql");

    private final Path programs;
    private final Path folder;
    private final int port;

    LocalPostgres(Path folder) throws IOException, InterruptedException {
        assumeTrue(Files.isDirectory(VERSIONS) || "true".equals(System.getenv("CI")), "postgresql is not installed");
        try (Stream<Path> versions = Files.list(VERSIONS);
                ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            this.programs =
                    versions.max(Comparator.naturalOrder()).orElseThrow().resolve("bin");
            this.port = free.getLocalPort();
        }
        this.folder = folder;
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        Files.writeString(folder.resolve("password"), PASSWORD);
        run(
                "initdb",
                "-D",
                "data",
                "-U",
                "lab",
                "--pwfile=password",
                "-A",
                "scram-sha-256",
                "-E",
                "UTF8",
                "--no-locale",
                "-N");
        start();
    }

    void start() throws IOException, InterruptedException {
        String options = "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off";
        run("pg_ctl", "-D", "data", "-l", "server.log", "-w", "-o", options, "start");
    }

    void stop() throws IOException, InterruptedException {
        run("pg_ctl", "-D", "data", "-m", "immediate", "-w", "stop");
    }

    String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=lab&password="
                + PASSWORD.replace("&", "%26");
    }

    private void run(String program, String... arguments) throws IOException, InterruptedException {
        // The server refuses to run as root.
        List<String> command = new ArrayList<>(
                System.getProperty("user.name").equals("root")
                        ? List.of("runuser", "-u", "postgres", "--")
                        : List.of());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        Path log = folder.resolve(program + ".log");
        int status = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(status).as(Files.readString(log)).isZero();
    }
}
