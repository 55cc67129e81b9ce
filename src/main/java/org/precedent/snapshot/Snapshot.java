package org.precedent.snapshot;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.precedent.context.ContextModels;
import org.precedent.corpus.Corpus;
import org.precedent.lm.TargetModels;
import org.precedent.text.Language;
import org.precedent.text.render.Conventions;

/**
 * One revision of a store, with all that translation reads. It is immutable and safe for any number
 * of threads. Its files are mapped already, so it stays good after a writer has deleted them.
 *
 * @param ruleTables those of the grammars that have been trained
 * @param relationModel null until it has been trained
 * @param background null in a store without one. The other models are the team's
 */
public record Snapshot(
    Summary summary,
    ExampleView examples,
    TargetModels targetModels,
    ContextModels contextModels,
    Conventions conventions,
    Dictionary dictionary,
    Glossary glossary,
    Map<Grammar, RuleTable> ruleTables,
    @Nullable RelationModel relationModel,
    @Nullable BackgroundModels background) {
  /** The models that were trained on the background alone. */
  public record BackgroundModels(TargetModels targetModels, ContextModels contextModels) {}

  public Language source() {
    return summary.source();
  }

  public Language target() {
    return summary.target();
  }

  /** Counts the changes to the store. */
  public long revision() {
    return summary.revision();
  }

  /** The last revision that changed an example or its alignment. */
  public long examplesRevision() {
    return summary.examplesRevision();
  }

  public Corpus corpus() {
    return examples.corpus();
  }

  public ExampleIndex index() {
    return examples.index();
  }

  /** The same with another table for a grammar that has been trained. */
  public Snapshot with(Grammar grammar, RuleTable table) {
    Map<Grammar, RuleTable> tables = new HashMap<>(ruleTables);
    tables.put(grammar, table);
    return new Snapshot(
        summary,
        examples,
        targetModels,
        contextModels,
        conventions,
        dictionary,
        glossary,
        Map.copyOf(tables),
        relationModel,
        background);
  }

  /** The weights saved under a model's name. */
  public Optional<WeightSet> weights(String model) {
    return Optional.ofNullable(summary.weights().get(model));
  }
}
