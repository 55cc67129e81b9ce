package org.precedent.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.Callable;
import org.precedent.io.Progress;
import org.precedent.store.StoreSettings;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share. A command reports failure by throwing. */
abstract class Subcommand implements Callable<Integer> {
  /** Places these options after a command's own in its help. */
  static final int COMMON = 100;

  @Spec private CommandSpec spec;

  @Option(names = "--json", order = COMMON + 1, description = "Report as JSON.")
  boolean json;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = PositiveInteger.class,
      order = COMMON + 2,
      description = "Threads to use (default: the cores).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-q", "--quiet"},
      order = COMMON + 3,
      description = "Show no progress.")
  private boolean quiet;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = COMMON + 6,
      description = "Show this help.")
  boolean help;

  /** Does the work, and prints the results through {@link #println}. */
  abstract void run(Progress progress);

  @Override
  public final Integer call() {
    run(main().startProgress(quiet));
    return ExitCode.OK;
  }

  final Console console() {
    return main().console();
  }

  /** Prints a result, after taking any progress bar out of its way. */
  final void println(Object result) {
    main().endStage();
    console().println(result.toString());
  }

  /** Prints a file's content as it is. */
  final void print(byte[] content) {
    main().endStage();
    console().write(content);
  }

  /** Refuses the arguments as wrong usage unless {@code condition} holds. */
  final void require(boolean condition, String otherwise) {
    if (!condition) {
      throw wrongUsage(otherwise);
    }
  }

  final ParameterException wrongUsage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  final StoreSettings settings(Progress progress) {
    return new StoreSettings(threads, progress, StoreSettings.defaults().patience());
  }

  /** Records, lists and maps as JSON. */
  static JsonNode toJson(Object value) {
    return new ObjectMapper().valueToTree(value);
  }

  static ObjectNode jsonObject() {
    return JsonNodeFactory.instance.objectNode();
  }

  private Main main() {
    return (Main) spec.root().userObject();
  }
}
