package rowcall.station.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import rowcall.station.lot.ExitStatus;

@Command(
        name = "completion",
        description = "Prints a script that completes commands and options in bash and zsh.",
        footer = "  source <(rowcall completion)")
final class CompletionCommand extends Subcommand {
    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Override
    ExitStatus run() {
        terminal()
                .out()
                .print(AutoComplete.bash(
                        "rowcall", Objects.requireNonNull(spec).root().commandLine()));
        return ExitStatus.PASSED;
    }
}
