package org.precedent.cli;

import org.precedent.ExampleBase;
import org.precedent.io.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "train", description = "Align all examples again and re-estimate the models.")
final class TrainCommand extends StoreCommand {
  @Mixin private EngineOptions engine;

  @Override
  void run(Progress progress) {
    ExampleBase base = open(progress);
    base.train();
    engine.translator(base).prepare();
    int examples = base.statistics().examples();
    println(
        json
            ? jsonObject().put("examples", examples)
            : "Trained on " + Display.count(examples, "example") + ".");
  }
}
