package rowcall.station.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rowcall.framework.program.Selection;
import rowcall.limits.BadInput;

/** Which of a plan's rows to take. */
final class RowOptions {
    @Option(
            names = "--only",
            paramLabel = "SYM",
            split = ",",
            description = "Only these rows, and those that they need. 'd' does for 'Δ'.")
    private @Nullable List<String> only;

    @Option(names = "--skip", paramLabel = "SYM", split = ",", description = "Leave these rows out.")
    private @Nullable List<String> skip;

    Selection selection() {
        List<String> wanted = symbols(only);
        // An empty variable in a script must not turn into the whole plan.
        if (only != null && wanted.isEmpty()) {
            throw new BadInput("--only names no row. Give a symbol, or leave the option out.");
        }
        return new Selection(wanted, symbols(skip));
    }

    private static List<String> symbols(@Nullable List<String> typed) {
        return typed == null
                ? List.of()
                : typed.stream()
                        .map(String::strip)
                        .filter(symbol -> !symbol.isEmpty())
                        .toList();
    }
}
