package org.precedent.engine.stsg;

import java.util.ArrayList;
import java.util.List;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Example;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.GrammarRule;
import org.precedent.snapshot.RuleTable;
import org.precedent.snapshot.Snapshot;
import org.precedent.snapshot.WeightSet;
import org.precedent.store.Store;
import org.precedent.store.TargetTrees;
import org.precedent.text.Sentence;

/** Extracts a grammar from a store's examples, and saves it there. */
public final class GrammarTrainer {
  private GrammarTrainer() {}

  /**
   * What training did.
   *
   * @param extracted the rules that were cut, with repeats
   * @param stored the different rules that are left after pruning
   */
  public record Report(long extracted, int stored) {}

  /** Replaces the grammar, all or nothing. Other writers wait only while the rules are stored. */
  public static Report train(Store store, Grammar grammar, GrammarOptions options) {
    // Taken first, so that a change meanwhile leaves the grammar marked as older than the examples.
    Snapshot snapshot = store.snapshot();
    try (Extraction rules = extract(store, snapshot.corpus(), options)) {
      WeightSet saved = options.toSave(snapshot.examplesRevision());
      return new Report(rules.extracted(), store.writer().saveGrammar(grammar, saved, rules));
    }
  }

  /** The grammar of those of the store's examples that a corpus holds. Nothing is saved. */
  public static RuleTable table(Store store, Corpus corpus, GrammarOptions options) {
    try (Extraction rules = extract(store, corpus, options)) {
      return rules.toTable();
    }
  }

  private static Extraction extract(Store store, Corpus corpus, GrammarOptions options) {
    List<TreePair> pairs = new ArrayList<>();
    for (TargetTrees.Parsed parsed : TargetTrees.of(store)) {
      Example example = parsed.example();
      corpus
          .stored(example.id())
          .filter(stored -> fits(stored.sourceLength(), example.source()))
          .filter(stored -> fits(stored.targetLength(), example.target()))
          .ifPresent(stored -> pairs.add(TreePair.of(stored, example, parsed.targetTree())));
    }
    return new Extraction(pairs, options, store.settings().threads(), store.settings().progress());
  }

  private static boolean fits(int storedLength, Sentence sentence) {
    return storedLength == sentence.size() && storedLength <= GrammarRule.MAX_TOKENS;
  }
}
