package org.precedent.context;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.precedent.corpus.Example;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;

/** The classifiers of a store. Like the language models, they change only when it is trained. */
public record ContextModels(OrderModel order, SenseModel senses, PresenceModel presence) {
  private static final String FORMAT = "context-models/1";

  public static void train(Path file, long revision, List<Example> examples) {
    List<Example> aligned = new ArrayList<>(examples);
    aligned.removeIf(example -> example.alignment().size() == 0);
    // Files come sorted by topic or by length, and gradient steps remember the last examples best.
    Collections.shuffle(aligned, new Random(1));
    ModelWriter.write(
        file,
        FORMAT,
        revision,
        writer -> {
          OrderModel.train(aligned, writer);
          SenseModel.train(aligned, writer);
          PresenceModel.train(aligned, writer);
        });
  }

  public static ContextModels open(Path file) {
    ModelReader reader = ModelReader.open(file, FORMAT);
    return new ContextModels(
        new OrderModel(reader), new SenseModel(reader), new PresenceModel(reader));
  }
}
