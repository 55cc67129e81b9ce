package org.precedent.cli;

import org.precedent.io.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "add", description = "Add a correction, which the next translation uses.")
final class AddCommand extends StoreCommand {
  @Parameters(index = "0", paramLabel = "SOURCE", description = "The text.")
  private String source;

  @Parameters(index = "1", paramLabel = "TARGET", description = "Its translation.")
  private String target;

  @Override
  void run(Progress progress) {
    int id = open(progress).add(source, target);
    println(json ? jsonObject().put("id", id) : "Added example " + id + ".");
  }
}
