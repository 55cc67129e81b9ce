package org.precedent.store.record;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Example;
import org.precedent.snapshot.Origin;
import org.precedent.syntax.Binarizer;
import org.precedent.syntax.Tree;
import org.precedent.text.Alignment;
import org.precedent.text.SentencePair;

/**
 * An analysed pair on its way into the store.
 *
 * @param userParsed whether the tree is the user's own
 * @param userAlignment the user's own links, or null to have the pair aligned
 * @param origins one for each context and plural category under which the import held the pair
 */
public record NewExample(
    SentencePair pair,
    Tree tree,
    boolean userParsed,
    @Nullable Tree targetTree,
    @Nullable Alignment userAlignment,
    List<Origin> origins) {
  /** A stored example that is given again. */
  public static NewExample of(Example stored, List<Origin> origins) {
    SentencePair pair = new RecordedExample(stored, false, null, false, origins).pair();
    return new NewExample(pair, Binarizer.restore(stored.tree()), false, null, null, origins);
  }

  /** Whether the user gave a tree or links, which then replace those already stored. */
  public boolean isAnnotated() {
    return userParsed || targetTree != null || userAlignment != null;
  }

  /** The example under an id. Unless the user aligned it, only its twins are linked so far. */
  public RecordedExample recorded(int id, List<Origin> all) {
    Alignment links = userAlignment == null ? pair.twins() : userAlignment;
    Example example = new Example(id, pair.source(), pair.target(), tree, links, 0, 0);
    return new RecordedExample(example, userParsed, targetTree, userAlignment != null, all);
  }
}
