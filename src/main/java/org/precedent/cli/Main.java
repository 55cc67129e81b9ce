package org.precedent.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Help;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code precedent} command. */
@Command(
    name = "precedent",
    description = "Translates by example, and cites the example behind every piece.",
    footer = "%nStart with `precedent demo`. `precedent COMMAND --help` gives a command's options.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          SyncCommand.class,
          AcceptCommand.class,
          LintCommand.class,
          ImportCommand.class,
          TrainCommand.class,
          TuneCommand.class,
          TranslateCommand.class,
          QueryCommand.class,
          TermsCommand.class,
          AddCommand.class,
          RemoveCommand.class,
          ExportCommand.class,
          StatsCommand.class,
          CheckCommand.class,
          ScoreCommand.class,
          CompareCommand.class,
          ModelsCommand.class,
          ReviewCommand.class,
          ServeCommand.class,
          CommandLine.HelpCommand.class);

  private static final int FAILED = 1;

  // What a shell reports for a process that SIGINT or SIGPIPE has ended.
  private static final int INTERRUPTED = 130;
  private static final int PIPE_CLOSED = 141;

  /** How long a cancelled command may take to tidy up. A store also survives a sudden end. */
  private static final int GRACE_SECONDS = 5;

  private static final String INTERRUPTED_MESSAGE =
      "precedent: interrupted; stores and existing files are intact";

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      order = Subcommand.COMMON + 5,
      description = "Show a stack trace with an error.")
  private boolean debug;

  private final Console console;
  private ConsoleProgress progress;

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"precedent " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }

  Main(Console console) {
    this.console = console;
    progress = new ConsoleProgress(console, true);
  }

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    silenceLibraries();
    Console console = Console.standard();
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cancelAndWait(console, ended)));
    int status = run(console, arguments);
    ended.complete(true);
    System.exit(status);
  }

  /** Runs one command, and returns 0 if it is done, 1 if it failed and 2 for wrong usage. */
  static int run(Console console, String... arguments) {
    return new Main(console).execute(arguments);
  }

  /**
   * Lucene logs advice on newer Javas that a user cannot act on. A configuration class that sets up
   * nothing leaves Java's logging without an output, and does not load it before it is needed.
   */
  private static void silenceLibraries() {
    if (System.getProperty("java.util.logging.config.file") == null) {
      System.getProperties().putIfAbsent("java.util.logging.config.class", Object.class.getName());
    }
  }

  private static void cancelAndWait(Console console, CompletableFuture<Boolean> ended) {
    console.cancel();
    if (!ended.isDone()
        && !ended.completeOnTimeout(false, GRACE_SECONDS, TimeUnit.SECONDS).join()) {
      console.err().println(INTERRUPTED_MESSAGE);
    }
  }

  Console console() {
    return console;
  }

  Progress startProgress(boolean quiet) {
    progress = new ConsoleProgress(console, quiet);
    return progress;
  }

  void endStage() {
    progress.close();
  }

  /**
   * The parser of the arguments. To start sooner it knows only the command that they name, if any.
   */
  CommandLine parser(String... arguments) {
    String first = arguments.length == 0 || arguments[0].equals("help") ? "" : arguments[0];
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(first))
            .toList();
    CommandLine parser = new CommandLine(this);
    (named.isEmpty() ? COMMANDS : named).forEach(parser::addSubcommand);
    parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
        .setErr(console.err())
        .setParameterExceptionHandler((e, unused) -> explainUsage(e))
        .setExecutionExceptionHandler((e, command, parsed) -> explainFailure(e));
    for (CommandLine command : parser.getSubcommands().values()) {
      command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
    }
    return parser;
  }

  private int execute(String[] arguments) {
    StringWriter helpText = new StringWriter();
    CommandLine parser = parser(arguments).setOut(new PrintWriter(helpText));
    if (arguments.length == 0) {
      parser.usage(console.err());
      return ExitCode.USAGE;
    }
    try {
      int status = parser.execute(arguments);
      endStage();
      if (!helpText.toString().isEmpty()) {
        console.println(helpText.toString().stripTrailing());
      }
      return status;
    } catch (RuntimeException | Error e) {
      return explainFailure(e);
    }
  }

  private int explainUsage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    console.err().println("precedent: " + Display.oneLine(String.valueOf(e.getMessage())));
    UnmatchedArgumentException.printSuggestions(e, console.err());
    console.err().println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
    return ExitCode.USAGE;
  }

  private int explainFailure(Throwable failure) {
    endStage();
    if (debug) {
      failure.printStackTrace(console.err());
    }
    if (isCausedBy(failure, Console.ClosedPipeException.class)) {
      return PIPE_CLOSED;
    }
    if (isCausedBy(failure, Console.CancelledException.class)) {
      console.err().println(INTERRUPTED_MESSAGE);
      return INTERRUPTED;
    }
    ("precedent: " + describe(failure))
        .lines()
        .map(Display::oneLine)
        .forEach(console.err()::println);
    return FAILED;
  }

  private String describe(Throwable failure) {
    if (isCausedBy(failure, OutOfMemoryError.class)) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory with a heap of %s MB; allow more, as with JAVA_OPTS=-Xmx%sg"
          .formatted(megabytes, Math.max(2, megabytes / 512 + 1));
    }
    if (failure instanceof PrecedentException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof UncheckedIOException && failure.getCause() instanceof IOException e) {
      return "cannot read or write a file (" + e + "); check its permissions and the free space";
    }
    return "internal error: " + failure + (debug ? "" : "; run again with --debug to see where");
  }

  private static boolean isCausedBy(Throwable failure, Class<? extends Throwable> kind) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (kind.isInstance(cause)) {
        return true;
      }
    }
    return false;
  }
}
