package org.bimoment.app.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.bimoment.app.table.Notation;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The command line. Exit status 0 means done, 1 a failed check or comparison and 2 bad input, which is reported without a stack trace. */
@Command(
        name = "bimoment",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Cli.Version.class,
        subcommands = {
            AnalyzeCommand.class,
            SectionCommand.class,
            CheckCommand.class,
            SizeCommand.class,
            StiffenersCommand.class,
            PlanCommand.class,
            CompareCommand.class,
            ReportCommand.class,
            ValidateCommand.class
        },
        description = "Torsion of beams with restrained warping. Without a command, opens the window.")
public final class Cli implements Callable<Integer> {
    private static final int BAD_INPUT = 2;
    private static final int FAULT = 3;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The project to open; an example by default.")
    private @Nullable Path file;

    private final Consumer<Optional<Path>> window;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Notation.version()};
        }
    }

    private Cli(Consumer<Optional<Path>> window) {
        this.window = window;
    }

    /** Runs a command and returns the exit status. {@code window} opens the window and returns when it is closed. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err, Consumer<Optional<Path>> window) {
        // Building the parser would delay the window by a fifth of a second.
        if (arguments.length == 0
                || (arguments.length == 1
                        && arguments[0].matches("[^-].*\\.bimoment")
                        && new java.io.File(arguments[0]).isFile())) {
            try {
                window.accept(Arrays.stream(arguments).map(Path::of).findFirst());
                return 0;
            } catch (InputException e) {
                return refuse(e, err);
            }
        }
        int status = new CommandLine(new Cli(window))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionStrategy(parsed -> {
                    try {
                        return new CommandLine.RunLast().execute(parsed);
                    } catch (OutOfMemoryError e) {
                        err.println("error: \"" + String.join(" ", arguments)
                                + "\" needs more memory than Java was given. Make its files smaller, or raise -Xmx.");
                        return BAD_INPUT;
                    }
                })
                .setParameterExceptionHandler((e, unused) -> {
                    CommandSpec command = e.getCommandLine().getCommandSpec();
                    err.println("error: " + String.valueOf(e.getMessage()).replaceAll(" \\(java\\..*", "")
                            + suggestion(e, arguments));

                    err.println("See \"" + command.qualifiedName() + " --help\""
                            + (command.parent() == null
                                    ? ". The commands are "
                                            + String.join(
                                                    ", ", command.subcommands().keySet())
                                    : "")
                            + ".");
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((e, unusedCommand, unusedResult) -> {
                    if (!(e instanceof InputException input)) {
                        err.println("error: Something went wrong inside " + Notation.version()
                                + ", and no result can be trusted. The details follow.");
                        e.printStackTrace(err);
                        return FAULT;
                    }
                    return refuse(input, err);
                })
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    @Override
    public Integer call() {
        if (file != null && !Files.exists(file)) {
            throw new InputException("", "\"" + file + "\" is neither a file nor a command. See \"bimoment --help\".");
        }
        window.accept(Optional.ofNullable(file));
        return 0;
    }

    private static int refuse(InputException input, PrintWriter err) {
        input.problems().forEach(problem -> err.println("error: " + problem));
        err.flush();
        return BAD_INPUT;
    }

    /** Offers the option or the command that is close to an unknown one. */
    private static String suggestion(CommandLine.ParameterException fault, String[] arguments) {
        if (!(fault instanceof CommandLine.UnmatchedArgumentException unknown)
                || unknown.getUnmatched().isEmpty()) {
            return "";
        }
        CommandSpec command = fault.getCommandLine().getCommandSpec();
        // A misspelt command is taken for the file to open, so it is what follows that goes unmatched.
        String question = command.parent() == null && !arguments[0].startsWith("-")
                ? Spelling.suggestion(arguments[0], command.subcommands().keySet())
                : Spelling.suggestion(
                        unknown.getUnmatched().get(0).replaceFirst("=.*", ""),
                        command.optionsMap().keySet());
        return question.isEmpty() ? "" : "." + question;
    }
}
