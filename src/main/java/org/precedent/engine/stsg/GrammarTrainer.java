package org.precedent.engine.stsg;

import java.util.ArrayList;
import org.precedent.corpus.Example;
import org.precedent.store.Grammar;
import org.precedent.store.GrammarRule;
import java.util.List;
import org.precedent.text.Sentence;
import org.precedent.store.Snapshot;
import org.precedent.store.Store;
import org.precedent.store.StoreSettings;
import org.precedent.store.TargetTrees;
import org.precedent.store.WeightSet;
/** Extracts a grammar from a store's examples, and saves it there. */
public final class GrammarTrainer {
  private GrammarTrainer() {}

  /**
   * What training did.
   *
   * @param extracted the rules that were cut, with repeats
   * @param stored the different rules that are left after pruning
   */
  public record Report(int examples, long extracted, int stored) {}

  /** Replaces the grammar, all or nothing. Other writers wait only while the rules are stored. */
  public static Report train(Store store, Grammar grammar, GrammarOptions options) {
    options.requireFitFor(grammar);
    // Taken first, so that a change meanwhile leaves the grammar marked as older than the examples.
    Snapshot snapshot = store.snapshot();
    List<TreePair> pairs = new ArrayList<>();
    for (TargetTrees.Parsed parsed : TargetTrees.of(store)) {
      Example example = parsed.example();
      snapshot
          .corpus()
          .stored(example.id())
          .filter(stored -> fits(stored.sourceLength(), example.source()))
          .filter(stored -> fits(stored.targetLength(), example.target()))
          .ifPresent(stored -> pairs.add(TreePair.of(stored, example, parsed.targetTree())));
    }
    StoreSettings settings = store.settings();
    try (Extraction rules = new Extraction(pairs, options, settings.threads(), settings.progress())) {
      WeightSet saved = options.toSave(snapshot.examplesRevision());
      return new Report(
          pairs.size(), rules.extracted(), store.writer().saveGrammar(grammar, saved, rules));
    }
  }

  private static boolean fits(int storedLength, Sentence sentence) {
    return storedLength == sentence.size() && storedLength <= GrammarRule.MAX_TOKENS;
  }
}
