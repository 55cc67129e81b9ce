package org.precedent.context;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Example;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;

/** The classifiers of a store. Like the language models, they change only when it is trained. */
public record ContextModels(
    OrderModel order, SenseModel senses, PresenceModel presence, FormModel forms) {
  private static final String FORMAT = "context-models/4";

  public static void train(Path file, long revision, List<Example> examples) {
    train(file, revision, examples, null);
  }

  /**
   * Word order and endings are matters of grammar, which a team shares with its background, so the
   * order model and the form model go on from those of {@code base}. The other models learn from
   * the examples alone.
   */
  public static void train(
      Path file, long revision, List<Example> examples, @Nullable ContextModels base) {
    List<Example> aligned = shuffledAligned(examples);
    write(file, revision, aligned, base, aligned);
  }

  /** The engines consult only the team's presence model, so a background's is left empty. */
  public static void trainBackground(Path file, long revision, List<Example> examples) {
    write(file, revision, shuffledAligned(examples), null, List.of());
  }

  /**
   * Files come sorted by topic or by length, and gradient steps remember the last examples best.
   */
  private static List<Example> shuffledAligned(List<Example> examples) {
    List<Example> aligned = new ArrayList<>(examples);
    aligned.removeIf(example -> example.alignment().size() == 0);
    Collections.shuffle(aligned, new Random(1));
    return aligned;
  }

  private static void write(
      Path file,
      long revision,
      List<Example> aligned,
      @Nullable ContextModels base,
      List<Example> forPresence) {
    ModelWriter.write(
        file,
        FORMAT,
        revision,
        writer -> {
          OrderModel.train(aligned, base == null ? null : base.order, writer);
          SenseModel.train(aligned, writer);
          PresenceModel.train(forPresence, writer);
          FormModel.train(aligned, base == null ? null : base.forms, writer);
        });
  }

  public static ContextModels open(Path file) {
    return open(file, null);
  }

  /** Opens models that were trained on top of {@code base}. */
  public static ContextModels open(Path file, @Nullable ContextModels base) {
    ModelReader reader = ModelReader.open(file, FORMAT);
    return new ContextModels(
        new OrderModel(reader, base == null ? null : base.order),
        new SenseModel(reader),
        new PresenceModel(reader),
        new FormModel(reader, base == null ? null : base.forms));
  }
}
