package org.catwalk.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import org.catwalk.cli.terminal.Status;
import org.catwalk.cli.terminal.Terminal;
import org.catwalk.grammar.option.OptionException;
import org.catwalk.limit.LimitReached;
import org.catwalk.source.FileException;
import org.catwalk.source.Resources;
import org.catwalk.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments, runs a command, and turns whatever goes wrong into one line and an exit status. */
@Command(
        name = "catwalk",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Cli.Version.class,
        synopsisSubcommandLabel = "[COMMAND | FILE...]",
        description = {"An IDE and parser for categorial grammars.", "With no command, opens the window."},
        footerHeading = "%nExamples:%n",
        footer = {
            "  catwalk                                   open the gallery of samples",
            "  catwalk english.pcg                       open a grammar",
            "  catwalk parse english.pcg \"John sleeps\"   print the readings",
            "  catwalk parse --help                      list a command's options",
            "",
            "Exit status: 0 accepted or passed, 1 rejected or failed, 2 bad grammar, file or",
            "usage, 3 undecided because a limit was reached."
        })
public final class Cli {
    private static final Map<String, Function<Terminal, Callable<Integer>>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("parse", ParseCommand::new);
        COMMANDS.put("trace", TraceCommand::new);
        COMMANDS.put("check", CheckCommand::new);
        COMMANDS.put("test", TestCommand::new);
        COMMANDS.put("explain", ExplainCommand::new);
        COMMANDS.put("reduce", ReduceCommand::new);
        COMMANDS.put("entails", EntailsCommand::new);
        COMMANDS.put("distinguish", DistinguishCommand::new);
        COMMANDS.put("generate", GenerateCommand::new);
        COMMANDS.put("export", ExportCommand::new);
        COMMANDS.put("worksheet", WorksheetCommand::new);
        COMMANDS.put("extract", ExtractCommand::new);
        COMMANDS.put("evaluate", EvaluateCommand::new);
        COMMANDS.put("completion", CompletionCommand::new);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            return new String[] {"catwalk " + Resources.text("version.txt").strip()};
        }
    }

    private Cli() {}

    public static List<String> commands() {
        return List.copyOf(COMMANDS.keySet());
    }

    /** Describing a command takes picocli a while, so only those that are wanted are described. */
    static CommandLine describe(Terminal terminal, Predicate<String> wanted) {
        CommandLine line = new CommandLine(new Cli());
        COMMANDS.forEach((name, command) -> {
            if (wanted.test(name)) {
                line.addSubcommand(name, command.apply(terminal));
            }
        });
        return line;
    }

    public static int run(Terminal terminal, String... args) {
        boolean named = args.length > 0 && COMMANDS.containsKey(args[0]);
        CommandLine line = describe(terminal, name -> !named || name.equals(args[0]));
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((e, arguments) -> misuse(e, terminal))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e, terminal));
        try {
            int status = line.execute(args);
            return terminal.fault()
                    .map(fault -> failure(new FileException("standard output", fault), terminal))
                    .orElse(status);
        } catch (OutOfMemoryError | StackOverflowError e) {
            return failure(LimitReached.of(e), terminal);
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static int misuse(ParameterException e, Terminal terminal) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        String message = String.valueOf(e.getMessage());
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String first = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                message = "there is no option '" + first + "'"
                        + Spelling.hint(first, command.optionsMap().keySet());
            } else if (command.parent() == null) {
                message = "there is no command '" + first + "'" + Spelling.hint(first, COMMANDS.keySet());
            } else {
                message = "one argument too many: '" + first + "'; put a sentence in quotation marks";
            }
        }
        terminal.complain(message + "\nSee " + command.qualifiedName() + " --help.");
        return Status.BAD_INPUT.code();
    }

    private static int failure(Exception e, Terminal terminal) {
        boolean expected = e instanceof FileException || e instanceof OptionException || e instanceof LimitReached;
        terminal.complain(expected ? String.valueOf(e.getMessage()) : "this is a fault in Catwalk: " + e);
        return (e instanceof LimitReached ? Status.UNDECIDED : Status.BAD_INPUT).code();
    }
}
