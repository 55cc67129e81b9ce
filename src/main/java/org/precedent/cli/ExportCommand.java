package org.precedent.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.io.Progress;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write the examples to a file.")
final class ExportCommand extends StoreCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A .tmx, .po, .csv or .tsv file; add .gz to pack it.")
  private @Nullable Path output;

  @ArgGroup(exclusive = false)
  private @Nullable AlignedFileOptions aligned;

  @Option(
      names = "--background",
      description = "Write the background instead of the team's examples.")
  private boolean background;

  @Mixin private OutputFile destination;

  @Override
  void run(Progress progress) {
    int written;
    if (output != null && aligned == null) {
      ExampleBase base = open(progress);
      written = destination.write(output, background ? base::exportBackground : base::export);
    } else if (aligned != null && output == null) {
      require(aligned.files().targetTrees() == null, "--target-trees can only be imported");
      ExampleBase base = open(progress);
      written = background ? base.exportBackground(aligned.files()) : base.export(aligned.files());
    } else {
      throw wrongUsage("give either -o FILE, or --source and --target");
    }
    println(
        json
            ? jsonObject().put("examples", written)
            : "Exported " + Display.count(written, "example") + ".");
  }
}
