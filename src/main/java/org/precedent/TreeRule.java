package org.precedent;

import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Corpus;
import org.precedent.decoding.EngineTables;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.RuleTable;
import org.precedent.snapshot.Snapshot;
import org.precedent.store.Store;
import org.precedent.text.tokenize.Tokenizer;

/**
 * A rule of the {@code stsg} or {@code scfg} engine.
 *
 * @param source an elementary tree with numbered slots, as in {@code PP(IN(from) NP[0])}
 * @param count its fractional count
 * @param example the id of an example that it was cut from
 */
public record TreeRule(String source, String target, float count, int example) {
  /** See {@link ExampleBase#rules}. */
  static List<TreeRule> find(
      Store store, String engine, @Nullable String text, @Nullable Integer example, int limit) {
    Grammar grammar = EngineTables.grammarOf(engine);
    Snapshot snapshot = store.snapshot();
    EngineTables.requireGrammar(grammar, snapshot, store.settings().progress());
    Corpus corpus = snapshot.corpus();
    IntPredicate wanted = id -> (example == null || example == id) && corpus.stored(id).isPresent();
    List<String> words = text == null ? List.of() : words(text, snapshot);
    RuleTable table = Objects.requireNonNull(snapshot.ruleTables().get(grammar));
    return table.search(words, wanted, limit).stream()
        .map(rule -> new TreeRule(rule.source(), rule.target(), rule.frequency(), rule.example()))
        .toList();
  }

  /** Cuts a text as a source if the sources have all its words then, and otherwise as a target. */
  private static List<String> words(String text, Snapshot snapshot) {
    Corpus corpus = snapshot.corpus();
    List<String> words = Tokenizer.of(snapshot.source()).tokenize(text).words();
    int[] ids = corpus.vocabulary().ids(words);
    boolean known =
        IntStream.range(0, ids.length).allMatch(at -> corpus.sourceCount(ids, at, at + 1) > 0);
    return known ? words : Tokenizer.of(snapshot.target()).tokenize(text).words();
  }
}
