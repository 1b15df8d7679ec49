package rowcall.station.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import rowcall.limits.BadInput;
import rowcall.station.lot.Faults;

/** A file that a script may be waiting for, and that therefore appears whole or not at all. */
final class WholeFile {
    interface Content<T> {
        T writeTo(Writer out) throws IOException;
    }

    private WholeFile() {}

    /** Returns what the content does. A refusal is blamed on the {@code option} that named the file. */
    static <T> T write(String option, Path file, Content<T> content) {
        Path draft = Path.of(file + "." + ProcessHandle.current().pid() + ".part");
        try {
            Files.createDirectories(draft.toAbsolutePath().getParent());
            T result;
            try (Writer out = Files.newBufferedWriter(draft)) {
                result = content.writeTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return result;
        } catch (IOException refusal) {
            throw refused(option, file, refusal);
        } catch (UncheckedIOException refusal) {
            throw refused(option, file, Objects.requireNonNull(refusal.getCause()));
        } finally {
            boolean unused = draft.toFile().delete();
        }
    }

    private static BadInput refused(String option, Path file, IOException refusal) {
        return new BadInput(option + " " + file + ": " + Faults.cause(refusal) + ". Name a file that can be written.");
    }
}
