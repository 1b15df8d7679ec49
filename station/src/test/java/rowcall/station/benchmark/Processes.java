package rowcall.station.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Wall-clock times of whole commands, through the launcher, each with a new store. */
record Processes(String launcher, Path folder) {
    List<String> coldPart() throws IOException, InterruptedException {
        // The first start builds Rowcall and its class-data archive.
        seconds("", "run", "M52745SP");
        List<Double> times = new ArrayList<>();
        for (int run = 0; run < 7; run++) {
            times.add(seconds("", "run", "M52745SP"));
        }
        return List.of(Benchmark.line("one part, cold process, with Excel and PDF: %.2f s", Benchmark.median(times)));
    }

    List<String> lot(int parts) throws IOException, InterruptedException {
        seconds("", "--version");
        double seconds = seconds("-Xmx512m", "run", "M52745SP", "--lot", "L", "--parts", "" + parts);
        return List.of(Benchmark.line("%d parts with all reports, in a 512 MB heap: %.1f s", parts, seconds));
    }

    private double seconds(String javaOptions, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of(launcher), Stream.of(arguments)).toList())
                .directory(Files.createTempDirectory(folder, "run").toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        // A lot has a few bad parts.
        Benchmark.require(command.start().waitFor() < 2, command.command());
        return (System.nanoTime() - start) / 1e9;
    }
}
