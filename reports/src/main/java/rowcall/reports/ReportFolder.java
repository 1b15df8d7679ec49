package rowcall.reports;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import rowcall.framework.result.Recorder;
import rowcall.limits.BadInput;

/** A folder in which each file appears whole or not at all. */
final class ReportFolder {
    private final Path folder;

    ReportFolder(Path folder) {
        this.folder = folder;
    }

    /** Makes the folder and tries a file in it. */
    void checkWritable() {
        try {
            Files.createDirectories(folder);
            Files.delete(Files.createFile(draft("probe")));
        } catch (IOException e) {
            throw new BadInput(folder + ": reports cannot be written here: " + cause(e) + ". Name another folder.");
        }
    }

    /** Writes the files side by side, one on each processor. One that fails does not stop the others. */
    Reports.Outcome write(Map<ReportFile, Content> contents) {
        ExecutorService workers = Executors.newFixedThreadPool(
                Math.min(contents.size(), Runtime.getRuntime().availableProcessors()));
        Map<Path, CompletableFuture<Void>> jobs = new LinkedHashMap<>();
        contents.forEach((file, content) -> {
            Path target = folder.resolve(file.fileName());
            jobs.put(target, CompletableFuture.runAsync(() -> write(target, content), workers));
        });
        workers.shutdown();
        List<Path> written = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        // join() waits through an interrupt: a run that was stopped still gets its reports.
        jobs.forEach((target, job) -> job.handle((done, failure) -> failure == null
                        ? written.add(target)
                        : failures.add(target + " was not written: " + cause(failure) + "."
                                + (Files.isRegularFile(target) ? " The file of that name is an older one." : "")))
                .join());
        return new Reports.Outcome(List.copyOf(written), List.copyOf(failures), leftOver(contents.keySet()));
    }

    /** A gauge study has names of its own, so that it can share its lot's folder. */
    private List<Path> leftOver(Set<ReportFile> wanted) {
        return Stream.of(ReportFile.values())
                .filter(file -> wanted.contains(ReportFile.PDF) && !wanted.contains(file))
                .filter(file -> file != ReportFile.GAUGE_PDF && file != ReportFile.GAUGE_WORKBOOK)
                .map(file -> folder.resolve(file.fileName()))
                .filter(Files::isRegularFile)
                .toList();
    }

    private void write(Path target, Content content) {
        Path draft = draft(target.getFileName().toString());
        try {
            Files.createDirectories(folder);
            try {
                try (FileChannel file =
                        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
                    content.writeTo(out);
                    out.flush();
                    file.force(false);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Not {@code createTempFile}, whose files only their owner may read. */
    private Path draft(String name) {
        return folder.resolve("." + name + "."
                + Long.toHexString(
                        java.util.concurrent.ThreadLocalRandom.current().nextLong()) + ".part");
    }

    /** The deepest cause, in words for the user. */
    static String cause(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof Recorder.Failure)) {
            cause = cause.getCause();
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied, or the file is open in another program";
        }
        if (cause instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is a file, not a folder";
        }
        if (cause instanceof NoSuchFileException missing) {
            return missing.getFile() + " cannot be made";
        }
        String reason = cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
        return reason == null ? cause.toString() : reason.replaceFirst("\\.$", "");
    }
}
