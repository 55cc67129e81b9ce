package org.precedent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.snapshot.TscSearch;
import org.precedent.store.Store;
import org.precedent.text.Language;
import org.precedent.text.tokenize.Tokenizer;

/**
 * A minimal tree-string correspondence of the examples. Those with the same head word, part of
 * speech and tree are homologous.
 *
 * @param tree the matching tree, as in {@code VP(VBD(borrowed) NP[1] PP[2])}
 * @param target words and slots between spaces, as in {@code [2] 那里 借 了 [1]}
 * @param head the head word of the tree's root
 * @param pos that word's part of speech
 * @param count how often the examples have this tree with this target
 * @param treeCount how often they have it with any target
 * @param example the id of an example that has it with this target
 */
public record StoredTsc(
    String tree, String target, String head, String pos, int count, int treeCount, int example) {
  /** See {@link ExampleBase#tscs}. */
  static List<StoredTsc> find(
      Store store, @Nullable String text, @Nullable String head, @Nullable String tag, int limit) {
    TscSearch.Conditions wanted =
        new TscSearch.Conditions(
            words(text, store.source()), words(text, store.target()), head, tag, limit);
    List<StoredTsc> found = new ArrayList<>();
    for (TscSearch.Family family : store.examples().index().tscs(wanted)) {
      for (TscSearch.CountedTarget target : family.targets().stream().limit(limit).toList()) {
        found.add(
            new StoredTsc(
                family.tree(),
                target.target(),
                family.headWord(),
                family.headTag(),
                target.count(),
                family.count(),
                target.example()));
      }
    }
    return found;
  }

  private static List<String> words(@Nullable String text, Language language) {
    if (text == null) {
      return List.of();
    }
    // What the user wrote without a space is one word, wherever a segmenter would cut it.
    return Stream.of(text.split("\\s+"))
        .map(written -> Tokenizer.of(language).tokenize(written).words())
        .flatMap(cut -> language.isUnspaced() ? Stream.of(String.join("", cut)) : cut.stream())
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
