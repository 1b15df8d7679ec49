package rowcall.station.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rowcall.simulator.Simulator;
import rowcall.simulator.rack.Lineup;
import rowcall.simulator.rack.Rack;
import rowcall.simulator.serve.InstrumentServer;
import rowcall.simulator.serve.Protocol;

/** Someone at a shell, in a folder of their own: commands in this process, or in one that can take a signal. */
record User(Path home) {
    record Result(int status, String out, String err) {}

    /** Words are split at spaces, and {@code ~} is the folder. Commands that store get a store and a folder there. */
    private String[] words(String command) {
        List<String> words = new ArrayList<>(List.of(command.split(" +")));
        if (Set.of("run", "sweep", "report", "gauge", "lots").contains(words.get(0))) {
            if (!words.contains("--db")) {
                words.addAll(List.of("--db", "~/store.db"));
            }
            if (!words.contains("--out") && !words.get(0).equals("lots")) {
                words.addAll(List.of("--out", "~/out"));
            }
        }
        return words.stream().map(word -> word.replace("~", home.toString())).toArray(String[]::new);
    }

    Result run(String command) {
        return run(command, "", false);
    }

    Result run(String command, String typed, boolean onTerminal) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(typed.getBytes(UTF_8)), out, err, onTerminal);
        int status = new Rowcall(terminal, new Interruption()).execute(words(command));
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Its output goes to the file {@code log}. {@code setUp} is run by the shell that becomes it. Jars in the folder are plug-ins. */
    Process start(String setUp, String command, String log) throws IOException {
        List<String> line = new ArrayList<>(List.of(
                "sh",
                "-c",
                setUp + "\nexec \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + home + "/*",
                "rowcall.station.Main"));
        line.addAll(List.of(words(command)));
        return new ProcessBuilder(line)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(home.resolve(log).toFile())
                .start();
    }

    /** Waits until a running process has written this to a file. */
    void await(Process process, String file, String text) throws IOException, InterruptedException {
        for (int poll = 0; Files.notExists(home.resolve(file)) || !read(file).contains(text); poll++) {
            assertThat(process.isAlive() && poll < 12_000)
                    .as("'%s' comes in %s", text, file)
                    .isTrue();
            Thread.sleep(10);
        }
    }

    String read(String file) throws IOException {
        return new String(Files.readAllBytes(home.resolve(file)), UTF_8);
    }

    void write(String file, String text) throws IOException {
        Files.writeString(home.resolve(file), text);
    }

    /** The lines of a folder's results.csv, each by its columns' names. */
    List<Map<String, String>> results(String folder) throws IOException {
        try (var csv = CsvReader.builder().ofNamedCsvRecord(home.resolve(folder).resolve("results.csv"))) {
            return csv.stream().map(line -> line.getFieldsAsMap()).toList();
        }
    }

    /** Some columns of each line, joined by spaces. */
    List<String> columns(String folder, String... names) throws IOException {
        return results(folder).stream()
                .map(line -> Stream.of(names).map(line::get).collect(Collectors.joining(" ")))
                .toList();
    }

    /** Serves a simulator on loopback, with its station file as {@code station.yaml}. */
    InstrumentServer serve(String part, Map<String, String> parameters) throws IOException {
        Rack rack = new Simulator().rack(part, 1, parameters, Lineup.REFERENCE).orElseThrow();
        InstrumentServer server = InstrumentServer.start(rack.endpoints(), Protocol.SOCKET);
        write("station.yaml", rack.station(server.addresses()));
        return server;
    }
}
