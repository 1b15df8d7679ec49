package rowcall.station.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;
import rowcall.station.lot.ExitStatus;

/** What every command has: the terminal, the signals, and a status to end with. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private @Nullable Rowcall root;

    abstract ExitStatus run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        return run().code();
    }

    final Terminal terminal() {
        return Objects.requireNonNull(root).terminal;
    }

    final Interruption interruption() {
        return Objects.requireNonNull(root).interruption;
    }
}
