package rowcall.station.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rowcall.limits.BadInput;
import rowcall.station.lot.ExitStatus;
import rowcall.station.lot.Faults;

/** The log of every exchange with an instrument. */
final class TraceOption {
    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "Adds every SCPI exchange to this file, with its time and row.")
    private @Nullable Path file;

    private @Nullable PrintWriter writer;

    boolean wanted() {
        return file != null;
    }

    /** Lines are flushed one by one, so a killed run leaves its last words. A full disk does not disturb the part. */
    @Nullable
    Consumer<String> open() {
        if (file == null) {
            return null;
        }
        try {
            PrintWriter opened = new PrintWriter(
                    Files.newBufferedWriter(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND), true);
            writer = opened;
            return line -> opened.println(line.replaceAll("\\R", " "));
        } catch (IOException refusal) {
            throw new BadInput("--trace " + file + ": " + Faults.cause(refusal) + ". Name a file that can be written.");
        }
    }

    ExitStatus close(Terminal terminal) {
        if (writer != null) {
            writer.close();
            if (writer.checkError()) {
                terminal.warn("the trace " + file + " could not be written in full. Is the disk full?");
                return ExitStatus.ERROR;
            }
        }
        return ExitStatus.PASSED;
    }
}
