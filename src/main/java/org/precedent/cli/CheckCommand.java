package org.precedent.cli;

import java.util.List;
import org.precedent.ExampleBase;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Verify every file and row of a store.")
final class CheckCommand extends StoreCommand {
  @Option(names = "--repair", description = "Rebuild whatever is damaged.")
  private boolean repair;

  @Override
  void run(Progress progress) {
    ExampleBase base = open(progress);
    List<String> found = repair ? base.repair() : base.check();
    boolean repairing = repair && !found.isEmpty();
    List<String> remaining = repairing ? base.check() : found;
    if (json) {
      println(
          jsonObject()
              .put("sound", remaining.isEmpty())
              .put("repaired", repairing && remaining.isEmpty())
              .set("problems", toJson(found)));
    } else {
      found.forEach(problem -> println(Display.oneLine(problem)));
      if (remaining.isEmpty()) {
        println(repairing ? "Repaired. The store is sound." : "The store is sound.");
      }
    }
    if (!remaining.isEmpty()) {
      throw new PrecedentException(
          repair
              ? "the store could not be repaired: " + remaining.get(0) + "; restore it from a copy"
              : "the store is damaged; run `precedent check --repair`");
    }
  }
}
