package rowcall.station.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import rowcall.reports.Reports;
import rowcall.reports.content.Wording;
import rowcall.station.lot.ExitStatus;
import rowcall.station.lot.Faults;

/** The user's end of a command. Any thread may print. */
final class Terminal {
    private static final String CLEAR_LINE = "\r\033[K";

    private final BufferedReader in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private final boolean keyboard;
    private boolean progressShown;

    Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        this(in, out, err, interactive, interactive);
    }

    private Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive, boolean keyboard) {
        this.keyboard = keyboard;
        this.in = new BufferedReader(new InputStreamReader(in, UTF_8));
        this.out = new PrintWriter(out, true, UTF_8);
        this.err = new PrintWriter(err, true, UTF_8);
        this.interactive = interactive;
    }

    @SuppressWarnings("SystemConsoleNull")
    static Terminal ofProcess() {
        // These releases have a console in a pipe too.
        int java = Runtime.version().feature();
        boolean interactive =
                (java < 22 || java > 24) && System.console() != null && !"dumb".equals(System.getenv("TERM"));
        return new Terminal(System.in, System.out, System.err, interactive, interactive || readsATerminal());
    }

    /** Java has no console once the output goes through {@code tee}, though a person still types the input. */
    private static boolean readsATerminal() {
        try {
            return Path.of("/dev/stdin").toRealPath().toString().matches("/dev/(pts/|tty).*");
        } catch (IOException pipe) {
            return false;
        }
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    boolean interactive() {
        return interactive;
    }

    /** Control characters in users' text are shown, not obeyed. */
    synchronized void say(String text) {
        clearProgress();
        out.println(Wording.visible(text));
    }

    synchronized void warn(String text) {
        clearProgress();
        err.println("rowcall: " + Wording.visible(text));
    }

    void complain(Throwable failure) {
        warn(Faults.explain(failure));
    }

    /** A line that the next one replaces; nothing in a pipe. */
    synchronized void progress(String line) {
        if (interactive) {
            out.print(CLEAR_LINE + line);
            out.flush();
            progressShown = true;
        }
    }

    private void clearProgress() {
        if (progressShown) {
            out.print(CLEAR_LINE);
            out.flush();
            progressShown = false;
        }
    }

    /** The next line typed; none at the end of the input, or after a signal. */
    Optional<String> ask(String prompt, Interruption interruption) {
        synchronized (this) {
            clearProgress();
            out.print(Wording.visible(prompt) + (interactive ? " " : System.lineSeparator()));
            out.flush();
        }
        // A read of standard input cannot be interrupted, so another thread is left waiting in it.
        CompletableFuture<Optional<String>> line = new CompletableFuture<>();
        interruption.onStop(() -> line.complete(Optional.empty()));
        Thread reader = new Thread(() -> line.complete(readLine()), "prompt");
        reader.setDaemon(true);
        reader.start();
        return line.join();
    }

    /** Drops what a person has typed or scanned unasked, and says whether there was any. A pipe's lines are kept. */
    boolean dropTypedAhead() {
        boolean dropped = false;
        try {
            while (keyboard && in.ready() && in.read() >= 0) {
                dropped = true;
            }
        } catch (IOException hungUp) {
            // The next question meets the end of the input.
        }
        return dropped;
    }

    /** Whether something has been typed or piped in already. */
    boolean hasInput() {
        try {
            return in.ready();
        } catch (IOException hungUp) {
            return false;
        }
    }

    private Optional<String> readLine() {
        try {
            return Optional.ofNullable(in.readLine());
        } catch (IOException hungUp) {
            return Optional.empty();
        }
    }

    /** Names the files that were written and those that were not. */
    ExitStatus tell(Reports.Outcome reports) {
        reports.written().stream().sorted().forEach(file -> say("wrote " + file));
        reports.failures().forEach(this::warn);
        reports.leftOver().forEach(file -> warn(file + " is left from an earlier report, and is no part of this one."));
        return reports.failures().isEmpty() ? ExitStatus.PASSED : ExitStatus.ERROR;
    }
}
