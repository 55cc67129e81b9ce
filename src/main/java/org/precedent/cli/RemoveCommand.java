package org.precedent.cli;

import org.jspecify.annotations.Nullable;
import org.precedent.io.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "remove", description = "Take back an example or a whole import.")
final class RemoveCommand extends StoreCommand {
  @Option(names = "--id", paramLabel = "N", description = "The example, as `query` numbers it.")
  private @Nullable Integer id;

  @Option(names = "--import", paramLabel = "N", description = "The import, as `stats` numbers it.")
  private @Nullable Integer importId;

  @Override
  void run(Progress progress) {
    if (id != null && importId == null) {
      if (!open(progress).remove(id)) {
        throw QueryCommand.noSuchExample(id);
      }
      report(1, "Removed example " + id + ".");
    } else if (importId != null && id == null) {
      int removed = open(progress).removeImport(importId);
      report(
          removed, "Removed import " + importId + ", and " + removed + " of its entries with it.");
    } else {
      throw wrongUsage("give either --id or --import");
    }
  }

  private void report(int removed, String message) {
    println(json ? jsonObject().put("removed", removed) : message);
  }
}
