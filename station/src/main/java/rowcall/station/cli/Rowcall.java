package rowcall.station.cli;

import java.util.Objects;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import rowcall.limits.BadInput;
import rowcall.station.lot.ExitStatus;

/** The command line's root: it finds the command, and turns whatever that throws into one message and a status. */
@Command(
        name = "rowcall",
        description = "Tests analog ICs against their datasheet tables, on SCPI instruments or the simulator.",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Rowcall.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footerHeading = "%nExample:%n",
        footer = {
            "  rowcall run M52745SP",
            "",
            "Exit status: 0 every part passed; 1 a part failed or was marginal; 2 bad input, nothing powered;",
            "3 a bench or store error, an interruption, or an incomplete part."
        },
        subcommands = {
            RunCommand.class,
            SweepCommand.class,
            ServeCommand.class,
            CompareCommand.class,
            ReportCommand.class,
            GaugeCommand.class,
            LotsCommand.class,
            CheckCommand.class,
            SimCommand.class,
            PlansCommand.class,
            ShowCommand.class,
            ValidateCommand.class,
            InitCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class
        })
public final class Rowcall {
    final Terminal terminal;
    final Interruption interruption;

    Rowcall(Terminal terminal, Interruption interruption) {
        this.terminal = terminal;
        this.interruption = interruption;
    }

    /** Runs one command as the whole of this process, signals included. */
    public static void exitAfter(String... arguments) {
        // Libraries log, with stack traces, what Rowcall says in one line.
        if (System.getProperty("java.util.logging.config.file") == null) {
            LogManager.getLogManager().reset();
        }
        Interruption interruption = new Interruption();
        interruption.exitAfter(() -> new Rowcall(Terminal.ofProcess(), interruption).execute(arguments));
    }

    int execute(String... arguments) {
        try {
            return new CommandLine(this)
                    .setOut(terminal.out())
                    .setErr(terminal.err())
                    // A serial may start with '@'.
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((wrong, typed) -> misused(wrong))
                    .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure))
                    .execute(arguments);
        } catch (Error failure) {
            // The JVM would exit with 1, which says that a part failed.
            return failed(failure);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private int misused(CommandLine.ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        if (command.getParent() == null && !(wrong instanceof CommandLine.UnmatchedArgumentException)) {
            command.usage(terminal.err());
            return ExitStatus.BAD_INPUT.code();
        }
        String nearest = wrong instanceof CommandLine.UnmatchedArgumentException unknown
                ? unknown.getSuggestions().stream()
                        .findFirst()
                        .map(name -> " Did you mean " + name + "?")
                        .orElse("")
                : "";
        return failed(new BadInput(wrong.getMessage() + "." + nearest + " See '"
                + command.getCommandSpec().qualifiedName() + " --help'."));
    }

    private int failed(Throwable failure) {
        terminal.complain(failure);
        return ExitStatus.of(failure).code();
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "rowcall "
                        + Objects.requireNonNullElse(
                                Rowcall.class.getPackage().getImplementationVersion(), "development")
            };
        }
    }
}
